package org.patina.sirius.session.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** The tests run beside the UI thread, and hand it one step at a time. */
final class Ui {
  private static final long PATIENCE_MS = 60_000;

  interface Step {
    void run() throws Exception;
  }

  private Ui() {}

  static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static <T> T get(Callable<T> question) {
    var task = new FutureTask<>(question);
    display().asyncExec(task);
    try {
      return task.get(PATIENCE_MS, TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw new AssertionError(e.getCause().toString(), e.getCause());
    } catch (InterruptedException | TimeoutException e) {
      throw new AssertionError("The UI thread does not answer.", e);
    }
  }

  /** Does a step, and waits for all that it sets off. */
  static void run(Step step) {
    get(
        () -> {
          step.run();
          return true;
        });
    settle();
  }

  static void settle() {
    int[] quiet = {0};
    await(
        "Eclipse comes to rest",
        () -> {
          boolean idle = Job.getJobManager().isIdle() && !Dialogs.isOpen();
          quiet[0] = idle ? quiet[0] + 1 : 0;
          return quiet[0] >= 4;
        });
  }

  static void await(String what, Callable<Boolean> condition) {
    long end = System.currentTimeMillis() + PATIENCE_MS;
    while (!get(condition)) {
      if (System.currentTimeMillis() > end) {
        throw new AssertionError("Waited in vain until " + what);
      }
      LockSupport.parkNanos(5_000_000);
    }
  }

  /** A control and all that are in it. */
  static Stream<Control> within(Control control) {
    return Stream.concat(
        Stream.of(control),
        control instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(Ui::within)
            : Stream.empty());
  }

  /** Opens a menu and its submenus, and finds the item with a text. */
  static Optional<MenuItem> item(Menu menu, String text) {
    menu.notifyListeners(SWT.Show, new Event());
    List<MenuItem> items = List.of(menu.getItems());
    return items.stream()
        .filter(it -> it.getText().replace("&", "").split("\t")[0].equalsIgnoreCase(text))
        .findFirst()
        .or(
            () ->
                items.stream()
                    .filter(it -> it.getMenu() != null && it.getText().matches("&?Edit|Patina"))
                    .flatMap(it -> item(it.getMenu(), text).stream())
                    .findFirst());
  }

  static void choose(Menu menu, String text) {
    MenuItem item =
        item(menu, text)
            .filter(MenuItem::isEnabled)
            .orElseThrow(
                () -> new AssertionError(text + " is not offered: " + List.of(menu.getItems())));
    menu.notifyListeners(SWT.Hide, new Event());
    item.notifyListeners(SWT.Selection, new Event());
  }

  /** The field that is open over a label or a cell. */
  static Optional<Text> field(Control editor) {
    return within(editor)
        .filter(it -> it instanceof Text && it.getVisible())
        .map(Text.class::cast)
        .findFirst();
  }

  /** Replaces what the open field holds and presses Enter. Returns what it held. */
  static String enter(Control editor, String text) {
    String old =
        get(
            () -> {
              Text field = field(editor).orElseThrow(() -> new AssertionError("No field opened."));
              String held = field.getText();
              field.setText(text);
              field.notifyListeners(SWT.DefaultSelection, new Event());
              return held;
            });
    settle();
    return old;
  }

  static void photograph(Path file) {
    run(
        () -> {
          var image =
              new Image(display(), display().getBounds().width, display().getBounds().height);
          var gc = new GC(display());
          gc.copyArea(image, 0, 0);
          gc.dispose();
          var loader = new ImageLoader();
          loader.data = new ImageData[] {image.getImageData()};
          loader.save(file.toString(), SWT.IMAGE_PNG);
          image.dispose();
        });
  }
}
