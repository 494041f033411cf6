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
      case TOTAL_COST ->
          "the lowest total cost of "
              + study.asset()
              + " over "
              + figures.horizon()
              + (figures.terms().interest().isEmpty()
                  ? ""
                  : ", discounted at " + figures.terms().interest());
      case DISCOUNTED_COST ->
          "the lowest cost of " + study.asset() + ", discounted at " + figures.terms().interest();
      case AVAILABILITY -> "the highest availability of " + study.asset();
    };
  }

  public String recommendation() {
    Result best = best();
    boolean alone = study.results().size() == 1 && best.search().isEmpty();
    String lead =
        alone && !best.bound()
            ? "Evaluated"
            : !best.compliance().isMet() ? "Closest" : best.bound() ? "At best" : "Recommended";
    return lead + ": " + label(best) + chosen(best) + ", at " + figures.value(best.value()) + ".";
  }

  /** The best against those that tie with it, the next best, and the user's first policy. */
  public List<String> comparisons() {
    return rivals().stream()
        .filter(
            rival ->
                isNext(rival) || isBaseline(rival) || (ties(rival) && rival.compliance().isMet()))
        .map(this::comparison)
        .toList();
  }

  /** The comparison that matters most: with the user's first policy, or else the runner-up. */
  public Optional<String> saving() {
    return rivals().stream()
        .filter(this::isBaseline)
        .findFirst()
        .or(() -> rivals().stream().findFirst())
        .map(this::comparison)
        .or(() -> grouping().stream().findFirst());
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

  /** What a system's best policy saves by grouping. */
  public List<String> grouping() {
    Result best = best();
    Double alone = best.figures().get("alone");
    if (alone == null || !best.compliance().checks().isEmpty()) {
      return List.of();
    }
    return List.of(
        alone - best.value() > best.error() && !Result.isTie(alone, best.value())
            ? "Grouping "
                + figures.advantage(best.value(), alone)
                + " over treating each part alone."
            : "Grouping saves nothing over treating each part alone.");
  }

  private String comparison(Result other) {
    if (!other.compliance().isMet()) {
      String cheaper =
          figures.terms().goal() == Terms.Goal.AVAILABILITY ? "more available" : "cheaper";
      boolean better =
          !ties(other)
              && other.priced().objective().badness(other.value())
                  < other.priced().objective().badness(best().value());
      return (other.search().isEmpty() ? "Your policy " + other.name() : other.name())
          + (better ? " is " + cheaper + ", but" : "")
          + " misses "
          + new RequirementWords(figures).missed(other.compliance())
          + ".";
    }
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
    return rivals().stream()
        .filter(it -> !ties(it) && it.compliance().isMet())
        .findFirst()
        .equals(Optional.of(rival));
  }

  private boolean isBaseline(Result rival) {
    return study.baseline().equals(Optional.of(rival));
  }

  private static String label(Result result) {
    return result.search().isEmpty() ? "your policy " + result.name() : result.name();
  }
}
