package org.patina.workbench.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.patina.diagram.LayoutFile;
import org.patina.dossier.Dossier;
import org.patina.engine.solving.Strategies;
import org.patina.installed.InstalledStrategies;
import org.patina.lang.Language;
import org.patina.study.PatinaModel;
import org.patina.study.StudyResult;
import org.patina.workbench.Background;

/**
 * Solves what is not yet solved and makes the report's text, on a thread and a parse of its own.
 */
final class ReportJob {
  private static final long PATIENCE_MILLIS = 50;

  private final Survey survey;
  private final Path file;
  private final List<Answer> answers;
  private final LayoutFile layout;
  private final boolean markdown;
  private final FutureTask<String> task = new FutureTask<>(this::text);
  private volatile String doing = "";

  /** For a survey with no errors. Answers are used if they are to its very text. */
  ReportJob(Survey survey, Path file, List<Answer> answers, LayoutFile layout, boolean markdown) {
    this.survey = survey;
    this.file = file;
    this.answers = answers;
    this.layout = layout;
    this.markdown = markdown;
  }

  /**
   * Does the work and waits for it.
   *
   * @throws InterruptedException as soon as the user cancels, even if a plug-in runs on
   */
  String await(IProgressMonitor monitor) throws InterruptedException, ExecutionException {
    Background.threads("patina-report").newThread(task).start();
    try {
      while (!monitor.isCanceled()) {
        try {
          String text = task.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
          if (!monitor.isCanceled()) {
            return text;
          }
        } catch (TimeoutException notYet) {
          monitor.subTask(doing);
        }
      }
      throw new InterruptedException();
    } finally {
      task.cancel(true);
    }
  }

  private String text() {
    Strategies strategies = InstalledStrategies.get().strategies();
    var model = PatinaModel.of(Language.parse(survey.text()), strategies, Map.of());
    List<StudyResult> studies = survey.studies().stream().map(name -> solved(model, name)).toList();
    Dossier dossier =
        Dossier.of(survey.text(), file, strategies, Map.of(), studies, layout, this::turn);
    dossier.bugs().forEach(Background::bug);
    return markdown ? dossier.markdown() : dossier.html();
  }

  private StudyResult solved(PatinaModel model, String name) {
    return answers.stream()
        .filter(it -> it.text().equals(survey.text()))
        .map(Answer::study)
        .filter(it -> it.name().equals(name) && !it.hasErrors())
        .findFirst()
        .orElseGet(() -> model.solve(name, progress -> turn("Solving " + name + ": " + progress)));
  }

  private void turn(String next) {
    // A plug-in may have swallowed the interruption.
    if (task.isCancelled()) {
      throw new CancellationException();
    }
    doing = next;
  }
}
