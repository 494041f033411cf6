package org.patina.workbench.results;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.patina.diagram.LayoutFile;
import org.patina.lang.file.FileException;
import org.patina.lang.file.WholeFile;
import org.patina.workbench.Background;
import org.patina.workbench.OpenModel;
import org.patina.workbench.SaveDialog;

/** Writes a model's report, as {@code patina report} does, and shows it. */
record Reporting(Shell shell, Results results, LayoutFile layout) {
  private static final String TITLE = "Generate Report";

  /** Reports on the model in front, as it is in the editor, saved or not. */
  static void start(IWorkbenchPage page) {
    IEditorPart editor = page.getActiveEditor();
    OpenModel.in(editor)
        .ifPresent(model -> ResultsView.afterCommit(page, () -> start(editor, model)));
  }

  private static void start(IEditorPart editor, OpenModel model) {
    if (!model.isClosed()) {
      LayoutFile layout =
          Objects.requireNonNullElse(editor.getAdapter(LayoutFile.class), LayoutFile.EMPTY);
      var reporting = new Reporting(editor.getSite().getShell(), Results.of(model), layout);
      model.afterChanges(() -> model.ask(reading -> Survey.of(reading, false), reporting::ask));
    }
  }

  private void ask(Survey survey) {
    if (survey.firstError().isPresent()) {
      complain(
          "There is no report while the model has errors. Line "
              + survey.errorLine()
              + ": "
              + survey.firstError().get().problem().message());
    } else if (survey.studies().isEmpty()) {
      complain("The model has no study to report on. Add one from the palette.");
    } else {
      SaveDialog.ask(shell, TITLE, results.model().path(), List.of("html", "md"))
          .ifPresent(file -> write(survey, file));
    }
  }

  private void write(Survey survey, Path file) {
    Path model = results.model().path();
    if (isModel(file, model)) {
      complain(
          file.getFileName()
              + " is a link to a model, which a report must not replace. Choose another name.");
      return;
    }
    boolean markdown = file.toString().toLowerCase(Locale.ROOT).endsWith(".md");
    var job = new ReportJob(survey, model, results.answers(), layout, markdown);
    var dialog = new ProgressMonitorDialog(shell);
    try {
      dialog.run(true, true, monitor -> write(job, file, monitor));
      boolean opened = !markdown && Program.launch(file.toAbsolutePath().toString());
      results.note("The report is in " + file + (opened ? ", and opens in your browser." : "."));
    } catch (InterruptedException cancelled) {
      results.note("The report was cancelled, and no file was written.");
    } catch (InvocationTargetException failed) {
      complain(reason(Objects.requireNonNullElse(failed.getCause(), failed)));
    }
  }

  private static void write(ReportJob job, Path file, IProgressMonitor monitor)
      throws InvocationTargetException, InterruptedException {
    monitor.beginTask("Writing " + String.valueOf(file.getFileName()), IProgressMonitor.UNKNOWN);
    try {
      WholeFile.write(file, job.await(monitor).getBytes(StandardCharsets.UTF_8));
    } catch (FileException e) {
      throw new InvocationTargetException(e);
    } catch (ExecutionException e) {
      throw new InvocationTargetException(e.getCause());
    }
  }

  private static String reason(Throwable fault) {
    if (fault instanceof FileException) {
      return "The report cannot be written: " + fault.getMessage() + ". Choose another place.";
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
    MessageDialog.openError(shell, TITLE, message);
  }
}
