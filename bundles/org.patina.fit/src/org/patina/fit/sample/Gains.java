package org.patina.fit.sample;

import java.util.Arrays;
import org.patina.fit.Histories;

/** The wear gained from each visit to the next. */
final class Gains {
  /** Measures this close, for their size, are the same. */
  private static final double SAME = 1e-13;

  private final Histories histories;
  private final int[] visits;
  private final int[] owners;
  private final double[] amounts;

  Gains(Histories histories, boolean rises) {
    this.histories = histories;
    int[] later = new int[histories.visits()];
    int[] owner = new int[later.length];
    int count = 0;
    for (int history = 0; history < histories.count(); history++) {
      for (int visit = histories.start(history) + 1;
          visit < histories.start(history + 1);
          visit++) {
        later[count] = visit;
        owner[count++] = history;
      }
    }
    visits = Arrays.copyOf(later, count);
    owners = Arrays.copyOf(owner, count);
    amounts = new double[count];
    for (int gain = 0; gain < count; gain++) {
      double change = after(gain) - before(gain);
      amounts[gain] =
          Math.abs(change) <= SAME * Math.abs(after(gain)) ? 0 : rises ? change : -change;
    }
  }

  int count() {
    return amounts.length;
  }

  double amount(int gain) {
    return amounts[gain];
  }

  double from(int gain) {
    return histories.age(visits[gain] - 1);
  }

  double to(int gain) {
    return histories.age(visits[gain]);
  }

  /** The measure at the earlier visit. */
  double before(int gain) {
    return histories.finding(visits[gain] - 1);
  }

  double after(int gain) {
    return histories.finding(visits[gain]);
  }

  String asset(int gain) {
    return histories.asset(owners[gain]);
  }

  int row(int gain) {
    return histories.row(visits[gain]);
  }

  boolean anyZero() {
    return Arrays.stream(amounts).anyMatch(amount -> amount == 0);
  }

  boolean anyNegative() {
    return Arrays.stream(amounts).anyMatch(amount -> amount < 0);
  }

  /**
   * The grid to which the measures were rounded, or 0 if they show none. A few finer readings do
   * not count.
   */
  double grid() {
    double[] sizes = Arrays.stream(amounts).filter(amount -> amount > 0).sorted().toArray();
    if (sizes.length == 0) {
      return 0;
    }
    double small = sizes[sizes.length / 50];
    for (int parts = 1; parts <= 1000; parts++) {
      double grid = small / parts;
      int strays = 0;
      for (int i = sizes.length - 1; i >= 0 && strays <= sizes.length / 50; i--) {
        strays += Math.abs(sizes[i] / grid - Math.rint(sizes[i] / grid)) > 1e-5 ? 1 : 0;
      }
      if (strays <= sizes.length / 50) {
        return grid;
      }
    }
    return 0;
  }

  /** The least gain that shows; 0 if there is none. */
  double least() {
    return Arrays.stream(amounts).filter(amount -> amount > 0).min().orElse(0);
  }
}
