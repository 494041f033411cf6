package org.patina.solver.belief;

import java.util.function.ObjDoubleConsumer;

/**
 * Writes a belief as a mixture of the corners of its cell in Freudenthal's triangulation, the grid
 * of Lovejoy's bounds. In the coordinates "chance of this state or a later one" the cells are the
 * parts of a cube, one for each order of the coordinates.
 */
final class Simplex {
  private final int states;
  private final double[] tails;
  private final double[] rests;
  private final int[] order;
  private final double[] corner;

  Simplex(int states) {
    this.states = states;
    tails = new double[states + 1];
    rests = new double[states];
    order = new int[states];
    corner = new double[states];
  }

  /** Gives each corner with its share; the grid has {@code cells} along each edge. */
  void spread(double[] belief, int cells, ObjDoubleConsumer<double[]> each) {
    double tail = 0;
    for (int state = states - 1; state > 0; state--) {
      tail = Math.min(cells, tail + belief[state] * cells);
      tails[state] = Math.floor(tail);
      rests[state] = tail - tails[state];
    }
    tails[0] = cells;
    for (int state = 1; state < states; state++) {
      int at = state;
      for (; at > 1 && rests[order[at - 1]] < rests[state]; at--) {
        order[at] = order[at - 1];
      }
      order[at] = state;
    }
    double above = 1;
    for (int at = 1; at <= states; at++) {
      double below = at < states ? rests[order[at]] : 0;
      if (above > below) {
        for (int state = 0; state < states; state++) {
          corner[state] = (tails[state] - tails[state + 1]) / cells;
        }
        each.accept(corner, above - below);
      }
      if (at < states) {
        tails[order[at]]++;
      }
      above = below;
    }
  }
}
