package org.patina.engine.horizon;

import org.patina.engine.blueprint.Inspection;
import org.patina.engine.policy.Decision;

/** What is about to happen to a component. */
sealed interface Task {
  Task DECIDE = new Decide();

  /** The condition is known, and the rules fire. */
  record Decide() implements Task {}

  /** An inspection stops it, and then a remedy is ordered or the rules fire. */
  record Look(Inspection inspection, Task then) implements Task {}

  /** A remedy is ordered. */
  record Order(Decision.Act act) implements Task {}

  /** The lead time of a remedy is over. */
  record Begin(Decision.Act act) implements Task {}
}
