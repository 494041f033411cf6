package org.patina.lang.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.ValueException;
import org.patina.model.ConditionRule;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Study;
import org.patina.model.TotalCost;

/** A stretch of the time before the horizon, with both ends. The last step has 1 left. */
record StepsLeft(double fewest, double most) {
  /** The time of a study without a horizon. */
  static final StepsLeft ENDLESS = new StepsLeft(1, Double.POSITIVE_INFINITY);

  /** All of a study's time. A horizon that is unsound has a message of its own. */
  static StepsLeft of(Study study, Conditions conditions) {
    if (!(study.getObjective() instanceof TotalCost total) || conditions.step().isEmpty()) {
      return ENDLESS;
    }
    double steps = conditions.values().number(total.getHorizon()) / conditions.step().getAsDouble();
    return new StepsLeft(1, Math.max(1, Math.rint(steps)));
  }

  /** The part of this time that a rule covers. Throws {@link ValueException} if it is unsound. */
  StepsLeft coveredBy(ConditionRule rule) {
    Double first = rule.getFewestStepsLeft();
    if (first == null) {
      return this;
    }
    Span place = Spans.of(rule, Literals.CONDITION_RULE__FEWEST_STEPS_LEFT);
    if (!(((Study) rule.eContainer().eContainer()).getObjective() instanceof TotalCost)) {
      throw Mistake.BAD_SELECTOR.raise(
          place,
          "Steps are left only before a horizon, and this study has none. Use `minimize total cost over ...`, or remove `with ... left`.");
    }
    double last = Objects.requireNonNullElse(rule.getMostStepsLeft(), first);
    for (double end : List.of(first, last)) {
      if (!Bound.COUNT.allows(end)) {
        throw Mistake.BAD_COUNT.raise(
            end == first ? place : Spans.of(rule, Literals.CONDITION_RULE__MOST_STEPS_LEFT),
            Bound.COUNT.complaint("The number of steps left", end, "")
                + " The last decision falls with 1 step left.");
      }
    }
    if (first > last) {
      throw Mistake.REVERSED_RANGE.raise(
          place, "These steps run backwards. Put the lower number first.");
    }
    return new StepsLeft(first, Math.min(last, most));
  }

  boolean isEmpty() {
    return fewest > most;
  }

  boolean contains(double steps) {
    return fewest <= steps && steps <= most;
  }

  /** The first stretch of this time in which none of the orders is sure to match at an age. */
  Optional<StepsLeft> gapIn(List<Order> orders, double age) {
    List<StepsLeft> covered =
        orders.stream()
            .filter(order -> order.sure() && order.fromAge() <= age)
            .map(Order::time)
            .sorted(Comparator.comparingDouble(StepsLeft::fewest))
            .toList();
    double next = fewest;
    for (StepsLeft time : covered) {
      if (time.fewest > next) {
        return Optional.of(new StepsLeft(next, Math.min(most, time.fewest - 1)));
      }
      if (time.most >= most) {
        return Optional.empty();
      }
      next = Math.max(next, time.most + 1);
    }
    return Optional.of(new StepsLeft(next, most));
  }

  /** As a rule writes it. */
  String text() {
    return "with "
        + (long) fewest
        + (most > fewest ? " to " + (long) most : "")
        + (most == 1 ? " step left" : " steps left");
  }
}
