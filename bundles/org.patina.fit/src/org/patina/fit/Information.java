package org.patina.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The observed information at a point: how sharply the surface bends there. It is inverted for as
 * many parameters as it tells apart, and says for which of them it is not to be trusted.
 */
final class Information {
  /** Below this share of its own bend, a parameter is all but a combination of others. */
  private static final double DEPENDENT = 1e-4;

  /** On a logarithmic axis this makes an interval whose ends lie 2500 times apart. */
  private static final double WIDEST_ERROR = 2;

  private final Surface surface;
  private final Point point;
  private final int[] free;
  private final double[] widths;
  private final double[] slopes;
  private final double[] bends;

  /** Scaled to a unit diagonal, and then swept: minus the inverse, for those that are inverted. */
  private final double[][] swept;

  private final List<Integer> inverted = new ArrayList<>();
  private final BitSet idle = new BitSet();
  private final BitSet doubtful = new BitSet();
  private final double[] errors;

  Information(Surface surface, Point point, double[] guessedWidths) {
    this.surface = surface;
    this.point = point;
    free = surface.free(point, -1);
    widths = Widths.close(surface, point, free, guessedWidths);
    slopes = surface.slopes(point, free, widths);
    double[][] columns = new double[free.length][];
    Arrays.setAll(columns, this::column);
    bends = new double[free.length];
    Arrays.setAll(bends, k -> columns[k][k]);
    swept = new double[free.length][free.length];
    for (int k = 0; k < free.length; k++) {
      idle.set(free[k], !(bends[k] * widths[free[k]] * widths[free[k]] > 1e-4));
    }
    for (int i = 0; i < free.length; i++) {
      for (int j = 0; j < free.length; j++) {
        if (!idle.get(free[i]) && !idle.get(free[j])) {
          swept[i][j] = (columns[i][j] + columns[j][i]) / 2 / Math.sqrt(bends[i] * bends[j]);
        }
      }
    }
    errors = widths.clone();
    invert();
    doubt();
  }

  double[] widths() {
    return widths;
  }

  /** The standard error on the parameter's axis; if it is not inverted, only its width. */
  double error(int parameter) {
    return errors[parameter];
  }

  /** The standard error, kept within reason where it is in doubt. */
  double pace(int parameter) {
    return doubtful.get(parameter)
        ? Math.min(errors[parameter], 3 * widths[parameter])
        : errors[parameter];
  }

  /** Whether a move of this parameter alone changes next to nothing. */
  boolean isIdle(int parameter) {
    return idle.get(parameter);
  }

  /** Those whose standard error does not describe the surface. */
  BitSet doubtful() {
    return (BitSet) doubtful.clone();
  }

  /** What a step of Newton's method promises to gain. */
  double promise() {
    double[] step = step();
    double sum = 0;
    for (int k = 0; k < free.length; k++) {
      sum += step[k] * slopes[k] / 2;
    }
    return sum;
  }

  /** The point after a share of that step. */
  Point stepped(double share) {
    double[] step = step();
    double[] place = point.place().clone();
    for (int k = 0; k < free.length; k++) {
      place[free[k]] += share * step[k];
    }
    return surface.at(place, point.walls());
  }

  private double[] step() {
    double[] step = new double[free.length];
    for (int i : inverted) {
      for (int j : inverted) {
        step[i] -= swept[i][j] * slopes[j] / Math.sqrt(bends[i] * bends[j]);
      }
    }
    return step;
  }

  private double[] column(int k) {
    int parameter = free[k];
    double step = 0.01 * widths[parameter];
    step = surface.axis(parameter).isLogarithmic() ? Math.min(step, 2e-3) : step;
    double[] above = surface.slopesAside(point, parameter, step, free, widths);
    double[] below = surface.slopesAside(point, parameter, -step, free, widths);
    double distance = above.length > 0 && below.length > 0 ? 2 * step : step;
    double[] column = new double[free.length];
    for (int i = 0; i < free.length; i++) {
      column[i] =
          ((below.length > 0 ? below : slopes)[i] - (above.length > 0 ? above : slopes)[i])
              / distance;
    }
    return column;
  }

  /** Gauss-Jordan sweeps, each on the parameter that the earlier ones explain least. */
  private void invert() {
    while (true) {
      int next = -1;
      for (int k = 0; k < free.length; k++) {
        if (swept[k][k] > DEPENDENT && (next < 0 || swept[k][k] > swept[next][next])) {
          next = k;
        }
      }
      if (next < 0) {
        break;
      }
      double pivot = swept[next][next];
      double[] row = swept[next].clone();
      for (int i = 0; i < free.length; i++) {
        for (int j = 0; j < free.length; j++) {
          swept[i][j] -= row[i] * row[j] / pivot;
        }
      }
      for (int i = 0; i < free.length; i++) {
        swept[i][next] = row[i] / pivot;
        swept[next][i] = row[i] / pivot;
      }
      swept[next][next] = -1 / pivot;
      inverted.add(next);
    }
    inverted.forEach(k -> errors[free[k]] = Math.sqrt(-swept[k][k] / bends[k]));
  }

  private void doubt() {
    doubtful.set(0, surface.size());
    for (int k : inverted) {
      // A flat ridge that curves looks a little bent, and a signed axis has no widest error.
      double mostInflation = surface.axis(free[k]).isLogarithmic() ? 1 / DEPENDENT : 300;
      doubtful.set(free[k], -swept[k][k] > mostInflation || !isParabolic(k) || isEntangled(k));
    }
  }

  private boolean isParabolic(int k) {
    int parameter = free[k];
    double reach = 2 * errors[parameter];
    double place = point.place()[parameter];
    if (!surface.supports(point.with(parameter, place - reach))
        || !surface.supports(point.with(parameter, place + reach))) {
      return false;
    }
    // The width was measured with a long step and the bend with a short one; a kink parts them.
    double agreement = bends[k] * widths[parameter] * widths[parameter];
    if (surface.axis(parameter).isLogarithmic()) {
      return errors[parameter] < WIDEST_ERROR
          && agreement < 2
          && (agreement > 0.5 || widths[parameter] >= 1);
    }
    double stride = 2 * widths[parameter];
    Point aside =
        surface.moved(point, parameter, stride).orHigher(surface.moved(point, parameter, -stride));
    return agreement > 0.5 && agreement < 2 && point.height() - aside.height() > 0.5;
  }

  /** Whether it is part of a combination that stands in for a parameter that is not inverted. */
  private boolean isEntangled(int k) {
    for (int other = 0; other < free.length; other++) {
      double part = Math.abs(swept[k][other]);
      double rest = swept[other][other];
      if (!inverted.contains(other)
          && (part > 1e-3 || (rest > 1e-6 && part * part > 0.01 * rest))) {
        return true;
      }
    }
    return false;
  }
}
