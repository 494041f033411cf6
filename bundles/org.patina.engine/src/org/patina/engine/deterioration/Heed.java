package org.patina.engine.deterioration;

/** What cuts a passage short. */
enum Heed {
  /** A failure that shows. */
  FAILURES,
  NOTHING,
  /** Any change of state. */
  CHANGES,
  /** Any failure, hidden or not; costs are left out. */
  END_OF_LIFE;

  /** The share of those entering a condition whose passage ends there. */
  double endsIn(Condition entered) {
    return switch (this) {
      case FAILURES -> entered instanceof Condition.Failed failed ? failed.noticed() : 0;
      case NOTHING -> 0;
      case CHANGES -> 1;
      case END_OF_LIFE -> entered.failed() ? 1 : 0;
    };
  }
}
