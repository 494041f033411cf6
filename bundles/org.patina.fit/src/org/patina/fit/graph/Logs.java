package org.patina.fit.graph;

import java.util.Arrays;
import java.util.List;

/** Chances as their logarithms. */
final class Logs {
  static final double NEVER = Double.NEGATIVE_INFINITY;

  /** A plain chance below this may have lost terms to underflow. */
  static final double TINY = 1e-200;

  private Logs() {}

  static double[] none(int size) {
    double[] logs = new double[size];
    Arrays.fill(logs, NEVER);
    return logs;
  }

  static double[] surely(int state, int size) {
    double[] logs = none(size);
    logs[state] = 0;
    return logs;
  }

  static double plus(double one, double other) {
    double high = one > other ? one : other;
    double gap = (one > other ? other : one) - high;
    return gap > -40 ? high + Math.log(1 + Math.exp(gap)) : high;
  }

  static double total(double[] logs) {
    double total = NEVER;
    for (double log : logs) {
      total = plus(total, log);
    }
    return total;
  }

  static double[] through(double[] from, List<Passage> route, Graph graph) {
    double[] logs = from;
    for (Passage passage : route) {
      logs = passage.logs(logs, graph);
    }
    return logs;
  }
}
