package org.patina.benchmarks;

import java.util.List;

/**
 * The textbook method for the least average cost of a monitored {@link SparseGraph}: relative value
 * iteration on the uniformised chain, in compressed rows, until the span of a change is small.
 */
final class ValueIteration {
  private final int working;
  private final double pace;
  private final int[] rowStarts;
  private final int[] targets;
  private final double[] chances;
  private final double[] staying;
  private final double[] costs;

  ValueIteration(SparseGraph graph) {
    working = graph.working;
    List<SparseGraph.Arrow> arrows = graph.arrows;
    double[] leaving = new double[working];
    rowStarts = new int[working + 1];
    double fastest = 0;
    for (int entry = 0; entry < arrows.size(); entry++) {
      int from = arrows.get(entry).from();
      rowStarts[from + 1] = entry + 1;
      leaving[from] += arrows.get(entry).rate();
      fastest = Math.max(fastest, leaving[from]);
    }
    pace = fastest;
    targets = arrows.stream().mapToInt(SparseGraph.Arrow::to).toArray();
    chances = arrows.stream().mapToDouble(arrow -> arrow.rate() / pace).toArray();
    staying = new double[working];
    costs = new double[working];
    for (int state = 0; state < working; state++) {
      staying[state] = 1 - leaving[state] / pace;
      costs[state] = graph.runningCost(state) / pace;
    }
  }

  /** The cost per time unit, to within this share of it. */
  double solve(double accuracy) {
    double[] values = new double[working + 1];
    double[] next = new double[working + 1];
    while (true) {
      values[working] = SparseGraph.FAILURE + SparseGraph.REPLACEMENT + values[0];
      double fromNew = runOn(0, values);
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int state = 0; state < working; state++) {
        next[state] = Math.min(runOn(state, values) - fromNew, SparseGraph.REPLACEMENT);
        double change = next[state] + fromNew - values[state];
        low = change < low ? change : low;
        high = change > high ? change : high;
      }
      if (high - low <= 2 * accuracy * low) {
        return pace * (low + high) / 2;
      }
      double[] spare = values;
      values = next;
      next = spare;
    }
  }

  private double runOn(int state, double[] values) {
    double sum = costs[state] + staying[state] * values[state];
    for (int entry = rowStarts[state]; entry < rowStarts[state + 1]; entry++) {
      sum += chances[entry] * values[targets[entry]];
    }
    return sum;
  }
}
