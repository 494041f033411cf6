package org.patina.solver.belief;

import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;

/**
 * Writes a belief as a mixture of points of a grid, at most one for each state.
 *
 * <p>A belief is a list of chances "given this state or a later one, it is a later one". Each is
 * rounded up in a part of the mixture and down in the rest, so that the mean stays what it was. The
 * grid is even in the arcsine of their roots, and so finest near 0 and 1, where a given change says
 * the most. The parts that are least worn so far are rounded up, so that the roundings cancel.
 */
final class Grid {
  private static final int MOST_CELLS = 1 << 14;

  /** The chances on the finest grid. */
  private static final double[] MARKS =
      IntStream.rangeClosed(0, MOST_CELLS)
          .mapToDouble(mark -> Math.pow(Math.sin(Math.PI / 2 * mark / MOST_CELLS), 2))
          .toArray();

  private final int states;

  /** Up to the state at hand, where each holds the chance of that state or a later one. */
  private final double[][] points;

  private final double[] shares;
  private final double[] tails;

  Grid(int states) {
    this.states = states;
    points = new double[states][states];
    shares = new double[states];
    tails = new double[states + 1];
  }

  /** Gives each point with its share. */
  void spread(double[] belief, double cells, ObjDoubleConsumer<double[]> each) {
    for (int state = states - 1; state >= 0; state--) {
      tails[state] = tails[state + 1] + belief[state];
    }
    points[0][0] = 1;
    shares[0] = 1;
    for (int state = 0; state + 1 < states; state++) {
      double later = tails[state] > 0 ? tails[state + 1] / tails[state] : 0;
      // Powers of 2 share their points.
      double wanted = Math.min(MOST_CELLS, cells * Math.sqrt(tails[state]));
      int width = MOST_CELLS / Integer.highestOneBit(Math.max(1, (int) wanted));
      int mark = 0;
      for (int half = MOST_CELLS / 2; half >= width; half /= 2) {
        mark += MARKS[mark + half] <= later ? half : 0;
      }
      double low = MARKS[mark];
      double high = MARKS[mark + width];
      sortBy(state);
      round(state, low, high, Math.max(0, (later - low) / (high - low)) * tails[state]);
    }
    for (int part = 0; part < states; part++) {
      if (shares[part] > 0) {
        each.accept(points[part], shares[part]);
      }
    }
  }

  /** Rounds up so much of the chance of this state or a later one, which cuts one part in two. */
  private void round(int state, double low, double high, double amount) {
    int added = state + 1;
    int cut = 0;
    double left = amount;
    for (; cut < state && left >= shares[cut] * points[cut][state]; cut++) {
      left -= shares[cut] * points[cut][state];
    }
    System.arraycopy(points[cut], 0, points[added], 0, states);
    shares[added] = left > 0 ? Math.min(shares[cut], left / points[cut][state]) : 0;
    shares[cut] -= shares[added];
    for (int part = 0; part <= added; part++) {
      double tail = points[part][state];
      points[part][state + 1] = tail * (part < cut || part == added ? high : low);
      points[part][state] = tail - points[part][state + 1];
    }
  }

  private void sortBy(int state) {
    for (int part = 1; part <= state; part++) {
      for (int at = part; at > 0 && points[at][state] < points[at - 1][state]; at--) {
        double[] point = points[at];
        points[at] = points[at - 1];
        points[at - 1] = point;
        double share = shares[at];
        shares[at] = shares[at - 1];
        shares[at - 1] = share;
      }
    }
  }
}
