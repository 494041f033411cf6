package org.patina.fit;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.patina.engine.chain.Cancelling;

/** The log-likelihood over the axes of the search, and the walls at which it ends. */
final class Surface {
  private static final double NOWHERE = Double.NEGATIVE_INFINITY;

  private final Evidence evidence;
  private final Predicate<double[]> valid;
  private final Axis[] axes;

  /** Where the likelihood last gave its derivatives, and what it gave. */
  private double[] slopedPlace = {};

  private double slopedHeight;
  private double[] gradient = {};

  Surface(Evidence evidence, Predicate<double[]> valid, Axis[] axes) {
    this.evidence = evidence;
    this.valid = valid;
    this.axes = axes.clone();
  }

  int size() {
    return axes.length;
  }

  Axis axis(int parameter) {
    return axes[parameter];
  }

  double[] values(double[] place) {
    double[] values = new double[place.length];
    for (int i = 0; i < place.length; i++) {
      values[i] = axes[i].value(place[i]);
    }
    return values;
  }

  /** The parameters that neither lean on a wall nor are {@code held}, which may be -1. */
  int[] free(Point point, int held) {
    return IntStream.range(0, size()).filter(i -> i != held && point.walls()[i] == 0).toArray();
  }

  boolean allows(double[] place) {
    double[] values = values(place);
    return valid.test(values) && evidence.supports(values);
  }

  boolean supports(double[] place) {
    return evidence.supports(values(place));
  }

  /** The log-likelihood at values, not at a place. */
  double heightOf(double[] values) {
    Cancelling.check();
    double height = evidence.at(values);
    return Double.isFinite(height) ? height : NOWHERE;
  }

  Point at(double[] place) {
    return at(place, new int[size()]);
  }

  /** The point at a place, after the parameters that lean on walls have followed them. */
  Point at(double[] place, int[] walls) {
    Point point = new Point(place, walls, NOWHERE);
    if (!point.leans()) {
      return new Point(place, walls, heightOf(values(place)));
    }
    double[] moved = followed(place, walls);
    return moved.length == 0 ? point : new Point(moved, walls, heightOf(values(moved)));
  }

  /** The same, where the slopes are likely to be asked for next. */
  Point slopedAt(double[] place, int[] walls) {
    if (!(evidence instanceof Likelihood likelihood) || new Point(place, walls, NOWHERE).leans()) {
      return at(place, walls);
    }
    slope(likelihood, place);
    return new Point(place, walls, Double.isFinite(slopedHeight) ? slopedHeight : NOWHERE);
  }

  private void slope(Likelihood likelihood, double[] place) {
    if (!Arrays.equals(place, slopedPlace)) {
      Cancelling.check();
      gradient = new double[size()];
      slopedHeight = likelihood.at(values(place), gradient);
      slopedPlace = place;
    }
  }

  Point moved(Point from, int parameter, double by) {
    return at(from.with(parameter, from.place()[parameter] + by), from.walls());
  }

  /** The derivatives along the {@code free} axes; 0 where there is none. */
  double[] slopes(Point point, int[] free, double[] widths) {
    double[] known = knownSlopes(point, free);
    return known.length > 0
        ? known
        : Arrays.stream(free).mapToDouble(i -> difference(point, i, widths[i])).toArray();
  }

  /** The same a little to one side; empty if that place is not possible. */
  double[] slopesAside(Point from, int parameter, double by, int[] free, double[] widths) {
    double[] place = from.with(parameter, from.place()[parameter] + by);
    double[] known = knownSlopes(new Point(place, from.walls(), NOWHERE), free);
    if (known.length > 0) {
      return known;
    }
    Point aside = at(place, from.walls());
    return aside.isPossible()
        ? Arrays.stream(free).mapToDouble(i -> difference(aside, i, widths[i])).toArray()
        : new double[0];
  }

  /** Empty unless the likelihood itself gives them. */
  double[] knownSlopes(Point point, int[] free) {
    if (!(evidence instanceof Likelihood likelihood) || point.leans()) {
      return new double[0];
    }
    slope(likelihood, point.place());
    double[] slopes = new double[free.length];
    boolean sound = Double.isFinite(slopedHeight);
    for (int k = 0; k < free.length; k++) {
      slopes[k] = gradient[free[k]] * axes[free[k]].stretch(point.place()[free[k]]);
      sound &= Double.isFinite(slopes[k]);
    }
    return sound ? slopes : new double[0];
  }

  private double difference(Point point, int parameter, double width) {
    double step = Math.max(Math.ulp(point.place()[parameter]) * 16, 1e-3 * width);
    if (axes[parameter].isLogarithmic()) {
      step = Math.min(step, 1e-4);
    }
    Point above = moved(point, parameter, step);
    Point below = moved(point, parameter, -step);
    above = above.isPossible() ? above : point;
    below = below.isPossible() ? below : point;
    double slope =
        (above.height() - below.height()) / (above.place()[parameter] - below.place()[parameter]);
    return Double.isFinite(slope) ? slope : 0;
  }

  /** The last allowed place on the line from one that is allowed to one that is not. */
  double[] edge(double[] allowed, double[] beyond) {
    double[] inside = allowed;
    double[] outside = beyond;
    for (int halvings = 0; halvings < 54; halvings++) {
      double[] middle = new double[size()];
      for (int i = 0; i < middle.length; i++) {
        middle[i] = inside[i] + (outside[i] - inside[i]) / 2;
      }
      if (allows(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  /** Puts each leaning parameter back against its wall. Empty if a wall is gone. */
  private double[] followed(double[] place, int[] walls) {
    double[] moved = place;
    for (double back = 1e-9; !allows(moved); back *= 8) {
      if (back > 100) {
        return new double[0];
      }
      moved = place.clone();
      for (int i = 0; i < size(); i++) {
        moved[i] -= walls[i] * back * unit(i, place);
      }
    }
    for (int i = 0; i < size(); i++) {
      for (double out = 1e-15; walls[i] != 0; out *= 32) {
        double[] beyond = moved.clone();
        beyond[i] += walls[i] * out * unit(i, place);
        if (!allows(beyond)) {
          moved = out == 1e-15 ? moved : edge(moved, beyond);
          break;
        } else if (out > 100) {
          return new double[0];
        }
      }
    }
    return moved;
  }

  /** A length beside which the rounding of a place is small. */
  double unit(int parameter, double[] place) {
    return Math.max(axes[parameter].isLogarithmic() ? 1 : 1e-3, Math.abs(place[parameter]));
  }
}
