package org.patina.engine.propagation;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The ages, or the amounts of wear, from which a fleet is followed. Others lie between two. */
final class Axis {
  final double[] nodes;
  private final boolean exact;

  private Axis(double[] nodes, boolean exact) {
    this.nodes = nodes;
    this.exact = exact;
  }

  /**
   * All the values if there are {@code few}; else some at even ranks and some at even distances.
   */
  static Axis of(double[] distinct, int few, int most) {
    if (distinct.length <= Math.max(few, most)) {
      return new Axis(distinct, true);
    }
    int parts = most / 2;
    int last = distinct.length - 1;
    DoubleStream ranks =
        IntStream.rangeClosed(0, parts)
            .mapToDouble(it -> distinct[(int) ((long) it * last / parts)]);
    DoubleStream even =
        IntStream.range(1, parts)
            .mapToDouble(it -> distinct[0] + (distinct[last] - distinct[0]) * it / parts);
    return new Axis(distinct(DoubleStream.concat(ranks, even)), false);
  }

  /** In order, and without those that only rounding tells apart. */
  static double[] distinct(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int kept = 0;
    for (double value : sorted) {
      if (kept == 0 || value > sorted[kept - 1] * (1 + Planner.SAME)) {
        sorted[kept++] = value;
      }
    }
    return Arrays.copyOf(sorted, kept);
  }

  int below(double value) {
    int found = Arrays.binarySearch(nodes, value);
    return Math.max(0, found >= 0 ? found : -found - 2);
  }

  /** How much of a value goes to the node above, so that its mean is kept. */
  double share(int below, double value) {
    return exact || below == nodes.length - 1
        ? 0
        : (value - nodes[below]) / (nodes[below + 1] - nodes[below]);
  }
}
