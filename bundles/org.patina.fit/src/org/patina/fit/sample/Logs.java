package org.patina.fit.sample;

import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.LogGamma;
import org.patina.engine.law.Law;

/** Logarithms of a law's chances, which stay finite far beyond where the chances underflow. */
final class Logs {
  static final double ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

  private static final double ROOT_TWO = Math.sqrt(2);
  private static final Law STANDARD = new Law.Normal(0, 1);

  private Logs() {}

  static double survival(Law law, double x) {
    if (law instanceof Law.Shifted shifted) {
      return survival(shifted.law(), x - shifted.offset());
    } else if (law instanceof Law.Normal normal) {
      return above((x - normal.mean()) / normal.sd());
    } else if (law instanceof Law.Uniform) {
      return Math.log(law.survival(x));
    } else if (x <= 0) {
      return 0;
    } else if (law instanceof Law.Weibull weibull) {
      return -Math.pow(x / weibull.scale(), weibull.shape());
    } else if (law instanceof Law.Exponential exponential) {
      return -exponential.rate() * x;
    } else if (law instanceof Law.Gompertz gompertz) {
      return -gompertz.shape() * Math.expm1(gompertz.rate() * x);
    } else if (law instanceof Law.LogNormal logNormal) {
      return above((Math.log(x) - logNormal.mu()) / logNormal.sigma());
    } else if (law instanceof Law.Gamma gamma && x < gamma.shape() * gamma.scale()) {
      return Math.log1p(-law.cdf(x));
    }
    double survival = law.survival(x);
    return survival > 1e-280 ? Math.log(survival) : density(law, x) - Math.log(law.hazard(x));
  }

  /** For a point at which the law has a density. */
  static double density(Law law, double x) {
    if (law instanceof Law.Shifted shifted) {
      return density(shifted.law(), x - shifted.offset());
    } else if (law instanceof Law.Normal normal) {
      return normal(x, normal.mean(), normal.sd());
    } else if (law instanceof Law.LogNormal logNormal) {
      return normal(Math.log(x), logNormal.mu(), logNormal.sigma()) - Math.log(x);
    } else if (law instanceof Law.Uniform uniform) {
      return -Math.log(uniform.high() - uniform.low());
    } else if (law instanceof Law.Gamma gamma) {
      return gamma(x, gamma.shape(), gamma.scale());
    } else if (law instanceof Law.Weibull weibull) {
      double power = weibull.shape() * Math.log(x / weibull.scale());
      return Math.log(weibull.shape() / x) + power - Math.exp(power);
    } else if (law instanceof Law.Gompertz gompertz) {
      return Math.log(gompertz.shape() * gompertz.rate()) + gompertz.rate() * x + survival(law, x);
    }
    return Math.log(law.hazard(x)) + survival(law, x);
  }

  static double between(Law law, double from, double to) {
    double before = survival(law, from);
    return before + Math.log(-Math.expm1(survival(law, to) - before));
  }

  static double normal(double x, double mean, double sd) {
    double score = (x - mean) / sd;
    return -score * score / 2 - Math.log(sd) - ROOT_TWO_PI;
  }

  static double gamma(double x, double shape, double scale) {
    return shape * Math.log(x / scale) - x / scale - Math.log(x) - LogGamma.value(shape);
  }

  /** Of the chance that a standard normal number lies above a score. */
  static double above(double score) {
    return score > 0
        ? Math.log(Erfcx.value(score / ROOT_TWO) / 2) - score * score / 2
        : Math.log1p(-STANDARD.cdf(score));
  }
}
