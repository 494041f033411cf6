package org.patina.workbench.product;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.patina.workbench.Editors;

/** Opens what the user names: a model in an editor, a folder in the Models view. */
final class Opening {
  private Opening() {}

  /** The Models view keeps its folder, if it has one and a file is named. */
  static void open(IWorkbenchPage page, Path named) {
    Path path = Editors.real(named);
    if (Files.isDirectory(path)) {
      Places.setFolder(path);
      showModels(page);
    } else if (!Files.exists(path)) {
      Places.forget(path);
      MessageDialog.openError(
          page.getWorkbenchWindow().getShell(),
          "Open",
          (path + " does not exist. It may have been moved or deleted.").replace("&", "&&"));
    } else {
      if (Places.folder().isEmpty()) {
        Places.setFolder(Objects.requireNonNull(path.getParent()));
      }
      Editors.open(page, path);
    }
  }

  /** The Models view turns to the file's folder, unless it shows the file already. */
  static void reveal(IWorkbenchPage page, Path named) {
    Path path = Editors.real(named);
    if (Files.isRegularFile(path) && Places.folder().filter(path::startsWith).isEmpty()) {
      Places.setFolder(Objects.requireNonNull(path.getParent()));
    }
    open(page, path);
  }

  static void askForFiles(IWorkbenchPage page) {
    var dialog = new FileDialog(page.getWorkbenchWindow().getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setText("Open File");
    dialog.setFilterPath(Places.start().toString());
    dialog.setFilterNames(new String[] {"Patina models", "All files"});
    dialog.setFilterExtensions(new String[] {"*.patina", "*"});
    if (dialog.open() != null) {
      for (String name : dialog.getFileNames()) {
        open(page, Path.of(dialog.getFilterPath()).resolve(name));
      }
    }
  }

  static void askForFolder(IWorkbenchPage page) {
    chooseFolder(page.getWorkbenchWindow().getShell(), "Open Folder", Places.start())
        .ifPresent(folder -> open(page, folder));
  }

  static Optional<Path> chooseFolder(Shell shell, String title, Path start) {
    var dialog = new DirectoryDialog(shell);
    dialog.setText(title);
    dialog.setFilterPath((Files.isDirectory(start) ? start : Places.home()).toString());
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** The file of an editor, which need not have been shown yet. */
  static Optional<Path> fileOf(IEditorReference editor) {
    try {
      return editor.getEditorInput() instanceof IURIEditorInput input
          ? Optional.of(Path.of(input.getURI()))
          : Optional.empty();
    } catch (PartInitException lost) {
      return Optional.empty();
    }
  }

  private static void showModels(IWorkbenchPage page) {
    try {
      page.showView(ModelsView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }
}
