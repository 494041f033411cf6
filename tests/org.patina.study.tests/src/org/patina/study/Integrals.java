package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Integrals for closed forms, by a rule that the engine does not use. */
final class Integrals {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(48, 0, 1);

  private Integrals() {}

  static double of(DoubleUnaryOperator smooth, double from, double to) {
    return (to - from) * RULE.integrate(share -> smooth.applyAsDouble(from + share * (to - from)));
  }

  /** The value of a policy of the user's. */
  static double price(String component, String objective, String rules) {
    return Studies.best(component, objective + "\npolicy Own {\n" + rules + "\n}").value();
  }

  static void assertWithin(double share, double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(share * Math.abs(expected)));
  }
}
