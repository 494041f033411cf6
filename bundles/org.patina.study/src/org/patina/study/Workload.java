package org.patina.study;

import java.util.Map;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.law.Law;
import org.patina.engine.system.Assembly;
import org.patina.lang.value.ValueException;

/**
 * Guesses from a model's shape how much work it is to solve, so that a report can scale its own
 * work without looking at a clock. A unit is about a millisecond; the guess may be ten times off.
 */
public final class Workload {
  private Workload() {}

  /** Of solving a whole study again. */
  public static double of(StudyResult study) {
    return study.results().stream()
        .mapToDouble(it -> of(it) * Math.max(1, it.choices().size()))
        .sum();
  }

  /**
   * The links after which to give up on work that was guessed to be so much. Some 1,000 make a
   * unit.
   */
  public static long allowance(double work) {
    return (long) (1000 * Math.max(200, 5 * work));
  }

  /** Of finding one result again. */
  public static double of(Result result) {
    if (result.priced() instanceof Result.SystemSubject system) {
      return ofSystem(system.assembly()) / (result.search().isEmpty() ? 3 : 1);
    }
    Blueprint blueprint = result.subject().blueprint();
    double work = ofWear(blueprint);
    if (result.priced().objective() instanceof Objective.TotalCost total) {
      // Each step may look ahead to every later one.
      work *= 1 + Math.pow(total.steps() / 100.0, blueprint.inspections().isEmpty() ? 1 : 2);
    }
    if (result.search().isPresent() && !result.compliance().checks().isEmpty()) {
      work *= 30;
    }
    boolean repairs = blueprint.remedies().stream().anyMatch(it -> !it.replaces());
    if (repairs
        && (blueprint.dependsOn(Factor.AGE) || blueprint.wearing() instanceof Wearing.Life)) {
      work *= 60;
    }
    if (blueprint.noticed() < 1 && blueprint.wearing() instanceof Wearing.Life) {
      work *= 5;
    }
    if (result.subject().policy().actsOnBelief()) {
      work *= Math.pow(4, Math.min(4, blueprint.wearing().conditions() - 3)) * 4;
    }
    if (result.search().isEmpty()) {
      return work / 10;
    }
    Map<String, Double> options = result.search().get().options();
    return work
        * switch (result.search().get().strategy().name()) {
          case "run_to_failure" -> repairs ? 1 : 0.1;
          case "block_replacement" -> 5;
          case "thresholds" -> Math.max(1, Math.pow(options.getOrDefault("zones", 2.0), 2) / 2);
          case "belief_replacement" -> options.containsKey("every") ? 1 : 5;
          default -> 1;
        };
  }

  /** It grows with the joint states, until there are so many that the parts are taken apart. */
  private static double ofSystem(Assembly assembly) {
    double joint = 1;
    for (Assembly.Part part : assembly.parts()) {
      int states = part.blueprint().wearing().conditions();
      for (int state = 1; state < states; state++) {
        joint *= 1 + (double) part.count() / state;
      }
    }
    return joint > 1e6 ? 5000 : 10 + joint / 20;
  }

  private static double ofWear(Blueprint blueprint) {
    Wearing wearing = blueprint.wearing();
    if (wearing instanceof Wearing.Wear wear && !wear.isGraded()) {
      return isSteady(wear) ? 130 : 2000;
    }
    double size =
        Math.max(
            1, Math.pow(wearing.conditions() / (wearing instanceof Wearing.Wear ? 21.0 : 6), 1.5));
    return size * (wearing instanceof Wearing.Wear || blueprint.dependsOn(Factor.AGE) ? 10 : 6);
  }

  /** Gamma wear whose shape is linear in the age needs no grid over the age. */
  static boolean isSteady(Wearing.Wear wear) {
    try {
      return wear.at(1) instanceof Law.Gamma one
          && wear.at(2) instanceof Law.Gamma two
          && Math.abs(two.shape() - 2 * one.shape()) <= 1e-9 * two.shape();
    } catch (ValueException onlyForOtherAges) {
      return false;
    }
  }
}
