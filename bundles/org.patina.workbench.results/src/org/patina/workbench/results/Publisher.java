package org.patina.workbench.results;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.patina.engine.Refusal;
import org.patina.lang.file.FileException;
import org.patina.lang.file.WholeFile;
import org.patina.lang.value.ValueException;
import org.patina.workbench.Background;

/**
 * Makes a page behind a progress dialog, writes it whole or not at all, and shows it.
 *
 * @param title of its dialogs
 * @param noun what the page is, as in "report"
 */
record Publisher(Shell shell, Results results, String title, String noun) {
  static boolean isMarkdown(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".md");
  }

  /** Whether the model has studies and no errors. If not, the user has been told. */
  boolean accepts(Survey survey) {
    if (survey.firstError().isPresent()) {
      complain(
          "There is no "
              + noun
              + " while the model has errors. Line "
              + survey.errorLine()
              + ": "
              + survey.firstError().get().problem().message());
    } else if (survey.studies().isEmpty()) {
      complain("The model has no study, and a " + noun + " needs one. Add it from the palette.");
    }
    return survey.isSolvable();
  }

  /**
   * Returns whether the file was written.
   *
   * @param page runs on a thread of its own, and is given the means to say what it is doing
   */
  boolean publish(Path file, Function<Consumer<String>, String> page) {
    if (isModel(file, results.model().path())) {
      complain(
          file.getFileName()
              + " is a link to a model, which a "
              + noun
              + " must not replace. Choose another name.");
      return false;
    }
    try {
      new ProgressMonitorDialog(shell).run(true, true, monitor -> write(page, file, monitor));
      boolean opened = !isMarkdown(file) && Program.launch(file.toAbsolutePath().toString());
      results.note(
          "The " + noun + " is in " + file + (opened ? ", and opens in your browser." : "."));
      return true;
    } catch (InterruptedException cancelled) {
      results.note("The " + noun + " was cancelled, and no file was written.");
    } catch (InvocationTargetException failed) {
      complain(reason(Objects.requireNonNullElse(failed.getCause(), failed)));
    }
    return false;
  }

  private void write(Function<Consumer<String>, String> page, Path file, IProgressMonitor monitor)
      throws InvocationTargetException, InterruptedException {
    monitor.beginTask("Writing " + String.valueOf(file.getFileName()), IProgressMonitor.UNKNOWN);
    try {
      WholeFile.write(
          file, Errand.await("patina-" + noun, page, monitor).getBytes(StandardCharsets.UTF_8));
    } catch (FileException e) {
      throw new InvocationTargetException(e);
    } catch (ExecutionException e) {
      throw new InvocationTargetException(e.getCause());
    }
  }

  private String reason(Throwable fault) {
    if (fault instanceof FileException) {
      return "The "
          + noun
          + " cannot be written: "
          + fault.getMessage()
          + ". Choose another place.";
    }
    if (fault instanceof Refusal refusal) {
      return refusal.reason();
    }
    if (fault instanceof ValueException faulty) {
      return faulty.problem().message();
    }
    return fault instanceof OutOfMemoryError ? SolveJob.NO_MEMORY : Background.bug(fault);
  }

  /** The name ends in .html or .md, but a link may lead anywhere. */
  private static boolean isModel(Path file, Path model) {
    try {
      return file.toRealPath().toString().toLowerCase(Locale.ROOT).endsWith(".patina")
          || Files.isSameFile(file, model);
    } catch (IOException missing) {
      return false;
    }
  }

  private void complain(String message) {
    MessageDialog.openError(shell, title, message);
  }
}
