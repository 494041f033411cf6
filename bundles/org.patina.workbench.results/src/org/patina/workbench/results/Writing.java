package org.patina.workbench.results;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.patina.editing.Change;
import org.patina.engine.Names;
import org.patina.engine.Refusal;
import org.patina.lang.edit.TextEdit;
import org.patina.study.PatinaModel;
import org.patina.study.StudyResult;
import org.patina.workbench.Reading;

/** Stores solved policies in the model, as {@code patina solve --write} does. */
record Writing(Results results) {
  /** Whether the study that is shown has policies that may be stored now. */
  boolean isPossible() {
    return results.activity().isEmpty()
        && results
            .shown()
            .filter(answer -> results.isFresh(answer) && !answer.study().hasErrors())
            .filter(
                answer -> answer.study().results().stream().anyMatch(it -> it.search().isPresent()))
            .isPresent();
  }

  /** A study with an error or with stale results keeps whatever was stored for it before. */
  void write() {
    List<Answer> answers = results.answers();
    List<String> written = new CopyOnWriteArrayList<>();
    results
        .model()
        .change(
            reading -> {
              // The text may have changed since the button was last enabled.
              List<StudyResult> fit = fit(answers, reading.checked());
              written.clear();
              fit.forEach(study -> written.add(study.name()));
              return plan(fit, reading);
            },
            change -> results.note(summary(change, written, answers)),
            results::note);
  }

  private static List<StudyResult> fit(List<Answer> answers, PatinaModel model) {
    return answers.stream()
        .filter(answer -> answer.answers(model.meaning(answer.study().name())))
        .map(Answer::study)
        .filter(study -> !study.hasErrors())
        .toList();
  }

  /** One edit for each study, so that the text between them stays untouched. */
  private static Change plan(List<StudyResult> studies, Reading reading) {
    if (studies.isEmpty()) {
      throw new Refusal("Nothing was written, because the model has changed. Solve it again.");
    }
    List<TextEdit> edits =
        studies.stream()
            .map(study -> reading.checked().annotated(List.of(study)))
            .filter(text -> !text.equals(reading.text()))
            .map(text -> TextEdit.from(reading.text(), text))
            .toList();
    return new Change("Write Policies", edits, Optional.empty());
  }

  private static String summary(Change change, List<String> written, List<Answer> answers) {
    List<String> left =
        answers.stream().map(it -> it.study().name()).filter(it -> !written.contains(it)).toList();
    return (change.edits().isEmpty()
            ? "The model already holds the policies of " + Names.joined(written, "and") + "."
            : "The policies of "
                + Names.joined(written, "and")
                + " are now in the text. Undo takes them out again.")
        + (left.isEmpty()
            ? ""
            : " Not written, being out of date or in error: " + Names.joined(left, "and") + ".");
  }
}
