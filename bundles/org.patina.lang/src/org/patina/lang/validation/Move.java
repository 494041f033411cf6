package org.patina.lang.validation;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.patina.model.Remedy;
import org.patina.model.Repair;

/** What a sound rule does, with its values worked out. */
sealed interface Move {
  /** Runs unobserved until a failure shows. */
  record Waiting() implements Move {}

  /** Runs until the condition changes. */
  record Monitoring() implements Move {}

  /**
   * Inspects.
   *
   * @param moves the most moves that the component can make before the result is known
   */
  record Inspecting(int moves) implements Move {}

  /**
   * Repairs or replaces.
   *
   * @param outcomes for each starting condition, where it may lead
   * @param runsFirst for each condition, whether the component runs on during a delay
   */
  record Mending(Remedy remedy, IntFunction<List<Range>> outcomes, IntPredicate runsFirst)
      implements Move {
    /** Whether it may be done only so often. */
    boolean isLimited() {
      return remedy instanceof Repair repair && repair.getMaxTimes() != null;
    }
  }

  /** Runs unobserved for a time, and then replaces. */
  record Planning(Mending replacement) implements Move {}
}
