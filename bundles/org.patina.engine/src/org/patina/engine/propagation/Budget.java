package org.patina.engine.propagation;

import org.patina.engine.chain.Cancelling;

/** Counts work, so that answers never depend on the clock. A unit is about one chance moved on. */
final class Budget {
  private long spent;
  private long limit = Long.MAX_VALUE;

  /** Starts counting from 0. */
  void allow(long units) {
    spent = 0;
    limit = units;
  }

  long spent() {
    return spent;
  }

  void spend(long units) {
    spent += units;
    if (spent > limit) {
      throw new OutOfReach();
    }
    Cancelling.check();
  }
}
