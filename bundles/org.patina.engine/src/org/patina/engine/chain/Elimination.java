package org.patina.engine.chain;

import java.util.Arrays;
import java.util.BitSet;
import org.patina.engine.Refusal;

/**
 * Solves {@code x = b + P x} over the nodes of a chain that lie before some stopping nodes.
 *
 * <p>This is sparse Gaussian elimination in the form of Grassmann, Taksar and Heyman: a pivot is
 * the sum of the ways out of a node, never one minus the chance of staying. In depth-first
 * postorder only the targets of loops fill in, so a chain that mostly wears one way costs one pass.
 * If a large sparse chain fills in all the same, it is done again in a {@link Band}.
 */
public final class Elimination {
  private static final long MOST_ENTRIES = 30_000_000;

  private static final int FEWEST_FOR_A_BAND = 1000;

  /** A chain is sparse with up to so many links a node. */
  private static final int SPARSE = 20;

  /** So many products a node are not worth a look for a better order. */
  private static final int CHEAP = 500;

  private final int size;
  private final int[] order;
  private final Spread[] earlier;
  private final Spread[] later;
  private final double[] pivot;
  private long products;

  /**
   * Factors the chain.
   *
   * @param leak the chance of leaving the chain from each node
   * @param stops nodes at which the walk ends; from every other, a stop or a leak must be reachable
   */
  public Elimination(Spread[] rows, Structure structure, double[] leak, BitSet stops) {
    size = rows.length;
    order = new int[size - stops.cardinality()];
    int placed = 0;
    for (int node : structure.postorder()) {
      if (!stops.get(node)) {
        order[placed++] = node;
      }
    }
    earlier = new Spread[order.length];
    later = new Spread[order.length];
    pivot = new double[order.length];
    if (!factor(rows, leak, stops, isLargeAndSparse(rows))) {
      factor(rows, leak, stops, false);
    }
  }

  private static boolean isLargeAndSparse(Spread[] rows) {
    return rows.length >= FEWEST_FOR_A_BAND
        && Arrays.stream(rows).mapToLong(Spread::size).sum() <= (long) SPARSE * rows.length;
  }

  /** False if it has given up, and put a better {@link #order} in place. */
  private boolean factor(Spread[] rows, double[] leak, BitSet stops, boolean mayReorder) {
    Band band = null;
    int[] rank = new int[size];
    Arrays.fill(rank, -1);
    for (int at = 0; at < order.length; at++) {
      rank[order[at]] = at;
    }
    double[] exit = new double[order.length];
    double[] work = new double[order.length];
    BitSet filled = new BitSet(order.length);
    long entries = 0;
    for (int at = 0; at < order.length; at++) {
      Spread row = rows[order[at]];
      exit[at] = leak[order[at]];
      int first = order.length;
      for (int entry = 0; entry < row.size(); entry++) {
        int to = rank[row.node(entry)];
        if (to < 0) {
          exit[at] += row.weight(entry);
        } else {
          work[to] += row.weight(entry);
          filled.set(to);
          first = Math.min(first, to);
        }
      }
      eliminate(at, first, work, filled, exit);
      entries += earlier[at].size() + later[at].size();
      if (products > (long) CHEAP * size) {
        Cancelling.check();
        band = mayReorder && band == null ? new Band(rows, stops) : band;
        if (band != null && (products > band.work() / 4 || entries > MOST_ENTRIES)) {
          System.arraycopy(band.order(), 0, order, 0, order.length);
          return false;
        }
      }
      if (entries > MOST_ENTRIES) {
        throw new Refusal(
            "The conditions lead back to each other in too many ways to be solved exactly."
                + " Use fewer states or levels.");
      }
    }
    return true;
  }

  private void eliminate(int at, int first, double[] work, BitSet filled, double[] exit) {
    var before = new Spread.Builder();
    var after = new Spread.Builder();
    for (int to = filled.nextSetBit(first); to >= 0; to = filled.nextSetBit(to + 1)) {
      if (to < at) {
        double visits = work[to] / pivot[to];
        before.add(to, visits);
        exit[at] += visits * exit[to];
        Spread onward = later[to];
        products += onward.size();
        for (int entry = 0; entry < onward.size(); entry++) {
          int node = onward.node(entry);
          if (work[node] == 0) {
            filled.set(node);
          }
          work[node] += visits * onward.weight(entry);
        }
      } else if (to > at) {
        after.add(to, work[to]);
      }
      work[to] = 0;
    }
    filled.clear();
    earlier[at] = before.build();
    later[at] = after.build();
    pivot[at] = Math.max(exit[at] + later[at].total(), Double.MIN_NORMAL);
  }

  /** The expected sum of {@code rewards} from each node until the walk ends; 0 at the stops. */
  public double[] totals(double[] rewards) {
    double[] values = new double[order.length];
    for (int at = 0; at < order.length; at++) {
      values[at] = rewards[order[at]] + earlier[at].dot(values);
    }
    for (int at = order.length - 1; at >= 0; at--) {
      values[at] = (values[at] + later[at].dot(values)) / pivot[at];
    }
    return byNode(values);
  }

  /** The expected visits to each node until the walk ends, from these starting weights. */
  double[] visits(double[] start) {
    double[] values = new double[order.length];
    for (int at = 0; at < order.length; at++) {
      values[at] = start[order[at]];
    }
    for (int at = 0; at < order.length; at++) {
      values[at] /= pivot[at];
      push(later[at], values[at], values);
    }
    for (int at = order.length - 1; at >= 0; at--) {
      push(earlier[at], values[at], values);
    }
    return byNode(values);
  }

  private static void push(Spread row, double weight, double[] values) {
    for (int entry = 0; entry < row.size(); entry++) {
      values[row.node(entry)] += weight * row.weight(entry);
    }
  }

  private double[] byNode(double[] byRank) {
    double[] values = new double[size];
    for (int at = 0; at < order.length; at++) {
      values[order[at]] = byRank[at];
    }
    return values;
  }
}
