package org.patina.sirius.session.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.jface.action.IAction;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.dialect.command.CreateRepresentationCommand;
import org.eclipse.sirius.business.api.modelingproject.ModelingProject;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionStatus;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.ui.business.api.session.UserSession;
import org.eclipse.sirius.ui.tools.api.project.ModelingProjectManager;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.sirius.viewpoint.description.RepresentationDescription;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.patina.model.Component;
import org.patina.model.Model;

/**
 * A new modelling project for each test. The test fails if it leaves anything in the error log, or
 * if a dialog came up that it did not ask about.
 */
final class Project implements BeforeEachCallback, AfterEachCallback {
  private static final AtomicInteger COUNT = new AtomicInteger();
  private static final IProgressMonitor UNWATCHED = new NullProgressMonitor();

  final Dialogs dialogs = new Dialogs();

  /** The tools of the viewpoint that gestures have gone to. */
  private final Set<String> used = ConcurrentHashMap.newKeySet();

  private final Queue<IStatus> log = new ConcurrentLinkedQueue<>();
  private final ILogListener listener = (status, plugin) -> log.add(status);
  private IProject project;
  private IFile file;
  private String original;

  @Override
  public void beforeEach(ExtensionContext test) {
    Ui.run(
        () -> {
          if (COUNT.get() == 0) {
            makeRoom();
          }
          Ui.display().addFilter(SWT.Show, dialogs);
        });
    Platform.addLogListener(listener);
    Ui.run(
        () ->
            project =
                ModelingProjectManager.INSTANCE.createNewModelingProject(
                    "plant " + COUNT.incrementAndGet(), true, UNWATCHED));
  }

  private static void makeRoom() {
    var intros = PlatformUI.getWorkbench().getIntroManager();
    Optional.ofNullable(intros.getIntro()).ifPresent(intros::closeIntro);
    Ui.page().getWorkbenchWindow().getShell().setBounds(Ui.display().getClientArea());
    Stream.of(Ui.page().getViewReferences())
        .filter(it -> !it.getId().contains("explorer"))
        .forEach(Ui.page()::hideView);
  }

  @Override
  public void afterEach(ExtensionContext test) {
    List<String> unasked = dialogs.take();
    try {
      if (test.getExecutionException().isPresent()) {
        String name = test.getDisplayName().replaceAll("\\W+", "-") + ".png";
        Ui.photograph(Platform.getLogFileLocation().toFile().toPath().resolveSibling(name));
      }
      close();
      Ui.run(() -> project.delete(true, true, UNWATCHED));
    } finally {
      Platform.removeLogListener(listener);
      Ui.run(() -> Ui.display().removeFilter(SWT.Show, dialogs));
    }
    Applies claim = test.getRequiredTestMethod().getAnnotation(Applies.class);
    if (claim != null && test.getExecutionException().isEmpty()) {
      assertThat(used).as("the tools that were applied").contains(claim.value());
    }
    assertThat(unasked).as("dialogs").isEmpty();
    assertThat(takeLog()).as("the error log").isEmpty();
  }

  /** The errors and warnings since this was last asked. */
  List<String> takeLog() {
    List<String> all =
        log.stream()
            .filter(it -> it.matches(IStatus.ERROR | IStatus.WARNING))
            .map(it -> it.getMessage() + " " + it.getException())
            // Sirius' explorer asks for this whether or not the Java tools are installed.
            .filter(it -> !it.contains("org.eclipse.jdt.java.ui.javaContent"))
            .toList();
    log.clear();
    return all;
  }

  void use(EObject tool) {
    if (tool != null) {
      used.add(CoverageTest.name(tool));
    }
  }

  Project with(String text) {
    original = text;
    return with(text.getBytes(StandardCharsets.UTF_8));
  }

  Project with(byte[] bytes) {
    file = project.getFile("my model.patina");
    Ui.run(() -> file.create(new ByteArrayInputStream(bytes), true, UNWATCHED));
    Ui.run(() -> UserSession.from(session()).selectViewpoint("patina"));
    return this;
  }

  /** The pump's deterioration diagram, saved. */
  Drawing pump() {
    Drawing drawing = with(Models.PUMP).diagram("Pump");
    save();
    return drawing;
  }

  Session session() {
    return ModelingProject.asModelingProject(project).get().getSession();
  }

  IFile file() {
    return file;
  }

  Model model() {
    return (Model) session().getSemanticResources().iterator().next().getContents().get(0);
  }

