package org.patina.sirius;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Threads;
import org.patina.engine.solving.Strategies;
import org.patina.installed.InstalledStrategies;
import org.patina.sirius.resource.Desk;

/** The workspace and the dialogs of the Eclipse that Sirius runs in. */
final class WorkbenchDesk implements Desk {
  private static final String TITLE = "Patina";

  /** The messages that are on the screen. One save can meet the same refusal twice. */
  private static final Set<String> SHOWING = ConcurrentHashMap.newKeySet();

  @Override
  public Strategies strategies() {
    return InstalledStrategies.get().strategies();
  }

  @Override
  public Optional<Path> locate(URI file) {
    return file.isFile()
        ? Optional.of(Path.of(file.toFileString()))
        : inWorkspace(file).map(IFile::getLocation).map(it -> it.toFile().toPath());
  }

  @Override
  public void written(URI file) {
    try {
      Optional<IFile> known = inWorkspace(file);
      if (known.isPresent()) {
        known.get().refreshLocal(IResource.DEPTH_ZERO, null);
      }
    } catch (CoreException e) {
      Platform.getLog(WorkbenchDesk.class).log(e.getStatus());
    }
  }

  private static Optional<IFile> inWorkspace(URI file) {
    return Optional.ofNullable(file.isPlatformResource() ? file.toPlatformString(true) : null)
        .map(org.eclipse.core.runtime.Path::new)
        .map(ResourcesPlugin.getWorkspace().getRoot()::getFile);
  }

  @Override
  public void refuse(String reason) {
    show(MessageDialog.WARNING, TITLE, reason);
  }

  @Override
  public void tell(String title, String news) {
    show(MessageDialog.INFORMATION, title, news);
  }

  private static void show(int kind, String title, String message) {
    if (!PlatformUI.isWorkbenchRunning()) {
      Platform.getLog(WorkbenchDesk.class).info(message);
    } else if (SHOWING.add(message)) {
      display()
          .asyncExec(
              () -> {
                try {
                  MessageDialog.open(kind, parent(), title, literal(message), SWT.NONE);
                } finally {
                  SHOWING.remove(message);
                }
              });
    }
  }

  @Override
  public boolean mayOverwrite(String fileName) {
    var agreed = new AtomicBoolean();
    String question =
        fileName
            + " was changed elsewhere after it was loaded. Overwrite those changes with the diagrams' version?";
    if (PlatformUI.isWorkbenchRunning()) {
      display()
          .syncExec(
              () ->
                  agreed.set(
                      MessageDialog.open(
                              MessageDialog.WARNING,
                              parent(),
                              TITLE,
                              literal(question),
                              SWT.NONE,
                              "Keep the File",
                              "Overwrite")
                          == 1));
    }
    return agreed.get();
  }

  @Override
  public <T> Optional<T> await(Function<Consumer<String>, T> job) {
    if (!PlatformUI.isWorkbenchRunning() || Display.getCurrent() == null) {
      return Optional.of(job.apply(doing -> {}));
    }
    var doing = new AtomicReference<>("");
    var task = new FutureTask<>(() -> job.apply(doing::set));
    Threads.named("patina-solve").newThread(task).start();
    try {
      new ProgressMonitorDialog(parent()).run(true, true, monitor -> watch(task, doing, monitor));
      return task.isCancelled() ? Optional.empty() : Optional.of(task.get());
    } catch (InterruptedException e) {
      task.cancel(true);
      return Optional.empty();
    } catch (ExecutionException | InvocationTargetException e) {
      if (e.getCause() instanceof OutOfMemoryError) {
        throw new Refusal(
            "Solving ran out of memory. Use fewer states or levels, or raise -Xmx in eclipse.ini.");
      }
      Platform.getLog(WorkbenchDesk.class).error("Solving failed.", e.getCause());
      throw new Refusal(
          "Solving failed, which is a fault in Patina. Please report it with the Error Log.");
    }
  }

  private static void watch(
      FutureTask<?> task, AtomicReference<String> doing, IProgressMonitor monitor)
      throws InterruptedException {
    monitor.beginTask("Solving", IProgressMonitor.UNKNOWN);
    while (!task.isDone()) {
      monitor.subTask(doing.get());
      if (monitor.isCanceled()) {
        task.cancel(true);
      }
      Thread.sleep(50);
    }
  }

  /** With quotation marks for code, and an ampersand that is no shortcut. */
  private static String literal(String message) {
    return message.replaceAll("`([^`]*)`", "“$1”").replace("&", "&&");
  }

  private static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  private static @Nullable Shell parent() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    return window == null ? null : window.getShell();
  }
}
