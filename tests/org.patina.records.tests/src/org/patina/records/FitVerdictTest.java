package org.patina.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.patina.records.FitCases.WORKING;
import static org.patina.records.FitCases.Z;
import static org.patina.records.FitCases.codes;
import static org.patina.records.FitCases.failures;
import static org.patina.records.FitCases.fit;
import static org.patina.records.FitCases.model;
import static org.patina.records.FitCases.of;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.fit.Estimate;
import org.patina.fit.Estimate.Verdict;
import org.patina.lang.problem.Span;
import org.patina.records.FitCases.Visits;
import org.patina.study.PatinaModel;

/** Made-up records that do not settle every parameter. */
class FitVerdictTest {
  private static final String STATES = "state A\nstate B\nfailed state F\n";
  private static final double LOG_20 = Math.log(20);

  private static void assertBound(Estimate found, Verdict verdict, double low, double high) {
    assertThat(found.verdict()).as("%s", found).isEqualTo(verdict);
    assertThat(found.low().orElse(0)).isCloseTo(low, withinPercentage(0.02));
    assertThat(found.high().orElse(0)).isCloseTo(high, withinPercentage(0.02));
  }

  private static void assertTied(FitResult result, String one, String other) {
    assertThat(of(result, one).tiedTo()).as("%s", result.estimates()).containsExactly(other);
    assertBound(of(result, one), Verdict.UNIDENTIFIED, 0, 0);
    assertBound(of(result, other), Verdict.UNIDENTIFIED, 0, 0);
    assertThat(of(result, other).tiedTo()).containsExactly(one);
    assertThat(codes(result)).containsExactly("unidentified");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a * b", "a + b", "a / b", "exp(a + b)", "sqrt(a) + sqrt(b)"})
  void aCombinationIsNamedWhileAnotherParameterKeepsItsInterval(String scale) {
    List<double[]> lives = failures(3, 5, 6, 8, 9, 9, 12, 14, 15, 21);
    Estimate alone = of(fit(model("k = 1; s = 5", "lifetime weibull(k, s)"), lives), "k");
    FitResult result =
        fit(model("k = 1; a = 2; b = 0.5", "lifetime weibull(k, " + scale + ")"), lives);

    assertTied(result, "a", "b");
    assertBound(
        of(result, "k"), Verdict.ESTIMATED, alone.low().orElseThrow(), alone.high().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a = 1; b = 1", "a = 0.0000001; b = 1", "a = 40; b = 0.004"})
  void twoRatesThatOnlyCountAsASumAreNotMistakenForABoundary(String guesses) {
    var visits = new Visits().times(70, 0, 0, 1, 0).times(30, 0, 0, 1, 1);
    String graph = "state A\nfailed state F\nA -> F rate sqrt(a) ^ 2 + sqrt(b) ^ 2";
    FitResult result = visits.fit(model(guesses, graph));

    assertTied(result, "a", "b");
    assertThat(of(result, "a").value() + of(result, "b").value())
        .isCloseTo(-Math.log(0.7), within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a * b", "a - b", "a + b ^ 3"})
  void aCombinationOfSignedParametersIsNamed(String mu) {
    PatinaModel model = model("s = 1; a = 2; b = 0.5", "lifetime lognormal(" + mu + ", s)");

    assertTied(fit(model, failures(3, 5, 6, 8, 9, 9, 12, 14, 15, 21)), "a", "b");
  }

  @Test
  void aParameterThatIsNotUsedKeepsItsGuess() {
    PatinaModel model = model("r = 1; price = 70", "lifetime exponential(r)\nrunning cost price");
    FitResult result = fit(model, failures(1, 3));

    assertThat(of(result, "price").value()).isEqualTo(70);
    assertBound(of(result, "price"), Verdict.UNIDENTIFIED, 0, 0);
    assertThat(of(result, "r").value()).isCloseTo(0.5, within(1e-6));
    assertThat(result.problems().get(0).message()).contains("Neither the deterioration");
    assertThat(result.problems().get(0).span())
        .isEqualTo(new Span(model.document().text().lastIndexOf("price"), 5));
  }

  @Test
  void aRateOutOfAStateThatWasNeverSeenIsNotIdentified() {
    var visits = new Visits().times(6, 0, 1, 1, 1).times(4, 0, 1, 1, 2);
    FitResult result = visits.fit(model("a = 0.3; b = 9", STATES + "A -> B rate a\nB -> F rate b"));

    assertBound(of(result, "a"), Verdict.UNIDENTIFIED, 0, 0);
    assertThat(of(result, "a").value()).isEqualTo(0.3);
    assertThat(of(result, "b").value()).isCloseTo(-Math.log(0.6), within(1e-6));
  }

  @Test
  void aMoveThatWasNeverSeenHasARateOfZeroAndTheRuleOfThree() {
    var visits = new Visits().times(50, 0, 0, 2, 0).times(6, 0, 1, 1, 1).times(4, 0, 1, 1, 2);
    FitResult result = visits.fit(model("a = 0.3; b = 0", STATES + "A -> B rate a\nB -> F rate b"));

    assertThat(of(result, "a").value()).isZero();
    assertBound(of(result, "a"), Verdict.BOUNDARY, 0, LOG_20 / 100);
    double rate = -Math.log(0.6);
    double error = Math.sqrt(0.4 / 0.6 / 10) / rate;
    assertBound(
        of(result, "b"), Verdict.ESTIMATED, rate / Math.exp(Z * error), rate * Math.exp(Z * error));
    assertThat(codes(result)).containsExactly("at-boundary");
  }

  @Test
  void aMoveThatWasAlwaysMadeHasNoFiniteRate() {
    var visits = new Visits().times(10, 0, 0, 1, 1);
    FitResult result = visits.fit(model("a = 0.3", "state A\nfailed state F\nA -> F rate a"));

    assertBound(of(result, "a"), Verdict.UNBOUNDED, -Math.log(1 - Math.pow(0.05, 0.1)), 0);
    assertThat(result.problems().get(0).message()).contains("infinity", "above 1.35");
  }

  @Test
  void twoRatesMayRunOffTogether() {
    // The second visit is independent of the first.
    var visits = new Visits().times(20, 0, 0, 1, 0).times(12, 0, 0, 1, 1);
    visits.times(21, 0, 1, 1, 0).times(10, 0, 1, 1, 1);
    String graph = STATES + "A -> B rate a\nB -> A rate b\nA -> F rate 0.01\nB -> F rate 0.01";
    FitResult result = visits.fit(model("a = 0.3; b = 0.3", graph));

    assertThat(result.estimates()).allMatch(it -> it.verdict() == Verdict.UNBOUNDED);
    assertThat(of(result, "a").tiedTo()).containsExactly("b");
    assertThat(of(result, "a").value() / of(result, "b").value())
        .isCloseTo(22.0 / 41, within(1e-3));
  }

  @Test
  void aSignedEffectRunsToMinusInfinityWhereNothingFailed() {
    var visits = new Visits().times(7, 0, 0, 1, 0).times(3, 0, 0, 1, 2).times(10, 0, 1, 1, 1);
    String graph = STATES + "A -> F rate a\nB -> F rate a * exp(e)\nA -> B rate 0";
    FitResult result = visits.fit(model("a = 1; e = 0", graph));

    assertThat(of(result, "e").verdict()).isEqualTo(Verdict.UNBOUNDED);
    assertThat(of(result, "e").high()).isPresent();
    assertThat(of(result, "a").hasInterval()).isTrue();
    assertThat(of(result, "a").value()).isCloseTo(-Math.log(0.7), within(1e-5));
  }

  @Test
  void chancesHaveTheirIntervalOnTheLogitScale() {
    var visits = new Visits().times(97, 0, 0, 1, 1).times(3, 0, 0, 1, 0);
    FitResult result =
        visits.fit(model("p = 0.0097", "step 1\nstate A\nfailed state F\nA -> F probability p"));

    double reach = Math.exp(Z / Math.sqrt(100 * 0.97 * 0.03));
    assertBound(of(result, "p"), Verdict.ESTIMATED, 97 / (97 + 3 * reach), 97 / (97 + 3 / reach));
  }

  @Test
  void chancesThatAddUpToOneStopThereAtTheirShares() {
    var visits = new Visits().times(20, 0, 0, 1, 1).times(40, 0, 0, 1, 2);
    String graph = "A -> B probability p\nA -> F probability q\nB -> F probability 0.5\nstep 1";
    PatinaModel model = model("p = 0.5; q = 0.01", STATES + graph);
    FitResult result = visits.fit(model);

    assertThat(of(result, "p").value()).isCloseTo(1.0 / 3, within(1e-6));
    assertThat(of(result, "q").value()).isCloseTo(2.0 / 3, within(1e-6));
    assertThat(codes(result)).containsExactly("at-boundary");
    assertThat(PatinaModel.read(Fitting.written(model, List.of(result))).hasErrors()).isFalse();
  }

  @Test
  void livesWithNoFailureOnlyBoundTheRate() {
    List<double[]> lives = Collections.nCopies(8, new double[] {0, 5, WORKING});

    assertBound(
        of(fit(model("r = 1", "lifetime exponential(r)"), lives), "r"),
        Verdict.BOUNDARY,
        0,
        LOG_20 / 40);
    assertBound(
        of(fit(model("m = 1", "lifetime exponential(1 / m)"), lives), "m"),
        Verdict.UNBOUNDED,
        40 / LOG_20,
        0);
    assertThat(fit(model("k = 2; s = 9", "lifetime weibull(k, s)"), lives).estimates())
        .hasSize(2)
        .noneMatch(Estimate::hasInterval);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a = 1; b = 30", "a = 400; b = 1300", "a = 0.04; b = 0.13", "a = 0; b = 5"})
  void aUniformLawEndsAtTheFirstAndLastFailure(String guesses) {
    FitResult result = fit(model(guesses, "lifetime uniform(a, b)"), failures(4, 6, 7, 11, 13));

    assertThat(of(result, "a").value()).isEqualTo(4);
    assertThat(of(result, "b").value()).isEqualTo(13);
    assertBound(of(result, "b"), Verdict.BOUNDARY, 0, 4 + 9 * Math.pow(20, 0.2));
    assertThat(of(result, "a").verdict()).isEqualTo(Verdict.BOUNDARY);
  }

  @Test
  void aShiftedExponentialLawStartsAtTheFirstFailure() {
    FitResult result =
        fit(model("s = 500; r = 30", "lifetime s + exponential(r)"), failures(5, 6, 9, 12));

    assertThat(of(result, "s").value()).isEqualTo(5);
    assertThat(of(result, "s").verdict()).isEqualTo(Verdict.BOUNDARY);
    assertThat(of(result, "r").value()).isCloseTo(4.0 / 12, within(1e-6));
  }

  @Test
  void aShiftWithAShapeBelowOneHasNoMaximum() {
    double[] ages =
        IntStream.range(0, 30)
            .mapToDouble(i -> 5 + Math.pow(-Math.log((i + 0.5) / 30), 2))
            .toArray();
    FitResult result =
        fit(model("s = 1; k = 2; c = 3", "lifetime s + weibull(k, c)"), failures(ages));

    assertThat(codes(result)).containsExactly("no-maximum");
    assertThat(result.problems().get(0).message()).contains("through `s`");
    assertThat(result.converged()).isFalse();
    assertThat(result.estimates()).noneMatch(Estimate::hasInterval);
  }

  @ParameterizedTest
  @ValueSource(strings = {"weibull(a, b)", "gamma(a, b)", "lognormal(a, b)", "normal(a, b)"})
  void equalLifetimesHaveNoMaximum(String law) {
    FitResult result = fit(model("a = 3; b = 1", "lifetime " + law), failures(7, 7, 7));

    assertThat(codes(result)).containsExactly("no-maximum");
    assertThat(result.estimates()).noneMatch(Estimate::hasInterval);
  }

  @Test
  void aFailureThatTheLawRulesOutIsNamedByItsRow() {
    FitResult result = fit(model("c = 3", "lifetime 2 + weibull(2, c)"), failures(4, 1.5, 6));

    assertThat(codes(result)).containsExactly("forbidden-observation");
    assertThat(result.problems().get(0).message()).contains("Row 3 of visits.csv", "starts at 2");
  }

  @Test
  void aBestFitThatIsNoValidModelIsAnError() {
    FitResult result = fit(model("m = 9; s = 2", "lifetime normal(m, s)"), failures(1, 2, 4, 5, 9));

    assertThat(codes(result)).contains("invalid-estimate");
  }

  @Test
  void aGuessUnderWhichARateOverflowsIsLeftBehind() {
    var visits = new Visits().times(9, 0, 0, 1, 0).times(1, 0, 0, 1, 1);
    visits.times(81, 20, 0, 21, 0).times(19, 20, 0, 21, 1);
    String graph = "state A\nfailed state F\nA -> F rate a * exp(e * age)";
    FitResult result = visits.fit(model("a = 10; e = 3.5", graph));

    // The hazard over a year doubles in twenty years.
    assertThat(of(result, "e").value()).isCloseTo(Math.log(2) / 20, within(1e-6));
  }

  @Test
  void chancesThatCanOnlyChangeTogetherAreRefused() {
    String graph =
        STATES
            + "A -> B rate 1\nB -> F rate 1\n"
            + "inspect I { signals X, Y\nA reads [p, q]\nB reads [0, 1] }";
    FitResult result = new Visits().asset(1, 3, 2, 4).fit(model("p = 0.9; q = 0.1", graph));

    assertThat(codes(result)).containsExactly("no-start");
    assertThat(result.problems().get(0).message()).startsWith("`p` and `q` cannot change alone");
  }

  @Test
  void anInterruptCancels() {
    PatinaModel model = model("r = 1", "lifetime exponential(r)");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> fit(model, failures(1))).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
