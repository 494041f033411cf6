package org.patina.fit.graph;

import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.fit.Likelihood;

/** Derivatives where they are hard to get: at edges, far from the top, and over many visits. */
class GradientTest {
  private static Likelihood of(Visits visits, Function<double[], Sketch> model, double... start) {
    return GraphLikelihood.of(visits.histories(), Sketch.candidates(model), start, true);
  }

  private static void assertSlope(
      Visits visits, Function<double[], Sketch> model, double value, double expected) {
    double[] gradient = new double[1];
    of(visits, model, value).at(new double[] {value}, gradient);
    assertThat(gradient[0]).isCloseTo(expected, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-300, 1e-14, 1e-7, 0.5, 1e6})
  void ofARateOfAnySize(double rate) {
    assertSlope(Visits.of(0, 0, 3, 0), p -> new Sketch(1, 1).rate(0, 1, p[0]), rate, -3);
  }

  @Test
  void ofARateOfZeroThatOpensAnotherWay() {
    // The density at 2 is (1 - 2 r) exp(-2) + 3 r (exp(-2) - exp(-6)) / 2 for a small r.
    assertSlope(
        Visits.of(0, 0, 2, 2),
        p -> new Sketch(2, 1).rate(0, 2, 1).rate(0, 1, p[0]).rate(1, 2, 3),
        0,
        -2 + 1.5 * (1 - exp(-4)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-14, 1e-7, 0.5})
  void ofAChanceNearEitherEnd(double chance) {
    Function<double[], Sketch> model = p -> new Sketch(1, 0).reads(new double[] {1 - p[0], p[0]});
    assertSlope(Visits.of(1, 1), model, chance, -1 / (1 - chance));
    assertSlope(Visits.of(1, 2), model, 1 - chance, 1 / (1 - chance));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-6, 1, 1e9})
  void ofAMeanTimeOfAnySize(double mean) {
    assertSlope(
        Visits.of(0, 0, 3 * mean, 0), p -> new Sketch(1, 1).rate(0, 1, 1 / p[0]), mean, 3 / mean);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-18, -1e-18})
  void ofACoefficientNearZeroAtGreatAges(double growth) {
    assertSlope(
        Visits.of(0, 0, 1e5, 0),
        p -> new Sketch(1, 1).rate(0, 1, age -> 1e-5 * exp(p[0] * age)),
        growth,
        -0.5e5);
  }

  @Test
  void ofTheAgeAtWhichARateJumps() {
    double[] gradient = new double[1];
    of(Visits.of(0, 0, 7, 0), p -> new Sketch(1, 1).rate(0, 1, age -> age > p[0] ? 0.5 : 0.1), 3)
        .at(new double[] {3}, gradient);
    assertThat(gradient[0]).isCloseTo(0.4, withinPercentage(1e-2));
  }

  @Test
  void farFromTheTop() {
    for (Kind kind : new Kind[] {Kind.RATES, Kind.TWO_FAILURES}) {
      Likelihood likelihood = kind.likelihood(kind.simulated(20, true, 4), true);
      EveryKindTest.assertGradient(likelihood, new double[] {3000, 0.01, 250}, 1e-6);
    }
    Kind ageing = Kind.AGEING_RATES;
    EveryKindTest.assertGradient(
        ageing.likelihood(ageing.simulated(5, true, 4), true), new double[] {2, 0.04, 0.05}, 1e-5);
  }

  @Test
  void overALongHiddenHistory() {
    Visits visits = Visits.of();
    for (int visit = 1; visit <= 1500; visit++) {
      visits.add(visit * 0.01, visit % 7 == 0 == visit < 600 ? 4 : 3);
    }
    EveryKindTest.assertGradient(
        Kind.HIDDEN.likelihood(visits.histories(), true), Kind.HIDDEN.truth(), 1e-6);
  }

  @Test
  void invalidValuesHaveNoLikelihood() {
    Likelihood likelihood =
        of(Visits.of(0, 0, 9, 0), p -> new Sketch(1, 1).rate(0, 1, age -> 1 - p[0] * age), 0.1);
    assertThat(likelihood.at(new double[] {0.2})).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(likelihood.at(new double[] {0.2}, new double[1]))
        .isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(Visits.of(0, 0, 1, 0).logUnder(new Sketch(1, 1).rate(0, 1, age -> 1 / age), true))
        .isEqualTo(Double.NEGATIVE_INFINITY);
    Sketch overfull = new Sketch(2, 1).step(1).probability(0, 1, 0.6).probability(0, 2, 0.6);
    assertThat(Visits.of(0, 0, 1, 1).logUnder(overfull, true)).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void theNumberOfCoresChangesNoBit() {
    Kind kind = Kind.HIDDEN;
    Likelihood likelihood = kind.likelihood(kind.simulated(12_000, true, 5), true);
    double[][] gradients = new double[2][4];
    double[] logs = new double[2];
    for (int at = 0; at < 2; at++) {
      double[] gradient = gradients[at];
      var pool = new ForkJoinPool(1 + 4 * at);
      logs[at] = pool.submit(() -> likelihood.at(kind.truth(), gradient)).join();
      pool.shutdown();
    }
    assertThat(logs[0]).isEqualTo(logs[1]);
    assertThat(gradients[0]).isEqualTo(gradients[1]);
    EveryKindTest.assertGradient(likelihood, kind.truth(), 1e-6);
  }
}
