package org.patina.engine.system;

import java.util.Arrays;

/**
 * A sparse matrix that acts along one axis of an array. Rows may share their lists of columns and
 * of weights. In each method, {@code inner} and {@code outer} are the sizes of all faster and all
 * slower axes.
 */
final class Stencil {
  final int rows;
  final int columns;

  /** Where each row's columns begin in {@link #targets}. */
  final int[] starts;

  final int[] targets;

  /** Chances or costs. */
  final double[][] weights;

  Stencil(int rows, int columns, int targets) {
    this.rows = rows;
    this.columns = columns;
    this.targets = new int[targets];
    starts = new int[rows];
    weights = new double[rows][];
  }

  /** Gives each row the mean of the values of its columns. */
  void pull(double[] from, double[] to, int inner, int outer) {
    for (int block = 0; block < outer; block++) {
      int base = block * columns;
      for (int row = 0; row < rows; row++) {
        double[] chances = weights[row];
        int start = starts[row];
        int into = (block * rows + row) * inner;
        if (inner == 1) {
          double sum = 0;
          for (int entry = 0; entry < chances.length; entry++) {
            sum += chances[entry] * from[base + targets[start + entry]];
          }
          to[into] = sum;
          continue;
        }
        Arrays.fill(to, into, into + inner, 0);
        for (int entry = 0; entry < chances.length; entry++) {
          add(from, (base + targets[start + entry]) * inner, to, into, inner, chances[entry]);
        }
      }
    }
  }

  /** Spreads each row's mass over its columns. */
  void push(double[] from, double[] to, int inner, int outer) {
    Arrays.fill(to, 0, outer * columns * inner, 0);
    for (int block = 0; block < outer; block++) {
      int base = block * columns;
      for (int row = 0; row < rows; row++) {
        double[] chances = weights[row];
        int start = starts[row];
        int source = (block * rows + row) * inner;
        if (inner > 1) {
          for (int entry = 0; entry < chances.length; entry++) {
            add(from, source, to, (base + targets[start + entry]) * inner, inner, chances[entry]);
          }
        } else if (from[source] != 0) {
          double mass = from[source];
          for (int entry = 0; entry < chances.length; entry++) {
            to[base + targets[start + entry]] += chances[entry] * mass;
          }
        }
      }
    }
  }

  private static void add(
      double[] from, int source, double[] to, int into, int length, double times) {
    for (int at = 0; at < length; at++) {
      to[into + at] += times * from[source + at];
    }
  }

  /** Gives each row its least cost plus value, and notes the first entry that has it. */
  void least(double[] from, double[] to, char[] chosen, int inner, int outer, double scale) {
    Arrays.fill(to, 0, outer * rows * inner, Double.POSITIVE_INFINITY);
    for (int block = 0; block < outer; block++) {
      for (int row = 0; row < rows; row++) {
        double[] costs = weights[row];
        int into = (block * rows + row) * inner;
        for (int entry = 0; entry < costs.length; entry++) {
          int source = (block * columns + targets[starts[row] + entry]) * inner;
          double cost = scale * costs[entry];
          for (int at = 0; at < inner; at++) {
            double value = cost + from[source + at];
            if (value < to[into + at]) {
              to[into + at] = value;
              chosen[into + at] = (char) entry;
            }
          }
        }
      }
    }
  }
}
