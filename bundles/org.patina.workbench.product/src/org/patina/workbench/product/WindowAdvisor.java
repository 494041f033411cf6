package org.patina.workbench.product;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.patina.workbench.Background;
import org.patina.workbench.Editors;
import org.patina.workbench.OpenModel;

/** The window: its size, its title, and what may be dropped on it. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new Menus(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(new Point(Math.min(1440, screen.width), Math.min(900, screen.height)));
    window.setTitle("Patina");
    window.setShowPerspectiveBar(false);
    window.setShowProgressIndicator(false);
    window.addEditorAreaTransfer(FileTransfer.getInstance());
    window.configureEditorAreaDropListener(new Drops());
  }

  @Override
  public void postWindowOpen() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    IdeParts.hideActions(window.getActivePage());
    var target = new DropTarget(window.getShell(), DND.DROP_DEFAULT | DND.DROP_COPY);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(new Drops());
    Editors.follow(window.getActivePage(), front -> showTitle(front.map(OpenModel::path)));
  }

  private void showTitle(Optional<Path> file) {
    file.ifPresent(Places::visit);
    getWindowConfigurer()
        .setTitle(
            file.map(it -> it.getFileName() + " (" + Places.folderOf(it) + ") – ").orElse("")
                + "Patina");
  }

  private final class Drops extends DropTargetAdapter {
    @Override
    public void dragEnter(DropTargetEvent event) {
      // After a move, the file manager would delete the file.
      event.detail = DND.DROP_COPY;
    }

    @Override
    public void dragOperationChanged(DropTargetEvent event) {
      dragEnter(event);
    }

    @Override
    public void drop(DropTargetEvent event) {
      if (event.data instanceof String[] names) {
        IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
        // The file manager waits until the drop returns.
        Background.onScreen(
            () -> Stream.of(names).forEach(name -> Opening.open(page, Path.of(name))));
      }
    }
  }
}
