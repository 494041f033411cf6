package org.patina.engine.constraint;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.evaluation.Stage;
import org.patina.engine.evaluation.Tally;
import org.patina.engine.search.Enquiry;

/**
 * Requirements as amounts per time unit. Every indicator is one tally over another, so a bound on
 * it says that a sum of tallies must not be positive, and that sum can be charged for.
 */
record Bounds(Enquiry question, List<Requirement> all) {
  /** Whether charging for the tallies of stages charges for exactly the indicators. */
  boolean areLinear() {
    return !question.objective().discount().applies()
        && !(hasHorizon()
            && all.stream().anyMatch(it -> it.indicator() == Indicator.FAILURE_CHANCE));
  }

  /** The same bounds under an objective without the interest, which the indicators ignore. */
  Bounds longRun() {
    return question.objective() instanceof Objective.DiscountedCost
        ? new Bounds(new Enquiry(question.component(), new Objective.AverageCost()), all)
        : this;
  }

  boolean hasHorizon() {
    return question.objective() instanceof Objective.TotalCost;
  }

  /** The objective per time unit, the lower the better. */
  double rate(Evaluation evaluation) {
    return question.objective().badness(evaluation.value()) / span();
  }

  /** The time over which the objective's value is earned. */
  double span() {
    if (question.objective() instanceof Objective.TotalCost total) {
      return total.steps() * question.blueprint().steps().length();
    }
    double force = question.objective().discount().force();
    return force > 0 ? 1 / force : 1;
  }

  Multipliers.Point point(Evaluation evaluation) {
    List<Double> excess = new ArrayList<>();
    for (Compliance.Check check : Compliance.of(all, evaluation).checks()) {
      Requirement it = check.requirement();
      double over =
          check.achieved().isEmpty()
              ? Double.POSITIVE_INFINITY
              : it.sign() * (check.achieved().getAsDouble() - it.bound()) / per(it, evaluation);
      excess.add(check.isMet() ? Math.min(0, over) : Math.max(Double.MIN_NORMAL, over));
    }
    return new Multipliers.Point(rate(evaluation), excess);
  }

  /** The time that an indicator is counted over. */
  double per(Requirement requirement, Evaluation evaluation) {
    if (!isPerCycle(requirement.indicator())) {
      return 1;
    }
    return hasHorizon()
        ? span()
        : Objects.requireNonNullElseGet(
            evaluation.indicators().get(Indicator.CYCLE_LENGTH), question::meanLife);
  }

  /** For each bound, the size of its excess that counts as large. */
  List<Double> sizes(Evaluation evaluation) {
    Map<Indicator, Double> figures = evaluation.indicators();
    List<Double> sizes = new ArrayList<>();
    for (Requirement it : all) {
      double origin = it.indicator() == Indicator.AVAILABILITY ? 1 : 0;
      double size =
          Math.max(
              Math.abs(it.bound() - origin),
              Math.abs(figures.getOrDefault(it.indicator(), origin) - origin));
      sizes.add((size > 0 ? size : 1) / per(it, evaluation));
    }
    return sizes;
  }

  /** What a stage is charged. That differs from the charge for the excess by {@link #offset}. */
  ToDoubleFunction<Stage> surcharge(List<Double> prices) {
    ToDoubleFunction<Stage> sum = stage -> 0;
    for (int at = 0; at < all.size(); at++) {
      Requirement it = all.get(at);
      double weight = prices.get(at) * it.sign();
      if (weight != 0) {
        ToDoubleFunction<Stage> before = sum;
        ToDoubleFunction<Stage> amount = amount(it.indicator());
        double allowed = isPerCycle(it.indicator()) && !hasHorizon() ? it.bound() : 0;
        sum =
            stage ->
                before.applyAsDouble(stage)
                    + weight
                        * (amount.applyAsDouble(stage) - allowed * stage.get(Tally.REPLACEMENTS));
      }
    }
    return sum;
  }

  /** The part of the charge that is the same per time unit for every policy, over the long run. */
  double offset(List<Double> prices) {
    double sum = 0;
    for (int at = 0; at < all.size(); at++) {
      Requirement it = all.get(at);
      if (!isPerCycle(it.indicator())) {
        sum +=
            prices.get(at)
                * it.sign()
                * ((it.indicator() == Indicator.AVAILABILITY ? 1 : 0) - it.bound());
      }
    }
    return sum;
  }

  private ToDoubleFunction<Stage> amount(Indicator indicator) {
    return switch (indicator) {
      case AVAILABILITY -> stage -> -stage.downtime();
      case AVERAGE_COST -> stage -> stage.cost() - stage.get(Tally.END_COST);
      case RUNNING_COST -> tally(Tally.RUNNING_COST);
      case INSPECTION_COST -> tally(Tally.INSPECTION_COST);
      case REPAIR_COST -> tally(Tally.REPAIR_COST);
      case REPLACEMENT_COST -> tally(Tally.REPLACEMENT_COST);
      case FAILURE_COST -> tally(Tally.FAILURE_COST);
      case DOWNTIME_COST -> tally(Tally.DOWNTIME_COST);
      case FAILURE_RATE -> tally(Tally.FAILURES);
      case CYCLE_LENGTH -> Stage::time;
      case EXPECTED_LIFE -> stage -> stage.uptime() + stage.get(Tally.FAILED_TIME);
      case UPTIME -> Stage::uptime;
      case INSPECTIONS -> tally(Tally.INSPECTIONS);
      case FAILURE_CHANCE -> tally(hasHorizon() ? Tally.FAILURES : Tally.FAILED_REPLACEMENTS);
    };
  }

  private static ToDoubleFunction<Stage> tally(Tally tally) {
    return stage -> stage.get(tally);
  }

  static boolean isPerCycle(Indicator indicator) {
    return switch (indicator) {
      case CYCLE_LENGTH, EXPECTED_LIFE, UPTIME, INSPECTIONS, FAILURE_CHANCE -> true;
      default -> false;
    };
  }
}
