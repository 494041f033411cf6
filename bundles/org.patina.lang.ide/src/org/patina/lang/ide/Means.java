package org.patina.lang.ide;

import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Gamma;
import org.patina.engine.law.Law;

/** The mean of each law. */
final class Means {
  private static final double STEP = 0.1;

  private Means() {}

  static double of(Law law) {
    if (law instanceof Law.Weibull it) {
      return it.scale() * Gamma.value(1 + 1 / it.shape());
    } else if (law instanceof Law.Exponential it) {
      return 1 / it.rate();
    } else if (law instanceof Law.Gamma it) {
      return it.shape() * it.scale();
    } else if (law instanceof Law.LogNormal it) {
      return Math.exp(it.mu() + it.sigma() * it.sigma() / 2);
    } else if (law instanceof Law.Normal it) {
      return it.mean();
    } else if (law instanceof Law.Uniform it) {
      return it.low() / 2 + it.high() / 2;
    } else if (law instanceof Law.Poisson it) {
      return it.mean();
    } else if (law instanceof Law.Shifted it) {
      return it.offset() + of(it.law());
    }
    return gompertz((Law.Gompertz) law);
  }

  /**
   * The integral of exp(-u) / (shape + u) over the rate. In ln u, the trapezoid rule converges
   * fast.
   */
  private static double gompertz(Law.Gompertz law) {
    double lowest = Math.log(Math.min(law.shape(), 1)) - 40;
    return IntStream.range(0, (int) ((4 - lowest) / STEP))
            .mapToDouble(i -> Math.exp(lowest + i * STEP))
            .map(u -> Math.exp(-u) * u / (law.shape() + u))
            .sum()
        * STEP
        / law.rate();
  }
}
