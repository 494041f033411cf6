package org.patina.engine.horizon;

import org.patina.engine.chain.Spread;
import org.patina.engine.deterioration.Passage;
import org.patina.engine.evaluation.Tally;

/**
 * Takes down what follows a decision. Under discounting each figure carries the weight of its
 * moment.
 */
interface Books {
  /** Something that happens at a point, or has accrued up to it. */
  void count(int point, Tally tally, double amount);

  /** Reaches the horizon. The end cost is counted apart from this. */
  default void end(Spread conditions, double weight, boolean stopped) {}

  /** The first point, from this one on, at which to take stock of what is under way. */
  default int stocktaking(int point) {
    return Integer.MAX_VALUE;
  }

  /** Is running at a stocktaking. */
  default void running(int point, Spread conditions, double weight) {}

  /** Has gone from one passage to a later one by a point. The difference holds the new failures. */
  default void wore(int point, Passage before, Passage after, double weight) {}

  /** Is stopped at a stocktaking. */
  default void stopped(int point, double weight) {}
}
