package org.patina.engine.deterioration;

/**
 * What passages are worth, without listing where they lead. A search that tries hundreds of times
 * in each of hundreds of conditions could not afford those lists.
 */
public interface Preview {
  /** With fewer, the lists are short enough. */
  int FEWEST_CONDITIONS = 30;

  /**
   * What each part of a {@link Passage} is worth.
   *
   * @param unseen by condition
   * @param shown by condition
   * @param exposure the worth of one unit of each figure
   */
  @SuppressWarnings("ArrayRecordComponent") // Read in the innermost loop, and never compared.
  record Worths(double[] unseen, double[] shown, Exposure exposure) {
    double of(Exposure spent) {
      return spent.uptime() * exposure.uptime()
          + spent.runningCost() * exposure.runningCost()
          + spent.failedTime() * exposure.failedTime()
          + spent.failedCost() * exposure.failedCost();
    }

    /** Of a passage whose unseen ends are worth {@code afterwards}. */
    double of(Passage passage, double[] afterwards) {
      return of(passage.exposure()) + passage.shown().dot(shown) + passage.unseen().dot(afterwards);
    }
  }

  /** The worth of {@link Dynamics#run}; NaN where the passage itself must be asked for. */
  double worth(int condition, double time);

  /** The weight of all that does not end where it began. Ways back there may count as leaving. */
  double leaving(int condition, double time);
}
