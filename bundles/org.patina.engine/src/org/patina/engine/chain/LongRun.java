package org.patina.engine.chain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Where a chain settles, and what it earns there. The chain may be periodic, and may have several
 * closed groups.
 */
public final class LongRun {
  /** Beyond this many visits between two to the anchor, relative values start to lose digits. */
  private static final double RARE_ANCHOR = 1e3;

  private static final int ANCHOR_MOVES = 8;

  private final Spread[] rows;
  private final List<int[]> groups;
  private final int[] anchors;
  private final Elimination untilAnchor;
  private final double[] visits;

  /** Each row holds the chances of the next node, and sums to 1. */
  public LongRun(Spread[] rows) {
    Cancelling.check();
    Allowance.spend(rows);
    this.rows = rows.clone();
    Structure structure = new Structure(rows);
    groups = structure.closedGroups();
    anchors = new int[groups.size()];
    for (int group = 0; group < anchors.length; group++) {
      anchors[group] = groups.get(group)[0];
    }
    Elimination elimination;
    double[] between;
    int moves = 0;
    do {
      BitSet stops = new BitSet();
      for (int anchor : anchors) {
        stops.set(anchor);
      }
      elimination = new Elimination(rows, structure, new double[rows.length], stops);
      between = visitsPerRound(elimination);
    } while (moves++ < ANCHOR_MOVES && movedAnchors(between));
    untilAnchor = elimination;
    visits = between;
  }

  /** The closed groups, in one of which the chain ends up. */
  public List<int[]> groups() {
    return groups;
  }

  /** The mean of {@code reward} over one round of a group. Only ratios of these have a meaning. */
  public double perRound(int group, IntToDoubleFunction reward) {
    double sum = 0;
    for (int node : groups.get(group)) {
      sum += visits[node] * reward.applyAsDouble(node);
    }
    return sum;
  }

  /** The mean number of visits to a node in one round of its group. */
  public double visits(int node) {
    return visits[node];
  }

  /** The chance of ending up in each group. */
  public double[] chancesFrom(int start) {
    double[] chances = new double[anchors.length];
    if (anchors.length == 1) {
      chances[0] = 1;
      return chances;
    }
    double[] arrivals = new double[rows.length];
    arrivals[start] = 1;
    double[] onTheWay = untilAnchor.visits(arrivals);
    for (int node = 0; node < rows.length; node++) {
      for (int entry = 0; entry < rows[node].size(); entry++) {
        arrivals[rows[node].node(entry)] += onTheWay[node] * rows[node].weight(entry);
      }
    }
    Arrays.setAll(chances, group -> arrivals[anchors[group]]);
    return chances;
  }

  /** The expected long-run cost per time unit from each node. */
  public double[] gains(double[] costs, double[] times) {
    double[] gains = new double[rows.length];
    double[] own = new double[anchors.length];
    Arrays.setAll(
        own, group -> perRound(group, node -> costs[node]) / perRound(group, node -> times[node]));
    if (anchors.length == 1) {
      Arrays.fill(gains, own[0]);
      return gains;
    }
    double[] atAnchor = new double[rows.length];
    for (int group = 0; group < anchors.length; group++) {
      atAnchor[anchors[group]] = own[group];
    }
    for (int node = 0; node < rows.length; node++) {
      for (int entry = 0; entry < rows[node].size(); entry++) {
        gains[node] += rows[node].weight(entry) * atAnchor[rows[node].node(entry)];
      }
    }
    double[] expected = untilAnchor.totals(gains);
    for (int group = 0; group < anchors.length; group++) {
      for (int node : groups.get(group)) {
        expected[node] = own[group];
      }
    }
    return expected;
  }

  /** What starting from each node costs beyond its gain, relative to one node of each group. */
  public double[] relativeValues(double[] costs, double[] times, double[] gains) {
    double[] excess = new double[rows.length];
    for (int node = 0; node < excess.length; node++) {
      excess[node] = costs[node] - gains[node] * times[node];
    }
    return untilAnchor.totals(excess);
  }

  private double[] visitsPerRound(Elimination elimination) {
    double[] start = new double[rows.length];
    for (int anchor : anchors) {
      for (int entry = 0; entry < rows[anchor].size(); entry++) {
        start[rows[anchor].node(entry)] += rows[anchor].weight(entry);
      }
    }
    double[] between = elimination.visits(start);
    for (int anchor : anchors) {
      between[anchor] = 1;
    }
    return between;
  }

  private boolean movedAnchors(double[] between) {
    boolean moved = false;
    for (int group = 0; group < anchors.length; group++) {
      double most = RARE_ANCHOR;
      for (int node : groups.get(group)) {
        if (between[node] > most) {
          most = between[node];
          anchors[group] = node;
          moved = true;
        }
      }
    }
    return moved;
  }
}