  Component component(String name) {
    return model().getComponents().stream()
        .filter(it -> it.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  Drawing overview() {
    return new Drawing(this, open("overview", model()));
  }

  Drawing diagram(String component) {
    return new Drawing(this, open("deterioration", component(component)));
  }

  Drawing system(String name) {
    return new Drawing(
        this,
        open(
            "system",
            model().getAssemblies().stream()
                .filter(it -> it.getName().equals(name))
                .findFirst()
                .orElseThrow()));
  }

  Sheet table(String component) {
    return new Sheet(this, open("costs", component(component)));
  }

  /** Those that the New Representation menu offers. */
  List<RepresentationDescription> kinds(EObject root) {
    return Ui.get(
        () ->
            DialectManager.INSTANCE
                .getAvailableRepresentationDescriptions(
                    session().getSelectedViewpoints(false), root)
                .stream()
                .filter(it -> DialectManager.INSTANCE.canCreate(root, it))
                .toList());
  }

  /** Opens the representation of a kind, which is made if there is none yet. */
  private IEditorPart open(String kind, EObject root) {
    RepresentationDescription description =
        kinds(root).stream().filter(it -> it.getName().equals(kind)).findFirst().orElseThrow();
    Callable<Optional<DRepresentation>> existing =
        () ->
            DialectManager.INSTANCE.getRepresentations(root, session()).stream()
                .filter(it -> DialectManager.INSTANCE.getDescription(it).equals(description))
                .findFirst();
    if (Ui.get(existing).isEmpty()) {
      execute(new CreateRepresentationCommand(session(), description, root, kind, UNWATCHED));
    }
    Ui.run(
        () ->
            DialectUIManager.INSTANCE.openEditor(
                session(), existing.call().orElseThrow(), UNWATCHED));
    return Ui.get(() -> Ui.page().getActiveEditor());
  }

  void execute(Command command) {
    Ui.run(() -> session().getTransactionalEditingDomain().getCommandStack().execute(command));
  }

  /** Changes the EMF model as the Properties view or another plug-in would. */
  void change(Runnable change) {
    execute(
        new RecordingCommand(session().getTransactionalEditingDomain()) {
          @Override
          protected void doExecute() {
            change.run();
          }
        });
  }

  void undo() {
    edit(ActionFactory.UNDO);
  }

  void redo() {
    edit(ActionFactory.REDO);
  }

  boolean canUndo() {
    return Ui.get(() -> action(ActionFactory.UNDO).isEnabled());
  }

  private static IAction action(ActionFactory kind) {
    return Ui.page()
        .getActiveEditor()
        .getEditorSite()
        .getActionBars()
        .getGlobalActionHandler(kind.getId());
  }

  /** Chooses an item of the Edit menu. */
  void edit(ActionFactory kind) {
    Ui.run(
        () -> {
          assertThat(action(kind).isEnabled()).as(kind.getId() + " is offered").isTrue();
          action(kind).runWithEvent(new Event());
        });
  }

  void save() {
    Ui.run(
        () -> {
          IEditorPart editor = Ui.page().getActiveEditor();
          if (editor == null) {
            session().save(UNWATCHED);
          } else {
            Ui.page().saveEditor(editor, false);
          }
        });
  }

  boolean isDirty() {
    return Ui.get(() -> session().getStatus() == SessionStatus.DIRTY);
  }

  /** Saves, and checks that the file differs just so from the text that the test began with. */
  void assertSaves(String diff) {
    save();
    assertThat(text()).isEqualTo(Patch.apply(original, diff));
    assertThat(isDirty()).as("dirty after saving").isFalse();
  }

  /** Checks a gesture, and that Undo and Redo restore text and figures, before and after a save. */
  void assertUndoable(Supplier<List<String>> figures, Runnable gesture, String diff) {
    save();
    List<String> before = figures.get();
    gesture.run();
    assertThat(dialogs.take()).as("dialogs").isEmpty();
    assertThat(isDirty()).as("dirty after the gesture").isTrue();
    List<String> after = figures.get();
    undo();
    assertThat(figures.get()).containsExactlyInAnyOrderElementsOf(before);
    redo();
    assertSaves(diff);
    undo();
    assertThat(figures.get()).containsExactlyInAnyOrderElementsOf(before);
    assertSaves("");
    redo();
    assertThat(figures.get()).containsExactlyInAnyOrderElementsOf(after);
    assertSaves(diff);
  }

  String text() {
    return new String(bytes(), StandardCharsets.UTF_8);
  }

  byte[] bytes() {
    return Ui.get(() -> Files.readAllBytes(path()));
  }

  Path path() {
    return file.getLocation().toFile().toPath();
  }

  /** Writes the file as another program does, without Eclipse's knowledge. */
  void writeUnnoticed(String text) {
    Ui.run(
        () -> {
          // Eclipse goes by the time stamp, which some disks keep in whole seconds.
          var later = FileTime.fromMillis(Files.getLastModifiedTime(path()).toMillis() + 2000);
          Files.setLastModifiedTime(Files.writeString(path(), text), later);
        });
  }

  /** Eclipse notices on a thread of its own. */
  void writeOutside(String text) throws CoreException {
    writeUnnoticed(text);
    file.refreshLocal(IResource.DEPTH_ZERO, UNWATCHED);
    Ui.settle();
  }

  /** Closes the editors and the project, and drops what is not saved. */
  void close() {
    Ui.run(() -> Ui.page().closeAllEditors(false));
    Ui.run(() -> project.close(UNWATCHED));
  }

  /** Opens the project again with the models and representations of another. */
  void become(Path other, String... names) {
    close();
    Path folder = project.getLocation().toFile().toPath();
    for (String name : names) {
      Ui.run(() -> Files.write(folder.resolve(name), Files.readAllBytes(other.resolve(name))));
    }
    Ui.run(
        () ->
            project
                .getWorkspace()
                .run(
                    monitor -> {
                      project.open(monitor);
                      project.refreshLocal(IResource.DEPTH_INFINITE, monitor);
                    },
                    UNWATCHED));
    open();
  }

  void rename(String name) {
    IFile renamed = project.getFile(name);
    Ui.run(() -> file.move(renamed.getFullPath(), true, UNWATCHED));
    file = renamed;
  }

  void open() {
    Ui.run(() -> project.open(UNWATCHED));
    Ui.await("the session is open", () -> session() != null && session().isOpen());
    Ui.settle();
  }
}
