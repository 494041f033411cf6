package org.patina.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.patina.records.FitCases.Z;
import static org.patina.records.FitCases.assertRecovers;
import static org.patina.records.FitCases.codes;
import static org.patina.records.FitCases.covers;
import static org.patina.records.FitCases.guessing;
import static org.patina.records.FitCases.model;
import static org.patina.records.FitCases.of;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.fit.Likelihood.Cell;
import org.patina.records.FitCases.Visits;
import org.patina.study.PatinaModel;

/** All records here are made up, or simulated from a known process. */
class FitWearTest {
  private static final String GAMMA = "wear gamma(a * age, b)\nfails at 100";
  private static final String NORMAL = "wear normal(m * age, s * sqrt(age))\nfails at 100\nstep 1";

  /** Whole shapes are sums of exponential numbers, and the rest is by Jöhnk's method. */
  private static double gamma(double shape, Random random) {
    double sum = 0;
    for (int i = 1; i <= shape; i++) {
      sum -= Math.log(1 - random.nextDouble());
    }
    double rest = shape - Math.floor(shape);
    while (rest > 1e-9) {
      double x = Math.pow(random.nextDouble(), 1 / rest);
      double y = Math.pow(random.nextDouble(), 1 / (1 - rest));
      if (x + y <= 1) {
        return sum - Math.log(1 - random.nextDouble()) * x / (x + y);
      }
    }
    return sum;
  }

  private static Visits gammaWear(
      int assets, DoubleUnaryOperator shape, DoubleUnaryOperator measure, Random random) {
    var visits = new Visits();
    for (int asset = 0; asset < assets; asset++) {
      double age = 1 + random.nextInt(3);
      double wear = 2 * gamma(shape.applyAsDouble(age), random);
      visits.asset(age, measure.applyAsDouble(wear));
      for (int visit = 0; visit < 8; visit++) {
        double next = age + 1 + random.nextInt(3);
        wear += 2 * gamma(shape.applyAsDouble(next) - shape.applyAsDouble(age), random);
        age = next;
        visits.visit(age, measure.applyAsDouble(wear));
      }
    }
    return visits;
  }

  @Test
  void exponentialGainsHaveTheirMeanAsScale() {
    var visits = new Visits().asset(0, 0, 1, 2, 2, 2.5).asset(4, 7, 5, 10.5);
    FitResult result = visits.fit(model("b = 50", "wear gamma(age, b)\nfails at 100"));

    assertThat(of(result, "b").value()).isCloseTo(2, within(1e-6));
    assertThat(of(result, "b").high().orElseThrow())
        .isCloseTo(2 * Math.exp(Z / Math.sqrt(3)), withinPercentage(1e-2));
    assertThat(result.logLikelihood().orElseThrow()).isCloseTo(-3 * Math.log(2) - 3, within(1e-9));
  }

  @Test
  void recoversACurvedShapeOnAFallingMeasureFromFarOff() {
    Visits visits =
        gammaWear(40, age -> 0.5 * Math.pow(age, 1.3), wear -> 200 - wear, new Random(1));
    PatinaModel model =
        model("a = 1; p = 1; b = 1", "wear gamma(a * age ^ p, b)\nstarts at 200\nfails at 50");
    FitResult near = visits.fit(model);
    assertRecovers(near, "a", 0.5);
    assertRecovers(near, "p", 1.3);
    assertRecovers(near, "b", 2);
    assertThat(near.tallies().get(0).cells())
        .allMatch(cell -> cell.expected() == 32 && Math.abs(cell.observed() - 32) < 20);

    for (var guesses :
        List.of(
            Map.of("a", 50.0, "p", 0.013, "b", 200.0),
            Map.of("a", 0.005, "p", 130.0, "b", 0.02),
            Map.of("a", 50.0, "p", 130.0, "b", 200.0),
            Map.of("a", 0.005, "p", 0.013, "b", 0.02))) {
      assertThat(of(visits.fit(guessing(model, guesses)), "p").value())
          .as("%s", guesses)
          .isCloseTo(of(near, "p").value(), withinPercentage(1e-3));
    }
  }

