package org.patina.engine.horizon;

import org.patina.engine.Refusal;
import org.patina.engine.chain.Cancelling;

/** Counts work, so that too large a job is refused alike on every machine. */
final class Effort {
  /** Some tens of seconds. A unit is one multiplication and what goes with it. */
  static final long MOST = 6_000_000_000L;

  /** Of the figures that one pass keeps in memory. */
  static final long MOST_KEPT = 30_000_000;

  /** The work of following one decision, apart from where it leads. */
  static final int DECISION = 30;

  private long spent;
  private long limit = MOST;

  static Refusal tooMuch() {
    return new Refusal(
        "There are too many steps, ages and conditions to follow up to this horizon. Use a longer `step`, fewer conditions or a shorter horizon; over a long one, `minimize average cost` or `discounted cost` gives much the same policy.");
  }

  /** Starts a job that may take so much. */
  void allow(long work) {
    Cancelling.check();
    limit = spent + work;
  }

  void spend(long work) {
    spent += work;
    if (spent > limit) {
      throw tooMuch();
    }
  }

  long spent() {
    return spent;
  }
}
