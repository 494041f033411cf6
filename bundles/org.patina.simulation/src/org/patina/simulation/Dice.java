package org.patina.simulation;

import java.util.Random;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGeneratorFactory;
import org.patina.engine.law.Law;

/** The random numbers of one history. */
final class Dice {
  private SplittableRandom random = new SplittableRandom(0);

  void reseed(long seed) {
    random = new SplittableRandom(seed);
  }

  double uniform() {
    return random.nextDouble();
  }

  boolean chance(double chance) {
    return chance >= 1 || (chance > 0 && uniform() < chance);
  }

  double exponential() {
    return random.nextExponential();
  }

  double normal() {
    return random.nextGaussian();
  }

  /** The number of tries up to and including the first success; infinite if there is no chance. */
  double tries(double chance) {
    if (chance <= 0 || chance >= 1) {
      return chance <= 0 ? Double.POSITIVE_INFINITY : 1;
    }
    return Math.floor(exponential() / -Math.log1p(-chance)) + 1;
  }

  /** How many of so many tries succeed. */
  int successes(int count, double chance) {
    int successes = 0;
    for (double at = tries(chance); at <= count; at += tries(chance)) {
      successes++;
    }
    return successes;
  }

  /** An index, in proportion to its weight; -1 if all weights are 0. */
  int pick(double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    double left = uniform() * total;
    int picked = -1;
    for (int at = 0; at < weights.length && left >= 0; at++) {
      if (weights[at] > 0) {
        picked = at;
        left -= weights[at];
      }
    }
    return picked;
  }

  /**
   * A gamma number of scale 1, by Marsaglia and Tsang (2000). Commons Math has the same method, but
   * only behind an object that is dear to build, and here the shape changes at every draw.
   */
  double gamma(double shape) {
    if (shape < 1) {
      return shape <= 0 ? 0 : Math.exp(logGamma(shape));
    }
    double base = shape - 1.0 / 3;
    double spread = 1 / Math.sqrt(9 * base);
    while (true) {
      double normal = normal();
      double root = 1 + spread * normal;
      double cube = root * root * root;
      if (root > 0 && -exponential() < normal * normal / 2 + base * (1 - cube + Math.log(cube))) {
        return base * cube;
      }
    }
  }

  /** The first of two gamma numbers as a share of their sum, even if both would underflow. */
  double share(double shape, double otherShape) {
    if (shape <= 0 || otherShape <= 0) {
      return shape <= 0 ? 0 : 1;
    }
    return 1 / (1 + Math.exp(logGamma(otherShape) - logGamma(shape)));
  }

  double draw(Law law) {
    if (law instanceof Law.Uniform it) {
      return it.low() == it.high() ? it.low() : it.low() + (it.high() - it.low()) * uniform();
    } else if (law instanceof Law.Weibull it) {
      return it.scale() * Math.pow(exponential(), 1 / it.shape());
    } else if (law instanceof Law.Exponential it) {
      return exponential() / it.rate();
    } else if (law instanceof Law.Gamma it) {
      return it.scale() * gamma(it.shape());
    } else if (law instanceof Law.LogNormal it) {
      return Math.exp(it.mu() + it.sigma() * normal());
    } else if (law instanceof Law.Normal it) {
      return it.mean() + it.sd() * normal();
    } else if (law instanceof Law.Gompertz it) {
      return Math.log1p(exponential() / it.shape()) / it.rate();
    } else if (law instanceof Law.Poisson it) {
      return it.mean() == 0 ? 0 : poisson(it.mean());
    }
    var shifted = (Law.Shifted) law;
    return shifted.offset() + draw(shifted.law());
  }

  private double logGamma(double shape) {
    return Math.log(gamma(shape + 1)) - exponential() / shape;
  }

  private double poisson(double mean) {
    return new PoissonDistribution(
            RandomGeneratorFactory.createRandomGenerator(new Random(random.nextLong())),
            mean,
            PoissonDistribution.DEFAULT_EPSILON,
            PoissonDistribution.DEFAULT_MAX_ITERATIONS)
        .sample();
  }
}
