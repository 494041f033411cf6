package org.patina.engine.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Condition;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.level.MeasuredWear;
import org.patina.engine.level.SearchGrid;
import org.patina.engine.search.Enquiry;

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
  public static List<Warning> warnings(Enquiry question, Evaluation best) {
    Objective objective = question.objective();
    if (objective instanceof Objective.Availability) {
      return List.of();
    }
    Component component =
        question.component().deterioration() instanceof MeasuredWear
            ? SearchGrid.of(question.component().blueprint()).component()
            : question.component();
    double force = objective.discount().force();
    double working = force > 0 ? best.value() * force : best.value();
    String advice = ADVICE;
    if (objective instanceof Objective.TotalCost) {
      working = best.indicators().getOrDefault(Indicator.AVERAGE_COST, 0.0);
      advice = " Up to a horizon, the policy shown may take advantage of that.";
    }
    String than = " per time unit, less than the " + Numerals.brief(working) + " of running it.";
    List<Warning> warnings = new ArrayList<>();
    OptionalDouble stopped =
        IntStream.range(0, component.conditions().size())
            .filter(condition -> canStop(component, condition))
            .mapToDouble(condition -> component.downtimeCost())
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
                  + advice));
    }
    for (int at = 0; at < component.conditions().size(); at++) {
      if (component.conditions().get(at) instanceof Condition.Failed failed
          && (failed.noticed() < 1 || waitsFailed(component, at))
          && failed.runningCost() < working) {
        warnings.add(
            new Warning(
                Cost.FAILED_RUNNING,
                "",
                "The `running cost` in `failure` looks too low: staying failed would cost "
                    + Numerals.brief(failed.runningCost())
                    + than
                    + " Count the risk and the lost service in it."
                    + advice));
        break;
      }
    }
    for (String action : EndlessGain.actions(component, working)) {
      warnings.add(
          new Warning(
              Cost.ACTION,
              action,
              "The `cost` of `"
                  + action
                  + "` looks too low: it is negative, and doing it over and over would pay better than running."
                  + advice));
    }
    return warnings;
  }

  private static boolean waitsFailed(Component component, int failure) {
    return component.remediesFor(failure).stream()
        .anyMatch(
            remedy ->
                !remedy.idlesDuringDelay() && component.sampleJob(remedy, failure).delay() > 0);
  }

  private static boolean canStop(Component component, int condition) {
    return component.blueprint().inspections().stream()
            .filter(it -> !component.conditions().get(condition).failed())
            .anyMatch(it -> !it.isOnline() && component.work(it, condition, 0).duration() > 0)
        || component.remediesFor(condition).stream()
            .anyMatch(
                remedy ->
                    (remedy.idlesDuringDelay()
                            && component.sampleJob(remedy, condition).delay() > 0)
                        || component.sampleJob(remedy, condition).outcomes().stream()
                            .anyMatch(outcome -> outcome.work().duration() > 0));
  }
}
