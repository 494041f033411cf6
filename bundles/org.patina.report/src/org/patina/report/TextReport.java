package org.patina.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patina.engine.Names;
import org.patina.engine.Numerals;
import org.patina.engine.evaluation.Indicator;
import org.patina.study.Instruction;
import org.patina.study.Result;
import org.patina.study.StudyResult;
import org.patina.study.Terms;

/** The answer for a person: what to do and what it saves, then how the strategies compare. */
public final class TextReport {
  private final Page page;
  private final StudyResult study;
  private final Terms terms;
  private final Figures figures;
  private final PolicyWords words;
  private final Result best;

  private TextReport(Page page, StudyResult study) {
    this.page = page;
    this.study = study;
    terms = study.terms().orElseThrow();
    figures = new Figures(terms);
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

  private void write() {
    page.heading("Study " + study.name() + ": " + question(), '-');
    recommend();
    page.block(words.card(best.instructions()));
    best.notes().forEach(page::sentence);
    if (best.error() > 0) {
      page.sentence(
          "The value's numerical error is about " + Numerals.significant(best.error(), 1) + ".");
    }
    page.gap();
    new Outcome(figures, best).sentences().forEach(page::sentence);
    if (study.results().size() > 1) {
      page.block(new Ranking(study, figures).lines());
    }
    others();
    choices();
  }

  private String question() {
    return switch (terms.goal()) {
      case AVERAGE_COST -> "the lowest average cost of " + study.asset();
      case DISCOUNTED_COST ->
          "the lowest cost of " + study.asset() + ", discounted at " + terms.interest();
      case AVAILABILITY -> "the highest availability of " + study.asset();
    };
  }

  private void recommend() {
    boolean alone = study.results().size() == 1 && best.search().isEmpty();
    String lead = best.bound() ? "At best" : alone ? "Evaluated" : "Recommended";
    page.sentence(
        lead
            + ": "
            + label(best)
            + chosen(best.chosen())
            + ", at "
            + figures.value(best.value())
            + ".");
    if (best.bound()) {
      page.sentence(boundSentence(best));
    }
    List<Result> rivals = study.results().stream().skip(1).filter(it -> !it.bound()).toList();
    Optional<Result> next =
        rivals.stream().filter(it -> !Result.isTie(best.value(), it.value())).findFirst();
    Optional<Result> baseline = study.baseline();
    for (Result rival : rivals) {
      boolean isNext = next.equals(Optional.of(rival));
      if (isNext
          || baseline.equals(Optional.of(rival))
          || Result.isTie(best.value(), rival.value())) {
        compare(rival, isNext ? "the next best, " : "");
      }
    }
  }

  private void compare(Result other, String rank) {
    if (!Result.isTie(best.value(), other.value())) {
      page.sentence(
          "It "
              + figures.advantage(best.value(), other.value())
              + " over "
              + rank
              + label(other)
              + ".");
    } else if (other.search().isEmpty()) {
      page.sentence("It ties with " + label(other) + ", so there is nothing to gain by changing.");
    } else {
      boolean cheaper =
          terms.goal() == Terms.Goal.AVAILABILITY
              && !Result.isTie(
                  best.indicators().getOrDefault(Indicator.AVERAGE_COST, 0.0),
                  other.indicators().getOrDefault(Indicator.AVERAGE_COST, 0.0));
      page.sentence(
          "It ties with "
              + label(other)
              + (cheaper ? ", which costs more." : ", which is no simpler."));
    }
  }

  private void others() {
    for (Result result : study.results().subList(1, study.results().size())) {
      List<String> sentences = new ArrayList<>();
      sentences.add(
          result.name()
              + chosen(result.chosen())
              + ": "
              + words.summary(result.instructions())
              + ".");
      result.notes().stream().filter(note -> !best.notes().contains(note)).forEach(sentences::add);
      if (result.bound()) {
        sentences.add(boundSentence(result));
      }
      page.item(String.join(" ", sentences));
    }
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    for (StudyResult.Skipped skipped : study.skipped()) {
      byReason.computeIfAbsent(skipped.reason(), it -> new ArrayList<>()).add(skipped.strategy());
    }
    page.gap();
    byReason.forEach(
        (reason, names) ->
            page.sentence("Left out: " + Names.joined(names, "and") + ". " + reason));
  }

  private String boundSentence(Result result) {
    boolean monitors =
        result.instructions().stream()
            .anyMatch(line -> line.tasks().get(0).kind() == Instruction.Kind.MONITOR);
    if (!monitors) {
      return "This is a bound, not advice.";
    }
    String bound = "With no `monitoring cost` this is a bound, not advice";
    if (result.breakEven().isEmpty()) {
      return bound + ".";
    }
    double price = result.breakEven().getAsDouble();
    String yearly =
        figures.addsYear() ? " (" + figures.money(figures.perPeriod(price)) + " per year)" : "";
    return bound + ": sensors break even at " + figures.perUnit(price) + yearly + ".";
  }

  private void choices() {
    if (!best.choices().isEmpty()) {
      page.block(new Ranking(study, figures).byChoice());
    }
  }

  private static String label(Result result) {
    return result.search().isEmpty() ? "your policy " + result.name() : result.name();
  }

  private static String chosen(Map<String, Double> values) {
    return values.isEmpty() ? "" : " with " + Ranking.assignments(values);
  }
}
