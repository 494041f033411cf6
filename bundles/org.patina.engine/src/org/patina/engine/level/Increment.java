package org.patina.engine.level;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The wear that some time adds. The chance of passing an edge, from a start that is spread evenly
 * over a cell, is a difference of its partial means, so it is exact however peaked the law is.
 */
abstract class Increment {
  private final double mean;

  Increment(double mean) {
    this.mean = mean;
  }

  /** A gamma law. It remembers distances, which come round again, to within {@code grain}. */
  static Increment gamma(double shape, double scale, double grain) {
    return shape == 0 ? normal(0, 0) : new Gamma(shape, scale, grain);
  }

  static Increment normal(double mean, double sd) {
    return new Normal(mean, sd);
  }

  final double mean() {
    return mean;
  }

  /** The chance of adding less than a distance that lies evenly between two ends. */
  final double below(double near, double far) {
    if (near == far) {
      return tail(near, false);
    }
    double sure = Math.max(0, far - Math.max(near, mean));
    return chance((gap(far) - gap(near) + sure) / (far - near));
  }

  /** The opposite of {@link #below}, with all its digits where it is small. */
  final double above(double near, double far) {
    if (near == far) {
      return tail(near, true);
    }
    double sure = Math.max(0, Math.min(far, mean) - near);
    return chance((gap(near) - gap(far) + sure) / (far - near));
  }

  /** The mean of what it adds beyond a distance. */
  final double excess(double distance) {
    return gap(distance) + Math.max(0, mean - distance);
  }

  abstract double tail(double distance, boolean upper);

  /** The mean of what lies past a distance, on the side away from the mean. */
  abstract double gap(double distance);

  private static double chance(double value) {
    return Math.max(0, Math.min(1, value));
  }

  private static final class Gamma extends Increment {
    private static final int FIRST_SLOTS = 32;
    private static final int MOST_SLOTS = 8192;

    private final double shape;
    private final double scale;
    private final double grain;
    private long[] distances = new long[FIRST_SLOTS];
    private double[] gaps = new double[FIRST_SLOTS];
    private int misses;

    Gamma(double shape, double scale, double grain) {
      super(shape * scale);
      this.shape = shape;
      this.scale = scale;
      this.grain = grain;
    }

    @Override
    double tail(double distance, boolean upper) {
      double scaled = Math.max(0, distance) / scale;
      return upper
          ? RegularizedGamma.Q.value(shape, scaled)
          : RegularizedGamma.P.value(shape, scaled);
    }

    @Override
    double gap(double distance) {
      long grains = Math.round(distance / grain);
      if (grains <= 0) {
        return 0;
      }
      if (misses > distances.length && distances.length < MOST_SLOTS) {
        distances = new long[4 * distances.length];
        gaps = new double[distances.length];
      }
      int slot = (int) ((grains * 0x9E3779B97F4A7C15L) >>> 40) & (distances.length - 1);
      if (distances[slot] != grains) {
        misses++;
        double scaled = grains * grain / scale;
        double peak = scaled * RegularizedGamma.P.derivative(shape, scaled);
        double side = tail(grains * grain, scaled > shape);
        distances[slot] = grains;
        gaps[slot] = scale * Math.max(0, peak - Math.abs(scaled - shape) * side);
      }
      return gaps[slot];
    }
  }

  private static final class Normal extends Increment {
    private final double sd;

    Normal(double mean, double sd) {
      super(mean);
      this.sd = sd;
    }

    @Override
    double tail(double distance, boolean upper) {
      if (sd == 0) {
        return (mean() >= distance) == upper ? 1 : 0;
      }
      return Erfc.value((upper ? 1 : -1) * (distance - mean()) / sd / Math.sqrt(2)) / 2;
    }

    @Override
    double gap(double distance) {
      if (sd == 0) {
        return 0;
      }
      double score = Math.abs(distance - mean()) / sd;
      double density = Math.exp(-score * score / 2) / Math.sqrt(2 * Math.PI);
      return sd * Math.max(0, density - score * tail(distance, distance > mean()));
    }
  }
}
