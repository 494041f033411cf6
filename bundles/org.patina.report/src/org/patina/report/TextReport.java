package org.patina.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patina.study.Result;
import org.patina.study.StudyResult;

/** The answer for a person: what to do and what it saves, then how the strategies compare. */
public final class TextReport {
  private final Page page;
  private final StudyResult study;
  private final Verdict verdict;
  private final Figures figures;
  private final PolicyWords words;
  private final Result best;

  private TextReport(Page page, StudyResult study) {
    this.page = page;
    this.study = study;
    figures = new Figures(study.terms().orElseThrow());
    verdict = new Verdict(study, figures);
    words = new PolicyWords(figures);
    best = study.best().orElseThrow();
  }

  /** Empty if no study has a result. */
  public static String of(Optional<String> title, List<StudyResult> studies) {
    List<StudyResult> answered = studies.stream().filter(it -> it.best().isPresent()).toList();
    if (answered.isEmpty()) {
      return "";
    }
    Page page = new Page();
    title.ifPresent(text -> page.heading(Printable.of(text), '='));
    answered.forEach(study -> new TextReport(page, study).write());
    return page.toString();
  }

  /** One study that has results, and then one of them in full unless it is the best. */
  public static String of(StudyResult study, Result singled) {
    Page page = new Page();
    var report = new TextReport(page, study);
    report.write();
    if (!singled.equals(report.best)) {
      page.heading(singled.name() + Verdict.chosen(singled), '-');
      new RequirementWords(report.figures).sentences(singled).forEach(page::sentence);
      report.describe(singled);
    }
    return page.toString();
  }

  private void write() {
    page.heading("Study " + study.name() + ": " + verdict.question(), '-');
    page.sentence(verdict.recommendation());
    if (best.bound()) {
      page.sentence(verdict.boundSentence(best));
    }
    new RequirementWords(figures).sentences(best).forEach(page::sentence);
    verdict.grouping().forEach(page::sentence);
    verdict.comparisons().forEach(page::sentence);
    describe(best);
    if (study.results().size() > 1) {
      page.block(new Ranking(study, figures).lines());
    }
    others();
    choices();
  }

  private void describe(Result result) {
    var outcome = new Outcome(figures, result);
    page.block(words.card(result.instructions()));
    result.notes().forEach(page::sentence);
    outcome.error().ifPresent(page::sentence);
    page.gap();
    outcome.sentences().forEach(page::sentence);
  }

  private void others() {
    for (Result result : study.results().subList(1, study.results().size())) {
      List<String> sentences = new ArrayList<>();
      sentences.add(
          result.name()
              + Verdict.chosen(result)
              + ": "
              + words.summary(result.instructions())
              + ".");
      result.notes().stream().filter(note -> !best.notes().contains(note)).forEach(sentences::add);
      if (result.bound()) {
        sentences.add(verdict.boundSentence(result));
      }
      page.item(String.join(" ", sentences));
    }
    page.gap();
    verdict.leftOut().forEach(reason -> page.sentence("Left out: " + reason));
  }

  private void choices() {
    if (!best.choices().isEmpty()) {
      page.block(new Ranking(study, figures).byChoice());
    }
  }
}
