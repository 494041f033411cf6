package org.patina.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patina.engine.Names;
import org.patina.engine.evaluation.Indicator;
import org.patina.study.Instruction;
import org.patina.study.Result;
import org.patina.study.StudyResult;
import org.patina.study.Terms;

/** The sentences that sum up a study that has results: what to do, and what that saves. */
public record Verdict(StudyResult study, Figures figures) {
  /** As in "the lowest average cost of Pump". */
  public String question() {
    return switch (figures.terms().goal()) {
      case AVERAGE_COST -> "the lowest average cost of " + study.asset();
      case DISCOUNTED_COST, TOTAL_COST ->
          "the lowest cost of " + study.asset() + ", discounted at " + figures.terms().interest();
      case AVAILABILITY -> "the highest availability of " + study.asset();
    };
  }

  public String recommendation() {
    Result best = best();
    boolean alone = study.results().size() == 1 && best.search().isEmpty();
    String lead = best.bound() ? "At best" : alone ? "Evaluated" : "Recommended";
    return lead + ": " + label(best) + chosen(best) + ", at " + figures.value(best.value()) + ".";
  }

  /** The best against those that tie with it, the next best, and the user's first policy. */
  public List<String> comparisons() {
    return rivals().stream()
        .filter(rival -> isNext(rival) || isBaseline(rival) || ties(rival))
        .map(this::comparison)
        .toList();
  }

  /** The comparison that matters most: with the user's first policy, or else the runner-up. */
  public Optional<String> saving() {
    return rivals().stream()
        .filter(this::isBaseline)
        .findFirst()
        .or(() -> rivals().stream().findFirst())
        .map(this::comparison);
  }

  /** For each reason why strategies do not apply: their names, and then the reason. */
  public List<String> leftOut() {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    for (StudyResult.Skipped skipped : study.skipped()) {
      byReason.computeIfAbsent(skipped.reason(), it -> new ArrayList<>()).add(skipped.strategy());
    }
    return byReason.entrySet().stream()
        .map(entry -> Names.joined(entry.getValue(), "and") + ". " + entry.getKey())
        .toList();
  }

  /** Why a bound is no advice. */
  public String boundSentence(Result result) {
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

  /** As in " with interval = 30"; empty if the study chooses nothing. */
  public static String chosen(Result result) {
    return result.chosen().isEmpty() ? "" : " with " + Ranking.assignments(result.chosen());
  }

  private String comparison(Result other) {
    if (!ties(other)) {
      return "It "
          + figures.advantage(best().value(), other.value())
          + " over "
          + (isNext(other) ? "the next best, " : "")
          + label(other)
          + ".";
    }
    if (other.search().isEmpty()) {
      return "It ties with " + label(other) + ", so there is nothing to gain by changing.";
    }
    boolean cheaper =
        figures.terms().goal() == Terms.Goal.AVAILABILITY
            && !Result.isTie(
                best().indicators().getOrDefault(Indicator.AVERAGE_COST, 0.0),
                other.indicators().getOrDefault(Indicator.AVERAGE_COST, 0.0));
    return "It ties with "
        + label(other)
        + (cheaper ? ", which costs more." : ", which is no simpler.");
  }

  private Result best() {
    return study.best().orElseThrow();
  }

  private List<Result> rivals() {
    return study.results().stream().skip(1).filter(it -> !it.bound()).toList();
  }

  private boolean ties(Result rival) {
    return Result.isTie(best().value(), rival.value());
  }

  private boolean isNext(Result rival) {
    return rivals().stream().filter(it -> !ties(it)).findFirst().equals(Optional.of(rival));
  }

  private boolean isBaseline(Result rival) {
    return study.baseline().equals(Optional.of(rival));
  }

  private static String label(Result result) {
    return result.search().isEmpty() ? "your policy " + result.name() : result.name();
  }
}
