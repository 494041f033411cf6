package org.patina.fit.graph;

import java.util.Arrays;

/**
 * A linear map of the chances of the states, with no negative entry. Nothing is ever subtracted on
 * the way forward, so even a tiny chance keeps its digits. Any number of threads may go forward and
 * backward at once.
 */
interface Passage {
  /** Overwrites {@code to}. What it puts where a state is not {@code wanted} has no meaning. */
  void forward(double[] from, double[] to, boolean[] wanted);

  /**
   * Turns the derivatives by the chances {@code after} into those by the chances {@code before},
   * which were {@code from}, and adds those by whatever the passage is made of to {@code slopes}.
   */
  void backward(double[] from, double[] after, double[] before, Slopes slopes);

  /** The same for the first passage of a run, where nobody needs what is put into {@code spare}. */
  default void backwardToStart(double[] from, double[] after, double[] spare, Slopes slopes) {
    backward(from, after, spare, slopes);
  }

  /** Goes forward in logarithms, which is slow but cannot underflow. For one thread only. */
  default double[] logs(double[] from, Graph graph) {
    double[] to = Logs.none(from.length);
    double[] unit = new double[from.length];
    double[] row = new double[from.length];
    for (int source = 0; source < from.length; source++) {
      if (from[source] > Logs.NEVER) {
        Arrays.fill(unit, 0);
        unit[source] = 1;
        forward(unit, row, graph.all);
        for (int target = 0; target < row.length; target++) {
          if (row[target] > 0) {
            to[target] = Logs.plus(to[target], from[source] + Math.log(row[target]));
          }
        }
      }
    }
    return to;
  }
}
