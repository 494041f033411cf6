package org.patina.fit.graph;

/** A number for each arrow of one kind: a weighted sum of neighbouring rows of the inputs. */
final class Blend {
  private static final double[] ONE = {1};

  final Graph.Arrows arrows;
  final double[] values;
  private final int offset;
  private final double[] weights;

  /** One row as it stands. */
  Blend(Graph.Arrows arrows, double[] inputs, int offset) {
    this(arrows, inputs, offset, ONE);
  }

  Blend(Graph.Arrows arrows, double[] inputs, int offset, double[] weights) {
    this.arrows = arrows;
    this.offset = offset;
    this.weights = weights;
    values = new double[arrows.count];
    for (int arrow = 0; arrow < values.length; arrow++) {
      double sum = 0;
      for (int row = 0; row < weights.length; row++) {
        sum += weights[row] * inputs[offset + row * values.length + arrow];
      }
      // A curve through the rates may dip below 0 where one of them jumps.
      values[arrow] = sum > 0 ? sum : 0;
    }
  }

  /** The total of the arrows that leave each state. */
  double[] leaving(int size) {
    double[] totals = new double[size];
    for (int arrow = 0; arrow < values.length; arrow++) {
      totals[arrows.from[arrow]] += values[arrow];
    }
    return totals;
  }

  /** Hands a derivative by one of the values on to the inputs. */
  void credit(int arrow, double slope, Slopes slopes) {
    for (int row = 0; row < weights.length; row++) {
      slopes.inputs[offset + row * values.length + arrow] += weights[row] * slope;
    }
  }
}
