package org.patina.engine.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.engine.component.Component;
import org.patina.engine.component.Remedy;
import org.patina.engine.deterioration.Condition;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.evaluation.Objective;

/** Spots a model in which keeping the component out of service would be cheapest. */
public final class GivingUp {
  private static final String ADVICE =
      " Giving up is not a policy, so Patina shows the best that keeps the component in service.";

  /** The kinds of cost that can be too low. */
  public enum Cost {
    DOWNTIME,
    FAILED_RUNNING,
    ACTION
  }

  /** One cost that looks too low; {@code action} is empty unless it is an action's. */
  public record Warning(Cost cost, String action, String message) {}

  private GivingUp() {}

  /** A warning for each cost that looks too low, given the best policy that was found. */
  public static List<Warning> warnings(Question question, Evaluation best) {
    Objective objective = question.objective();
    if (objective instanceof Objective.Availability) {
      return List.of();
    }
    Component component = question.component();
    double force = objective.discount().force();
    double working = force > 0 ? best.value() * force : best.value();
    String than = " per time unit, less than the " + Numerals.brief(working) + " of running it.";
    List<Warning> warnings = new ArrayList<>();
    OptionalDouble stopped =
        IntStream.range(0, component.conditions().size())
            .filter(condition -> canStop(component, condition))
            .mapToDouble(component.downtimeCosts()::get)
            .min();
    if (stopped.isPresent() && stopped.getAsDouble() < working) {
      warnings.add(
          new Warning(
              Cost.DOWNTIME,
              "",
              "The `downtime cost` looks too low: staying stopped would cost "
                  + Numerals.brief(stopped.getAsDouble())
                  + than
                  + " Count the lost production in it."
                  + ADVICE));
    }
    for (Condition condition : component.conditions()) {
      if (condition instanceof Condition.Failed failed
          && failed.noticed() < 1
          && failed.runningCost() < working) {
        warnings.add(
            new Warning(
                Cost.FAILED_RUNNING,
                "",
                "The `running cost` in `failure` looks too low: staying failed unnoticed would cost "
                    + Numerals.brief(failed.runningCost())
                    + than
                    + " Count the risk and the lost service in it."
                    + ADVICE));
        break;
      }
    }
    for (Remedy remedy : component.remediesFor(0)) {
      if (remedy.jobIn(0).outcomes().stream().allMatch(outcome -> outcome.work().cost() < 0)) {
        warnings.add(
            new Warning(
                Cost.ACTION,
                remedy.name(),
                "The `cost` of `"
                    + remedy.name()
                    + "` looks too low: it is negative on a new component, so doing it over and over"
                    + " would earn money."
                    + ADVICE));
      }
    }
    return warnings;
  }

  private static boolean canStop(Component component, int condition) {
    return component.inspections().stream()
            .anyMatch(it -> !it.isOnline() && it.workIn(condition).duration() > 0)
        || component.remediesFor(condition).stream()
            .anyMatch(
                remedy ->
                    (remedy.idlesDuringDelay() && remedy.jobIn(condition).delay() > 0)
                        || remedy.jobIn(condition).outcomes().stream()
                            .anyMatch(outcome -> outcome.work().duration() > 0));
  }
}
