package org.patina.engine.law;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The law of a random number. Both tails are computed directly, because a rare failure is lost in
 * {@code 1 - survival}.
 *
 * <p>Constructors throw {@link IllegalArgumentException} with a message fit for the user.
 */
public sealed interface Law {
  /** The chance of a value of at most {@code x}. */
  double cdf(double x);

  /** The chance of a value above {@code x}. */
  double survival(double x);

  /** The density at {@code x}, given a value of at least {@code x}. */
  double hazard(double x);

  private static void positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be above 0");
    }
  }

  private static void notNegative(String name, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be 0 or more");
    }
  }

  /** Wears out if {@code shape} is above 1. */
  record Weibull(double shape, double scale) implements Law {
    public Weibull {
      positive("shape", shape);
      positive("scale", scale);
    }

    @Override
    public double cdf(double x) {
      return x <= 0 ? 0 : -Math.expm1(-Math.pow(x / scale, shape));
    }

    @Override
    public double survival(double x) {
      return x <= 0 ? 1 : Math.exp(-Math.pow(x / scale, shape));
    }

    @Override
    public double hazard(double x) {
      return x < 0 ? 0 : shape / scale * Math.pow(x / scale, shape - 1);
    }
  }

  /** Fails at a constant rate. */
  record Exponential(double rate) implements Law {
    public Exponential {
      positive("rate", rate);
    }

    @Override
    public double cdf(double x) {
      return x <= 0 ? 0 : -Math.expm1(-rate * x);
    }

    @Override
    public double survival(double x) {
      return x <= 0 ? 1 : Math.exp(-rate * x);
    }

    @Override
    public double hazard(double x) {
      return x < 0 ? 0 : rate;
    }
  }

  /** A shape of 0, as for wear at age 0, is the sure value 0. */
  record Gamma(double shape, double scale) implements Law {
    public Gamma {
      notNegative("shape", shape);
      positive("scale", scale);
    }

    @Override
    public double cdf(double x) {
      return x < 0 ? 0 : shape == 0 ? 1 : GammaTails.below(shape, x / scale);
    }

    @Override
    public double survival(double x) {
      return x < 0 ? 1 : shape == 0 ? 0 : GammaTails.above(shape, x / scale);
    }

    @Override
    public double hazard(double x) {
      if (x < 0 || shape == 0) {
        return x < 0 ? 0 : Double.POSITIVE_INFINITY;
      }
      double survival = survival(x);
      if (survival > 1e-280) {
        return RegularizedGamma.P.derivative(shape, x / scale) / scale / survival;
      }
      // Survival underflows out here, where its ratio to the density is a short asymptotic series.
      double ratio = 1;
      double term = 1;
      for (int k = 1; k < 10_000 && Math.abs(term) > 1e-17; k++) {
        term *= (shape - k) * scale / x;
        ratio += term;
      }
      return 1 / (scale * ratio);
    }
  }

  /** The logarithm is normal, with mean {@code mu} and standard deviation {@code sigma}. */
  record LogNormal(double mu, double sigma) implements Law {
    public LogNormal {
      positive("sigma", sigma);
    }

    @Override
    public double cdf(double x) {
      return x <= 0 ? 0 : new Normal(mu, sigma).cdf(Math.log(x));
    }

    @Override
    public double survival(double x) {
      return x <= 0 ? 1 : new Normal(mu, sigma).survival(Math.log(x));
    }

    @Override
    public double hazard(double x) {
      return x <= 0 ? 0 : new Normal(mu, sigma).hazard(Math.log(x)) / x;
    }
  }

  /** An {@code sd} of 0, as for wear at age 0, is the sure value {@code mean}. */
  record Normal(double mean, double sd) implements Law {
    private static final double ROOT_TWO = Math.sqrt(2);

    public Normal {
      notNegative("sd", sd);
    }

    @Override
    public double cdf(double x) {
      return sd == 0 ? (x < mean ? 0 : 1) : Erfc.value((mean - x) / sd / ROOT_TWO) / 2;
    }

    @Override
    public double survival(double x) {
      return sd == 0 ? (x < mean ? 1 : 0) : Erfc.value((x - mean) / sd / ROOT_TWO) / 2;
    }

    @Override
    public double hazard(double x) {
      if (sd == 0) {
        return x < mean ? 0 : Double.POSITIVE_INFINITY;
      }
      return Math.sqrt(2 / Math.PI) / sd / Erfcx.value((x - mean) / sd / ROOT_TWO);
    }
  }

  /** The cumulative hazard is {@code shape * (exp(rate * x) - 1)}. */
  record Gompertz(double shape, double rate) implements Law {
    public Gompertz {
      positive("shape", shape);
      positive("rate", rate);
    }

    @Override
    public double cdf(double x) {
      return x <= 0 ? 0 : -Math.expm1(-shape * Math.expm1(rate * x));
    }

    @Override
    public double survival(double x) {
      return x <= 0 ? 1 : Math.exp(-shape * Math.expm1(rate * x));
    }

    @Override
    public double hazard(double x) {
      return x < 0 ? 0 : shape * rate * Math.exp(rate * x);
    }
  }

  /** Equal ends are the sure value {@code low}. */
  record Uniform(double low, double high) implements Law {
    public Uniform {
      if (!(low <= high)) {
        throw new IllegalArgumentException("low must not be above high");
      }
    }

    @Override
    public double cdf(double x) {
      return x >= high ? 1 : x <= low ? 0 : (x - low) / (high - low);
    }

    @Override
    public double survival(double x) {
      return x >= high ? 0 : x <= low ? 1 : (high - x) / (high - low);
    }

    @Override
    public double hazard(double x) {
      return x < low ? 0 : x >= high ? Double.POSITIVE_INFINITY : 1 / (high - x);
    }
  }

  /** A count. Its hazard is the chance of a whole number, given at least that number. */
  record Poisson(double mean) implements Law {
    public Poisson {
      notNegative("mean", mean);
    }

    @Override
    public double cdf(double x) {
      return x < 0 ? 0 : GammaTails.above(Math.floor(x) + 1, mean);
    }

    @Override
    public double survival(double x) {
      return x < 0 ? 1 : GammaTails.below(Math.floor(x) + 1, mean);
    }

    @Override
    public double hazard(double x) {
      double atLeast = survival(x - 1);
      if (x < 0 || x != Math.floor(x)) {
        return 0;
      }
      return atLeast == 0 ? 1 : RegularizedGamma.P.derivative(x + 1, mean) / atLeast;
    }
  }

  /** A number plus a law. */
  record Shifted(double offset, Law law) implements Law {
    @Override
    public double cdf(double x) {
      return law.cdf(x - offset);
    }

    @Override
    public double survival(double x) {
      return law.survival(x - offset);
    }

    @Override
    public double hazard(double x) {
      return law.hazard(x - offset);
    }
  }
}
