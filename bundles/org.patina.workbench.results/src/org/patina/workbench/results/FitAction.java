package org.patina.workbench.results;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.patina.dossier.fit.FitStoring;
import org.patina.editing.Change;
import org.patina.engine.Names;
import org.patina.engine.Refusal;
import org.patina.lang.edit.TextEdit;
import org.patina.records.Fitting;
import org.patina.workbench.Background;
import org.patina.workbench.OpenModel;
import org.patina.workbench.Reading;

/**
 * Estimates a model's parameters, as {@code patina fit} does, and stores them if the user agrees.
 */
record FitAction(Shell shell, Results results) {
  static final String TITLE = "Fit to Records";

  private record Look(Survey survey, boolean hasRecords) {
    static Look at(Reading reading) {
      return new Look(Survey.of(reading, false), !Fitting.names(reading.checked()).isEmpty());
    }
  }

  /** Fits the model in front, as it is in the editor, saved or not. */
  static void start(IWorkbenchPage page) {
    Shell shell = page.getWorkbenchWindow().getShell();
    OpenModel.in(page.getActiveEditor())
        .ifPresent(model -> ResultsView.afterCommit(page, () -> start(shell, model)));
  }

  private static void start(Shell shell, OpenModel model) {
    if (!model.isClosed()) {
      var action = new FitAction(shell, Results.of(model));
      model.afterChanges(() -> model.ask(Look::at, action::begin));
    }
  }

  private void begin(Look look) {
    Survey survey = look.survey;
    if (survey.firstError().isPresent()) {
      complain(
          "There is no fit while the model has errors. Line "
              + survey.errorLine()
              + ": "
              + survey.firstError().get().problem().message());
    } else if (!look.hasRecords) {
      complain(
          """
          The model has no records to fit. Add a data block to its text, such as:

          data Visits of Pump {
            file "visits.csv"
            columns(asset = "Tag", age = "Age", condition = "Grade")
            fit onset
          }
          """);
    } else {
      fit(survey.text()).ifPresent(this::show);
    }
  }

  private Optional<FitOutcome> fit(String text) {
    Path file = results.model().path();
    var outcome = new AtomicReference<FitOutcome>();
    try {
      new ProgressMonitorDialog(shell)
          .run(true, true, monitor -> outcome.set(fit(text, file, monitor)));
    } catch (InterruptedException cancelled) {
      results.note("The fit was cancelled, and the model is unchanged.");
    } catch (InvocationTargetException failed) {
      complain(Background.bug(Objects.requireNonNullElse(failed.getCause(), failed)));
    }
    return Optional.ofNullable(outcome.get());
  }

  private static FitOutcome fit(String text, Path file, IProgressMonitor monitor)
      throws InvocationTargetException, InterruptedException {
    monitor.beginTask("Fitting the model to its records", IProgressMonitor.UNKNOWN);
    try {
      return Errand.await("patina-fit", progress -> FitOutcome.of(text, file, progress), monitor);
    } catch (ExecutionException e) {
      throw new InvocationTargetException(e.getCause());
    }
  }

  private void show(FitOutcome outcome) {
    if (new FitDialog(shell, outcome).open() == Window.OK) {
      outcome.storing().ifPresent(storing -> write(outcome.text(), storing));
    }
  }

  private void write(String fitted, FitStoring storing) {
    results
        .model()
        .change(
            reading -> {
              // The file may have been reloaded behind the dialog.
              if (!reading.text().equals(fitted)) {
                throw new Refusal(
                    "Nothing was written, because the model has changed. Fit it again.");
              }
              List<TextEdit> edits =
                  storing.text().equals(fitted)
                      ? List.of()
                      : List.of(TextEdit.from(fitted, storing.text()));
              return new Change("Write Estimates", edits, Optional.empty());
            },
            change -> results.note(summary(change, storing)),
            this::complain);
  }

  private static String summary(Change change, FitStoring storing) {
    List<String> sentences = new ArrayList<>();
    String names = Names.quoted(storing.stored());
    sentences.add(
        change.edits().isEmpty()
            ? "The model already holds the estimates of " + names + "."
            : "The estimates of " + names + " are now in the text. Undo takes them out again.");
    sentences.addAll(storing.doubts());
    if (storing.stale()) {
      sentences.add("The stored policies are now stale: solve, and write them again.");
    }
    return String.join(" ", sentences);
  }

  private void complain(String message) {
    MessageDialog.openError(shell, TITLE, LegacyActionTools.escapeMnemonics(message));
  }
}