  @Test
  void coarseRoundingLeavesTheEstimatesUnbiased() {
    // Nearly half of the gains are rounded to 0.
    Visits visits =
        gammaWear(1500, age -> 0.3 * age, wear -> 1.5 * Math.rint(wear / 1.5), new Random(2));
    FitResult result = visits.fit(model("a = 30; b = 0.02", GAMMA));

    assertRecovers(result, "a", 0.3);
    assertRecovers(result, "b", 2);
    assertThat(result.problems()).singleElement().asString().contains("rounded to 1.5");
  }

  @Test
  void gammaIntervalsCoverTheTruthAboutNinetyFiveTimesInAHundred() {
    var random = new Random(3);
    PatinaModel model = model("a = 1; b = 1", GAMMA);
    int shapes = 0;
    int scales = 0;
    for (int run = 0; run < 300; run++) {
      FitResult result = gammaWear(20, age -> 0.8 * age, wear -> wear, random).fit(model);
      shapes += covers(of(result, "a"), 0.8) ? 1 : 0;
      scales += covers(of(result, "b"), 2) ? 1 : 0;
    }
    // 285, give or take three standard deviations.
    assertThat(shapes).isBetween(274, 296);
    assertThat(scales).isBetween(274, 296);
  }

  @Test
  void gammaWearThatRecoversIsNamedWithItsAssetAndRow() {
    FitResult result =
        new Visits().asset(0, 0, 1, 2).asset(0, 0, 1, 5, 2, 3).fit(model("a = 1; b = 1", GAMMA));

    assertThat(codes(result)).containsExactly("forbidden-observation");
    assertThat(result.problems().get(0).message())
        .contains("Row 6 of visits.csv, asset `A2`", "from 5 at age 1 to 3", "split at repairs");
    assertThat(result.estimates()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {GAMMA, "wear normal(a * age, b * sqrt(age))\nfails at 100\nstep 1"})
  void wearThatIsAlwaysTheSameHasNoMaximum(String wear) {
    FitResult result = new Visits().times(3, 0, 0, 1, 2, 3, 6).fit(model("a = 1; b = 1", wear));

    assertThat(codes(result)).containsExactly("no-maximum");
    assertThat(result.estimates()).noneMatch(it -> it.hasInterval());
  }

  @Test
  void steadyNormalWearHasTheEstimatesOfARandomWalk() {
    var visits = new Visits().asset(0, 0, 1, 3, 5, 7).asset(2, 4, 3, 3, 7, 16);
    FitResult result = visits.fit(model("m = 190; s = 0.01", NORMAL));

    // Gains of 3, 4, -1 and 13 in 1, 4, 1 and 4 years.
    double variance = (1.1 * 1.1 + 3.6 * 3.6 / 4 + 2.9 * 2.9 + 5.4 * 5.4 / 4) / 4;
    assertThat(of(result, "m").value()).isCloseTo(1.9, within(1e-6));
    assertThat(of(result, "s").value()).isCloseTo(Math.sqrt(variance), within(1e-6));
    assertThat(result.tallies().get(0).cells().stream().mapToDouble(Cell::observed).sum())
        .isEqualTo(4);
  }

  @Test
  void normalWearGoesOnFromTheAgeAtWhichTheMeanReachesIt() {
    var visits = new Visits().asset(7, 4, 8, 10).asset(1, 9, 3, 22);
    FitResult result =
        visits.fit(model("s = 1", "wear normal(age ^ 2, s * age)\nfails at 100\nstep 1"));

    // From ages 2 and 3, gains of 5 and 16 are expected, with variances of 5 and 16 times s².
    assertThat(of(result, "s").value())
        .isCloseTo(Math.sqrt((1.0 / 5 + 9.0 / 16) / 2), within(1e-6));
  }

  @Test
  void recoversNormalWearThatStaysWhereItWouldFall() {
    var random = new Random(4);
    var visits = new Visits();
    for (int asset = 0; asset < 60; asset++) {
      double wear = 0;
      visits.asset(0, 0);
      for (int age = 1; age <= 8; age++) {
        double since = Math.sqrt(wear / 0.3);
        wear += Math.max(0, 0.3 * (2 * since + 1) + 1.5 * random.nextGaussian());
        visits.visit(age, wear);
      }
    }
    String law = "wear normal(m * age ^ p, s * sqrt(age))\nfails at 100\nstep 1";
    FitResult result = visits.fit(model("m = 1; p = 1; s = 1", law));

    assertRecovers(result, "p", 2);
    assertRecovers(result, "s", 1.5);
    assertThat(of(result, "m").value()).isCloseTo(0.3, within(0.2));
  }
}
