package org.patina.workbench.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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
  private final Survey survey;
  private final Path file;
  private final List<Answer> answers;
  private final LayoutFile layout;
  private final boolean markdown;

  /** For a survey with no errors. Answers are used if they are to its very text. */
  ReportJob(Survey survey, Path file, List<Answer> answers, LayoutFile layout, boolean markdown) {
    this.survey = survey;
    this.file = file;
    this.answers = answers;
    this.layout = layout;
    this.markdown = markdown;
  }

  String text(Consumer<String> doing) {
    Strategies strategies = InstalledStrategies.get().strategies();
    var model = PatinaModel.of(Language.parse(survey.text()), strategies, Map.of());
    List<StudyResult> studies =
        survey.studies().stream().map(name -> solved(model, name, doing)).toList();
    Dossier dossier = Dossier.of(survey.text(), file, strategies, Map.of(), studies, layout, doing);
    dossier.bugs().stream()
        .filter(it -> !(it instanceof OutOfMemoryError))
        .forEach(Background::bug);
    return markdown ? dossier.markdown() : dossier.html();
  }

  private StudyResult solved(PatinaModel model, String name, Consumer<String> doing) {
    return answers.stream()
        .filter(it -> it.text().equals(survey.text()))
        .map(Answer::study)
        .filter(it -> it.name().equals(name) && !it.hasErrors())
        .findFirst()
        .orElseGet(
            () -> model.solve(name, progress -> doing.accept("Solving " + name + ": " + progress)));
  }
}
