package org.patina.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;

/** Opens models, and follows the one in front. */
public final class Editors {
  public static final String ID = "org.patina.workbench.editor";

  private Editors() {}

  /** Opens a file or brings it to the front. If it cannot be read, the editor's tab says why. */
  public static Optional<OpenModel> open(IWorkbenchPage page, Path file) {
    try {
      var input =
          new FileStoreEditorInput(EFS.getLocalFileSystem().fromLocalFile(real(file).toFile()));
      return OpenModel.in(page.openEditor(input, ID));
    } catch (PartInitException e) {
      MessageDialog.openError(
          page.getWorkbenchWindow().getShell(), "Open", file + "\n\n" + e.getMessage());
      return Optional.empty();
    }
  }

  /**
   * Tells a view which model is in front, now and at each change.
   *
   * @return what ends it
   */
  public static Runnable follow(IWorkbenchPage page, Consumer<Optional<OpenModel>> view) {
    var follower = new Follower(page, view);
    page.addPartListener(follower);
    view.accept(follower.front);
    return () -> page.removePartListener(follower);
  }

  /** Two editors of one file would overwrite each other's work. */
  public static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      return file.toAbsolutePath().normalize();
    }
  }

  private static final class Follower implements IPartListener2 {
    private final IWorkbenchPage page;
    private final Consumer<Optional<OpenModel>> view;
    private Optional<OpenModel> front;

    Follower(IWorkbenchPage page, Consumer<Optional<OpenModel>> view) {
      this.page = page;
      this.view = view;
      front = OpenModel.in(page.getActiveEditor());
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
      look();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
      look();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
      // The page still counts it as open.
      Background.onScreen(this::look);
    }

    private void look() {
      Optional<OpenModel> now =
          OpenModel.in(page.getActiveEditor()).filter(model -> !model.isClosed());
      if (!now.equals(front)) {
        front = now;
        view.accept(now);
      }
    }
  }
}
