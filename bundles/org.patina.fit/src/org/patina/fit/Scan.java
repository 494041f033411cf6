package org.patina.fit;

import java.util.Random;

/**
 * Brings a guess to the right power of ten. Far from the top the slopes overflow or vanish, so this
 * only compares heights.
 */
final class Scan {
  private static final double DECADE = Math.log(10);

  /** A move must gain this much, so that nothing drifts onto a plateau. */
  private static final double WORTHWHILE = 2;

  private final Surface surface;

  Scan(Surface surface) {
    this.surface = surface;
  }

  /** A point that is not possible if none was found. */
  Point from(Point guess) {
    Point best = guess.isPossible() ? guess : rescued(guess);
    for (int sweep = 0; sweep < 12 && best.isPossible(); sweep++) {
      Point before = best;
      // Rates are mostly all wrong in the same way, by their unit of time.
      for (int moves = 0; moves < 12 && surface.size() > 1; moves++) {
        Point next = better(best, together(best, -1), together(best, 1));
        if (!(next.height() > best.height())) {
          break;
        }
        best = next;
      }
      for (int parameter = 0; parameter < surface.size(); parameter++) {
        best = better(best, alone(best, parameter, -1), alone(best, parameter, 1));
      }
      if (!(best.height() > before.height())) {
        break;
      }
    }
    return best;
  }

  private static Point better(Point best, Point one, Point other) {
    Point higher = one.orHigher(other);
    return higher.height() > best.height() + WORTHWHILE ? higher : best;
  }

  private Point together(Point from, int decades) {
    double[] place = from.place().clone();
    int moved = 0;
    for (int i = 0; i < place.length; i++) {
      if (surface.axis(i) == Axis.POSITIVE) {
        place[i] += decades * DECADE;
        moved++;
      }
    }
    return moved > 1 ? surface.at(place) : from;
  }

  private Point alone(Point from, int parameter, double decades) {
    return surface.at(from.with(parameter, scaled(from, parameter, decades)));
  }

  private double scaled(Point from, int parameter, double decades) {
    double place = from.place()[parameter];
    return surface.axis(parameter).isLogarithmic()
        ? place + decades * DECADE
        : place * Math.pow(10, decades);
  }

  private Point rescued(Point guess) {
    Point best = guess;
    for (int decades = 1; decades <= 4 && !best.isPossible(); decades++) {
      best = together(guess, -decades).orHigher(together(guess, decades));
      for (int parameter = 0; parameter < surface.size(); parameter++) {
        best =
            best.orHigher(alone(guess, parameter, -decades))
                .orHigher(alone(guess, parameter, decades));
      }
    }
    var random = new Random(1);
    for (int tries = 0; tries < 200 && !best.isPossible(); tries++) {
      double[] place = new double[surface.size()];
      for (int i = 0; i < place.length; i++) {
        double decades = 8 * random.nextDouble() - 4;
        boolean zero = !surface.axis(i).isLogarithmic() && guess.place()[i] == 0;
        place[i] =
            zero ? (random.nextInt(3) - 1) * Math.pow(10, decades) : scaled(guess, i, decades);
      }
      best = surface.at(place);
    }
    return best;
  }
}
