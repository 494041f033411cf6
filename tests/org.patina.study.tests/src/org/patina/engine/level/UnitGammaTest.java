package org.patina.engine.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.engine.law.Law;

/** Patina's own sums for the gamma law, against Commons Math's and against its limit. */
class UnitGammaTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.005, 0.01, 0.3, 1, 2.5, 17, 40, 41})
  void tailsAndGapsMatchTheLibrarys(double shape) {
    var law = new UnitGamma(shape);
    for (double point = 1e-4; point < 300; point *= 1.1) {
      double below = Gamma.regularizedGammaP(shape, point);
      double above = Gamma.regularizedGammaQ(shape, point);
      assertThat(law.tail(point, false)).isCloseTo(below, within(1e-11));
      assertThat(law.tail(point, true)).isCloseTo(above, within(1e-11));
      double gap =
          point > shape
              ? shape * Gamma.regularizedGammaQ(shape + 1, point) - point * above
              : point * below - shape * Gamma.regularizedGammaP(shape + 1, point);
      assertThat(law.gap(point)).isCloseTo(gap, within(1e-10));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.99e9, 1e9, 1e13})
  void aVastShapeFollowsEdgeworthsExpansion(double shape) {
    // The normal chance below 2, less the first correction: density * skewness * (2² - 1) / 6.
    double expected = 0.9772498680518208 - 0.05399096651318806 / Math.sqrt(shape);
    var law = new Law.Gamma(shape, 1);
    assertThat(law.cdf(shape + 2 * Math.sqrt(shape))).isCloseTo(expected, within(1e-9));
    assertThat(law.survival(shape + 2 * Math.sqrt(shape))).isCloseTo(1 - expected, within(1e-9));
    assertThat(law.cdf(0)).isZero();
  }
}
