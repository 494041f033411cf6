package org.patina.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.solving.GivingUp;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Situation;
import org.patina.lang.value.ValueException;
import org.patina.model.Action;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Failure;
import org.patina.model.Replacement;
import org.patina.model.Study;

/** Warnings about a model that can be solved, each at the line that causes it. */
final class Caveats {
  private Caveats() {}

  /** The approximations that the component forces. */
  static List<Problem> of(Component component, Variant variant) {
    if (component.getWear() == null) {
      return List.of();
    }
    List<Problem> problems = new ArrayList<>();
    for (String caveat : variant.component().deterioration().caveats()) {
      problems.add(Obstacle.APPROXIMATION.at(Spans.of(component.getWear()), caveat));
    }
    dependsOnLevelPastFailure(component, variant)
        .filter(
            place ->
                variant.component().blueprint().wearing() instanceof Wearing.Wear wear
                    && !wear.isGamma())
        .ifPresent(
            place ->
                problems.add(
                    Obstacle.APPROXIMATION.at(
                        place,
                        "Normal wear does not say how far past its limit a failed component is,"
                            + " so `level` is taken as that limit there. To choose the value"
                            + " yourself, write `if failed then ... else ...`.")));
    return problems;
  }

  static List<Problem> givingUp(Study study, Component component, Entry winner) {
    return GivingUp.warnings(winner.variant().question(), winner.solution().evaluation()).stream()
        .map(
            warning ->
                Obstacle.GIVING_UP.at(
                    place(component, warning),
                    "In `" + study.getName() + "`: " + warning.message()))
        .toList();
  }

  private static Span place(Component component, GivingUp.Warning warning) {
    Optional<Expression> cost =
        switch (warning.cost()) {
          case DOWNTIME -> Optional.ofNullable(component.getDowntimeCost());
          case FAILED_RUNNING ->
              Optional.ofNullable(component.getFailure()).map(Failure::getRunningCost);
          case ACTION ->
              component.getActions().stream()
                  .filter(action -> action.getName().equals(warning.action()))
                  .findFirst()
                  .map(Action::getCost);
        };
    return cost.map(Spans::of).orElseGet(() -> Spans.of(component));
  }

  private static Optional<Span> dependsOnLevelPastFailure(Component component, Variant variant) {
    List<@Nullable Expression> figures = new ArrayList<>();
    if (component.getFailure() != null) {
      figures.add(component.getFailure().getCost());
      figures.add(component.getFailure().getRunningCost());
    }
    for (Action action : component.getActions()) {
      if (action instanceof Replacement replacement) {
        figures.addAll(
            Arrays.asList(action.getCost(), action.getDuration(), replacement.getDelay()));
      }
    }
    for (Expression figure : figures) {
      try {
        if (figure != null) {
          variant.values().compile(figure).law(new Situation(-1, true, 1, Double.NaN, 1, 1));
        }
      } catch (ValueException needsLevel) {
        return Optional.of(needsLevel.problem().span());
      }
    }
    return Optional.empty();
  }
}
