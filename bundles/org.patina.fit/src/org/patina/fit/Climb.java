package org.patina.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Climbs to the nearest top by the quasi-Newton method of Broyden, Fletcher, Goldfarb and Shanno. A
 * parameter that runs into a wall leans on it while the others go on.
 */
final class Climb {
  /** The promised gain in log-likelihood below which a climb ends. */
  private static final double ENOUGH = 1e-8;

  /** On a logarithmic axis, so that a steep start does not fling a parameter onto a plateau. */
  private static final double LONGEST_STEP = 2;

  private static final double NEAR = Math.log(30);
  private static final int MOST_STAGES = 12;

  private final Surface surface;
  private final int held;
  private final Runnable onStep;
  private Point here;
  private double[] widths;
  private int[] free = {};
  private double[] slopes = {};
  private double[][] inverse = {};

  /** Keeps one parameter where it is, unless {@code held} is -1. */
  Climb(Surface surface, Point from, double[] widths, int held, Runnable onStep) {
    this.surface = surface;
    this.here = from;
    this.widths = widths;
    this.held = held;
    this.onStep = onStep;
  }

  double[] widths() {
    return widths;
  }

  Point run() {
    for (int stage = 0; stage < MOST_STAGES && here.isPossible(); stage++) {
      free = surface.free(here, held);
      widths = Widths.rough(surface, here, free, widths);
      if (settles(place -> true) && !leavesWall()) {
        break;
      }
    }
    return here;
  }

  /** The top, if it is soon reached with no wall on the way and nothing changes thirtyfold. */
  Optional<Point> nearTop() {
    double[] from = here.place();
    free = surface.free(here, held);
    widths = Widths.rough(surface, here, free, widths);
    return settles(place -> isNear(from, place)) ? Optional.of(here) : Optional.empty();
  }

  private boolean isNear(double[] from, double[] place) {
    return Arrays.stream(free)
        .allMatch(i -> !surface.axis(i).isLogarithmic() || Math.abs(place[i] - from[i]) < NEAR);
  }

  /** False if the widths or the walls have changed so that it should start afresh. */
  private boolean settles(Predicate<double[]> withinReach) {
    slopes = surface.slopes(here, free, widths);
    inverse = new double[free.length][free.length];
    for (int k = 0; k < free.length; k++) {
      inverse[k][k] = widths[free[k]] * widths[free[k]];
    }
    double first = here.height();
    for (int steps = 0; steps < 25 + 6 * free.length && withinReach.test(here.place()); steps++) {
      onStep.run();
      double[] direction = times(inverse, slopes);
      double promise = dot(direction, slopes);
      if (promise < 2 * ENOUGH && promise >= 0) {
        return true;
      }
      Point next = promise > 0 ? search(direction, promise) : here;
      if (!Arrays.equals(next.walls(), here.walls())) {
        here = next;
        return false;
      }
      if (!(next.height() > here.height())) {
        boolean stuck = here.height() - first < 1e-6;
        return stuck || (promise > 0 && promise < 1e-6);
      }
      double[] nextSlopes = surface.slopes(next, free, widths);
      learn(next, nextSlopes);
      here = next;
      slopes = nextSlopes;
    }
    return false;
  }

  /** A higher point in a direction, or else the present one. */
  private Point search(double[] direction, double promise) {
    double longest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < free.length; k++) {
      if (surface.axis(free[k]).isLogarithmic()) {
        longest = Math.min(longest, LONGEST_STEP / Math.abs(direction[k]));
      }
    }
    double share = Math.min(1, longest);
    Point trial = surface.slopedAt(placeAlong(direction, share), here.walls());
    if (blocked(trial)) {
      Point wall = atWall(trial.place(), direction);
      if (wall.height() >= here.height()) {
        return wall;
      }
    }
    if (trial.height() - here.height() > 0.6 * share * promise) {
      // Still steep at the end of the step.
      for (int doublings = 0; doublings < 30 && share < longest; doublings++) {
        share = Math.min(longest, 2 * share);
        Point further = along(direction, share);
        if (!(further.height() > trial.height())) {
          break;
        }
        trial = further;
      }
      return trial;
    }
    double noise = 4 * Math.ulp(here.height());
    for (int cuts = 0; cuts < 60 && share * promise > noise; cuts++) {
      double gain = trial.height() - here.height();
      if (gain >= 1e-4 * share * promise) {
        return trial;
      }
      double parabola = share * promise / (2 * (share * promise - gain));
      share *= trial.isPossible() ? Math.max(0.1, Math.min(0.5, parabola)) : 0.3;
      trial = along(direction, share);
    }
    return here;
  }

  private boolean blocked(Point trial) {
    return !trial.isPossible() && !surface.allows(trial.place());
  }

  /** The point at the wall on the way to a place, if it is worth leaning there. */
  private Point atWall(double[] beyond, double[] direction) {
    double[] edge = surface.edge(here.place(), beyond);
    double[] before = new double[edge.length];
    Arrays.setAll(before, i -> edge[i] + 0.1 * (here.place()[i] - edge[i]));
    Point nearby = surface.at(before, here.walls());
    Point best = new Point(edge, here.walls(), Double.NEGATIVE_INFINITY);
    double keenest = 0;
    for (int k = 0; k < free.length; k++) {
      int parameter = free[k];
      int outward = (int) Math.signum(direction[k]);
      double keenness = slopes[k] * direction[k];
      double[] past = edge.clone();
      past[parameter] += outward * 1e-9 * surface.unit(parameter, edge);
      if (keenness > keenest && !surface.allows(past)) {
        keenest = keenness;
        best = surface.at(edge, here.leaning(parameter, outward));
      }
    }
    boolean rises = best.height() >= nearby.height() - ENOUGH;
    return rises ? best : new Point(edge, here.walls(), Double.NEGATIVE_INFINITY);
  }

  private boolean leavesWall() {
    for (int parameter = 0; parameter < surface.size(); parameter++) {
      int wall = here.walls()[parameter];
      for (double back = 1e-7; wall != 0 && back < 1; back *= 30) {
        double inside =
            here.place()[parameter] - wall * back * surface.unit(parameter, here.place());
        Point trial = surface.at(here.with(parameter, inside), here.leaning(parameter, 0));
        if (trial.height() > here.height() + ENOUGH) {
          here = trial;
          return true;
        }
      }
    }
    return false;
  }

  private Point along(double[] direction, double share) {
    return surface.at(placeAlong(direction, share), here.walls());
  }

  private double[] placeAlong(double[] direction, double share) {
    double[] place = here.place().clone();
    for (int k = 0; k < free.length; k++) {
      place[free[k]] += share * direction[k];
    }
    return place;
  }

  private void learn(Point next, double[] nextSlopes) {
    double[] step = new double[free.length];
    double[] turn = new double[free.length];
    Arrays.setAll(step, k -> next.place()[free[k]] - here.place()[free[k]]);
    Arrays.setAll(turn, k -> slopes[k] - nextSlopes[k]);
    double bend = dot(step, turn);
    if (!(bend > 0)) {
      return;
    }
    double[] expected = times(inverse, turn);
    double weight = (1 + dot(turn, expected) / bend) / bend;
    for (int i = 0; i < free.length; i++) {
      for (int j = 0; j < free.length; j++) {
        inverse[i][j] +=
            weight * step[i] * step[j] - (step[i] * expected[j] + expected[i] * step[j]) / bend;
      }
    }
  }

  private static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[vector.length];
    Arrays.setAll(product, row -> dot(matrix[row], vector));
    return product;
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }
}
