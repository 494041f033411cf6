package org.patina.study;

import java.util.List;
import java.util.Map;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.law.Law;
import org.patina.engine.system.Assembly;
import org.patina.engine.system.Group;
import org.patina.engine.system.JointSpace;
import org.patina.engine.system.Plant;
import org.patina.lang.value.ValueException;

/**
 * Guesses from a model's shape how much work it is to solve, so that a report can scale its own
 * work, and a user be warned, without looking at a clock. A unit is about a millisecond.
 */
public final class Workload {
  static final int SOLVES_IF_REQUIRED = 30;

  private static final int SYSTEM_SOLVES_IF_REQUIRED = 10;
  private static final int FEW_JOINT_STATES = 5000;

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
    var task =
        new Assignment(
            result.priced().objective(),
            result.search().map(it -> it.strategy().name()).orElse(""),
            result.search().map(Result.Search::options).orElse(Map.of()),
            !result.compliance().checks().isEmpty());
    return result.priced() instanceof Result.SystemSubject system
        ? ofSystem(system.assembly(), task)
        : new ComponentWork(result.subject().blueprint(), task)
            .millis(result.subject().policy().actsOnBelief());
  }

  /** It grows with the joint states, until there are so many that the parts are taken apart. */
  static double ofSystem(Assembly assembly, Assignment task) {
    double joint = 1;
    for (Assembly.Part part : assembly.parts()) {
      int states = part.blueprint().wearing().conditions();
      for (int state = 1; state < states; state++) {
        joint *= 1 + (double) part.count() / state;
      }
    }
    double work = 10 + joint / 20;
    if (joint > FEW_JOINT_STATES) {
      List<Group> groups = new Plant(assembly, task.objective()).groups();
      Double asked = task.options().get("exact");
      boolean exact =
          asked == null
              ? JointSpace.areQuick(groups, task.required() ? SYSTEM_SOLVES_IF_REQUIRED : 1)
              : asked != 0 && JointSpace.fit(groups);
      work = exact ? work + 5e-4 * JointSpace.effort(groups) : 3000 + 10 * groups.size();
    }
    return !task.searches() ? work / 3 : task.required() ? SYSTEM_SOLVES_IF_REQUIRED * work : work;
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
