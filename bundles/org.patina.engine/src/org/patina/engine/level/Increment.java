package org.patina.engine.level;

import org.apache.commons.numbers.gamma.Erfc;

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
    private static final int FIRST_SLOTS = 64;
    private static final int MOST_SLOTS = 8192;

    private final double scale;
    private final double grain;
    private final double perGrain;
    private final UnitGamma unscaled;

    /** Each distance in grains with its gap beside it, so that one read of memory finds both. */
    private double[] known = new double[2 * FIRST_SLOTS];

    private int misses;

    Gamma(double shape, double scale, double grain) {
      super(shape * scale);
      this.scale = scale;
      this.grain = grain;
      perGrain = 1 / grain;
      unscaled = new UnitGamma(shape);
    }

    @Override
    double tail(double distance, boolean upper) {
      return unscaled.tail(Math.max(0, distance) / scale, upper);
    }

    @Override
    double gap(double distance) {
      double grains = Math.rint(distance * perGrain);
      if (grains <= 0) {
        return 0;
      }
      int slot = (int) ((((long) grains) * 0x9E3779B97F4A7C15L) >>> 40) & (known.length - 2);
      return known[slot] == grains ? known[slot + 1] : workOut(grains, slot);
    }

    private double workOut(double grains, int slot) {
      double gap = scale * unscaled.gap(grains * grain / scale);
      known[slot] = grains;
      known[slot + 1] = gap;
      if (2 * ++misses > known.length && known.length < 2 * MOST_SLOTS) {
        known = new double[4 * known.length];
      }
      return gap;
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
