package org.patina.workbench.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.patina.diagram.LayoutFile;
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
    var publisher = new Publisher(shell, results, TITLE, "report");
    Path model = results.model().path();
    if (publisher.accepts(survey)) {
      SaveDialog.ask(shell, TITLE, model, List.of("html", "md"))
          .ifPresent(
              file ->
                  publisher.publish(
                      file,
                      new ReportJob(
                              survey, model, results.answers(), layout, Publisher.isMarkdown(file))
                          ::text));
    }
  }
}
