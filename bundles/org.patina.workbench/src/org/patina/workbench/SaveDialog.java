package org.patina.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks where to write a file. */
public final class SaveDialog {
  private SaveDialog() {}

  /**
   * Returns a path with one of the extensions, whose overwriting the user has agreed to.
   *
   * @param model its folder and name are proposed
   */
  public static Optional<Path> ask(Shell shell, String title, Path model, List<String> extensions) {
    var dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterPath(String.valueOf(model.toAbsolutePath().getParent()));
    dialog.setFileName(
        String.valueOf(model.getFileName()).replaceFirst("\\.[^.]*$", "")
            + "."
            + extensions.get(0));
    dialog.setFilterExtensions(extensions.stream().map(it -> "*." + it).toArray(String[]::new));
    String typed = dialog.open();
    if (typed == null) {
      return Optional.empty();
    }
    boolean complete =
        extensions.stream().anyMatch(it -> typed.toLowerCase(Locale.ROOT).endsWith("." + it));
    Path file =
        Path.of(
            complete ? typed : typed + "." + extensions.get(Math.max(0, dialog.getFilterIndex())));
    // The dialog's own question would be about the name without its extension.
    boolean agreed =
        !Files.exists(file)
            || MessageDialog.openQuestion(
                shell, title, file.getFileName() + " exists already. Replace it?");
    return agreed ? Optional.of(file) : Optional.empty();
  }
}
