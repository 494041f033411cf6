package org.patina.study;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.constraint.Requirement;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.policy.Guard;
import org.patina.lang.value.Units;
import org.patina.lang.value.Values;
import org.patina.model.Availability;
import org.patina.model.Component;
import org.patina.model.DiscountedCost;
import org.patina.model.Expression;
import org.patina.model.Interest;
import org.patina.model.Model;
import org.patina.model.Study;
import org.patina.model.TotalCost;

/**
 * Compiles what a study asks for.
 *
 * @param component whose step and {@code used} line count
 */
record Goals(Study study, Component component, Values values) {
  /** The {@code endCost} is asked for only under a horizon. */
  Objective objective(Function<@Nullable Expression, Figure> endCost) {
    Discount discount =
        interest()
            .map(it -> new Discount(values.units().force(it, component)))
            .orElse(Discount.NONE);
    if (study.getObjective() instanceof TotalCost total) {
      double steps = values.number(total.getHorizon()) / values.number(component.getStep());
      return new Objective.TotalCost(
          (int) Math.rint(steps), discount, endCost.apply(total.getEndCost()));
    }
    if (study.getObjective() instanceof DiscountedCost) {
      return new Objective.DiscountedCost(discount);
    }
    return study.getObjective() instanceof Availability
        ? new Objective.Availability()
        : new Objective.AverageCost();
  }

  List<Requirement> requirements() {
    return study.getRequirements().stream()
        .map(
            it ->
                new Requirement(
                    Indicator.valueOf(it.getIndicator().toUpperCase(Locale.ROOT)),
                    Guard.Comparison.valueOf(it.getOperator().name()),
                    values.number(it.getBound())))
        .toList();
  }

  Terms terms() {
    Units units = values.units();
    Terms.Goal goal = Terms.Goal.AVERAGE_COST;
    OptionalDouble horizon = OptionalDouble.empty();
    if (study.getObjective() instanceof TotalCost total) {
      goal = Terms.Goal.TOTAL_COST;
      horizon = OptionalDouble.of(values.number(total.getHorizon()));
    } else if (study.getObjective() instanceof DiscountedCost) {
      goal = Terms.Goal.DISCOUNTED_COST;
    } else if (study.getObjective() instanceof Availability) {
      goal = Terms.Goal.AVAILABILITY;
    }
    return new Terms(
        goal,
        Objects.requireNonNullElse(((Model) study.eContainer()).getCurrency(), ""),
        units.name(),
        units.length("year").isPresent(),
        units.perYear(component),
        interest()
            .map(
                it ->
                    Numerals.brief(100 * values.number(it.getFraction()))
                        + "% per "
                        + it.getPeriod())
            .orElse(""),
        horizon);
  }

  private Optional<Interest> interest() {
    if (study.getObjective() instanceof TotalCost total) {
      return Optional.ofNullable(total.getInterest());
    }
    return study.getObjective() instanceof DiscountedCost discounted
        ? Optional.of(discounted.getInterest())
        : Optional.empty();
  }
}
