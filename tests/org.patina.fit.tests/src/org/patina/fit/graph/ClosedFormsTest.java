package org.patina.fit.graph;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClosedFormsTest {
  private static final double[] CLEAR = {0.9, 0.1};
  private static final double[] BLURRED = {0.3, 0.7};

  private static void assertLog(double actual, double expected, double tolerance) {
    assertThat(actual).isCloseTo(expected, within(tolerance * (1 + Math.abs(expected))));
  }

  @Test
  void aTimedFailureHasADensityAndAFoundOneAChance() {
    Sketch sketch = new Sketch(1, 2).rate(0, 1, 0.2).rate(0, 2, 0.3);
    Visits visits = Visits.of(1, 0, 4, 2, 9, 2);
    assertLog(visits.logUnder(sketch, true), log(0.3) - 1.5, 1e-15);
    assertLog(visits.logUnder(sketch, false), log(0.6 * (1 - exp(-1.5))), 1e-15);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 0.3, 7, 300, 1e5})
  void equalRatesInARowCountLikePoisson(double time) {
    var sketch = new Sketch(12, 1);
    for (int state = 0; state < 12; state++) {
      sketch.rate(state, state + 1, 2);
    }
    double expected = 11 * log(2 * time) - 2 * time - CombinatoricsUtils.factorialLog(11);
    assertLog(Visits.of(0, 0, time, 11).logUnder(sketch, false), expected, 1e-14);
    assertLog(Visits.of(0, 0, time, 12).logUnder(sketch, true), expected + log(2), 1e-14);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 2.5, 40, 1e18})
  void aCycleSwingsAboutAThird(double time) {
    Sketch sketch = new Sketch(3, 0).rate(0, 1, 1).rate(1, 2, 1).rate(2, 0, 1);
    double swing = 2 * exp(-1.5 * time) * Math.cos(Math.sqrt(0.75) * time);
    assertLog(Visits.of(0, 0, time, 0).logUnder(sketch, false), log((1 + swing) / 3), 1e-14);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e9, 1e15})
  void aSlowRateKeepsItsDigitsBesideAFastOne(double fast) {
    Sketch row = new Sketch(2, 1).rate(0, 1, 0.01).rate(1, 2, fast);
    assertLog(Visits.of(0, 0, 70, 1).logUnder(row, false), log(0.01 / (fast - 0.01)) - 0.7, 1e-14);

    // The slow root of x^2 - (2 fast + slow) x + fast slow, and its weight in staying A.
    Sketch cycle = new Sketch(2, 1).rate(0, 1, fast).rate(1, 0, fast).rate(1, 2, 0.01);
    double high = fast + 0.005 + Math.hypot(fast, 0.005);
    double low = fast * 0.01 / high;
    double expected = log((high - fast) / (high - low)) - 70 * low;
    assertLog(Visits.of(0, 0, 70, 0).logUnder(cycle, false), expected, 1e-14);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.3, 1, 2, 3.7, 9})
  void aWeibullHazardGivesWeibullsLaw(double shape) {
    Sketch sketch = new Sketch(1, 1).rate(0, 1, Sketch.weibull(shape, 5));
    for (double age : new double[] {1e-6, 0.4, 6, 20}) {
      double hazard = pow(age / 5, shape);
      Visits failed = Visits.of(0, 0, age, 1);
      assertLog(failed.logUnder(sketch, true), log(shape * hazard / age) - hazard, 1e-7);
      assertLog(failed.logUnder(sketch, false), log(-Math.expm1(-hazard)), 1e-7);
      assertLog(
          Visits.of(age, 0, 21, 0).logUnder(sketch, true), hazard - pow(21 / 5.0, shape), 1e-7);
    }
  }

  @Test
  void ratesThatAgeInProportionOnlyChangeTheClock() {
    Sketch sketch =
        new Sketch(2, 1)
            .rate(0, 1, age -> 1e6 / Math.sqrt(age))
            .rate(1, 2, age -> 0.1 / Math.sqrt(age));
    double clock = 2 * Math.sqrt(9.0);
    assertLog(
        Visits.of(0, 0, 9, 1).logUnder(sketch, false), log(1e6 / (1e6 - 0.1)) - 0.1 * clock, 1e-8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 300, 3e3, 1e6, 1e12})
  void aFastStateFollowsTheRateThatFeedsIt(double fast) {
    // B holds the integral of 0.02 s exp(-0.01 s^2 - fast (t - s)), expanded in 1 / fast.
    Sketch sketch = new Sketch(2, 1).rate(0, 1, age -> 0.02 * age).rate(1, 2, fast);
    // The derivatives of 0.02 s exp(-0.01 s^2) at 5, over exp(-0.25), follow from Hermite's rule.
    double sum = 0;
    double lower = -1;
    double derivative = 0.1;
    for (int order = 0; order < 10; order++) {
      sum += derivative / pow(-fast, order);
      double higher = -0.1 * derivative - 0.02 * (order + 1) * lower;
      lower = derivative;
      derivative = higher;
    }
    double expected = log(sum) - 0.25;
    assertLog(Visits.of(1e-9, 0, 5, 2).logUnder(sketch, true), expected, 1e-7);
    assertLog(Visits.of(1e-9, 0, 5, 1).logUnder(sketch, true), expected - log(fast), 1e-7);
  }

  @Test
  void aFastStateIsLeftByTheRatesOfItsFirstMoments() {
    // The share that goes to X is that of the rates at age 2, and 1 / (3 fast) later on average.
    double fast = 1e6;
    Sketch sketch = new Sketch(1, 2).rate(0, 1, age -> fast * age).rate(0, 2, fast);
    assertLog(Visits.of(2, 0, 3, 1).logUnder(sketch, false), log(2.0 / 3 + 1 / (27 * fast)), 1e-7);
  }

  @Test
  void aRateMayJumpOrStartLate() {
    Sketch jump = new Sketch(1, 1).rate(0, 1, age -> age >= Math.PI ? 0.5 : 0.1);
    assertLog(
        Visits.of(0, 0, 7, 1).logUnder(jump, true),
        log(0.5) - 0.1 * Math.PI - 0.5 * (7 - Math.PI),
        1e-9);
    Sketch late = new Sketch(1, 1).rate(0, 1, age -> 0.2 * Math.max(0, age - Math.E));
    assertLog(Visits.of(0, 0, 7, 0).logUnder(late, true), -0.1 * pow(7 - Math.E, 2), 1e-9);
  }

  @Test
  void aProbabilityTakesTheAgeAtItsStepsStart() {
    Sketch sketch = new Sketch(1, 1).step(0.1).probability(0, 1, age -> 0.1 + age);
    assertLog(Visits.of(0.1, 0, 0.4, 1).logUnder(sketch, true), log(0.8 * 0.7 * 0.4), 1e-14);
    assertLog(Visits.of(0.1, 0, 0.4, 1).logUnder(sketch, false), log(1 - 0.8 * 0.7 * 0.6), 1e-14);
  }

  @Test
  void aRateActsBeforeTheProbabilitiesOfItsStep() {
    Sketch sketch =
        new Sketch(2, 1).step(1).probability(0, 1, 0.25).rate(0, 2, 0.1).rate(1, 2, 0.7);
    assertLog(Visits.of(0, 0, 1, 1).logUnder(sketch, true), log(0.25) - 0.1, 1e-15);
    assertLog(Visits.of(0, 0, 1, 2).logUnder(sketch, true), log(0.1) - 0.1, 1e-15);
    assertLog(
        Visits.of(0, 0, 1.5, 2).logUnder(sketch, true),
        log(0.75 * exp(-0.05) * 0.1 + 0.25 * exp(-0.35) * 0.7) - 0.1,
        1e-15);
  }

  @Test
  void theFirstReadingCountsFromNew() {
    Sketch sketch = new Sketch(2, 0).rate(0, 1, 0.5).reads(CLEAR, BLURRED);
    assertLog(Visits.of(0, 3).logUnder(sketch, false), log(0.1), 1e-15);
    double first = log(0.1 * exp(-1) + 0.7 * (1 - exp(-1)));
    assertLog(Visits.of(2, 3).logUnder(sketch, false), first, 1e-15);
    assertLog(Visits.of(2, 3).and(4, 0).logUnder(sketch, false), first - 2, 1e-15);
    assertLog(Visits.of(2, 3).resumed(4, 0, 5, 0).logUnder(sketch, false), first - 0.5, 1e-15);
  }

  @Test
  void aLongHistoryDoesNotUnderflow() {
    Sketch sketch = new Sketch(2, 0).rate(0, 1, 0.5).rate(1, 0, 0.2).reads(BLURRED, BLURRED);
    Visits visits = Visits.of();
    for (int visit = 1; visit <= 10_000; visit++) {
      visits.add(visit, 2 + visit % 2);
    }
    assertLog(visits.logUnder(sketch, false), 5000 * log(0.3 * 0.7), 1e-14);
  }

  @Test
  void aStateThatAllButVanishedMayBeFoundAfterAll() {
    Sketch sketch = new Sketch(2, 0).rate(0, 1, 0.5).reads(CLEAR, BLURRED);
    Visits visits = Visits.of();
    for (int visit = 1; visit <= 1000; visit++) {
      visits.add(visit, 3);
    }
    for (int visit = 1001; visit <= 9000; visit++) {
      visits.add(visit, 2);
    }
    // Sum over the visit before which it leaves A, if it ever does.
    double stayed = 0;
    double left = Double.NEGATIVE_INFINITY;
    for (int visit = 1; visit <= 9000; visit++) {
      double leaving = stayed + log(1 - exp(-0.5));
      left = Math.max(left, leaving) + Math.log1p(exp(-Math.abs(left - leaving)));
      left += log(visit <= 1000 ? 0.7 : 0.3);
      stayed += log(visit <= 1000 ? 0.1 : 0.9) - 0.5;
    }
    assertThat(stayed).isGreaterThan(left);
    assertLog(visits.logUnder(sketch, false), stayed + Math.log1p(exp(left - stayed)), 1e-12);
  }

  @Test
  void noVisitsSayNothing() {
    for (Kind kind : Kind.values()) {
      GraphLikelihood likelihood = kind.likelihood(Visits.of(3, 0).histories(), true);
      double[] gradient = kind.truth();
      assertThat(likelihood.at(kind.truth(), gradient)).isZero();
      assertThat(gradient).containsOnly(0);
      assertThat(likelihood.tallies(kind.truth())).isEmpty();
    }
  }
}
