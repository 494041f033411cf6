package org.patina.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.patina.records.FitCases.WORKING;
import static org.patina.records.FitCases.Z;
import static org.patina.records.FitCases.assertRecovers;
import static org.patina.records.FitCases.covers;
import static org.patina.records.FitCases.failures;
import static org.patina.records.FitCases.fit;
import static org.patina.records.FitCases.guessing;
import static org.patina.records.FitCases.model;
import static org.patina.records.FitCases.of;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.fit.Estimate;
import org.patina.fit.Likelihood.Cell;
import org.patina.study.PatinaModel;

/** All records here are made up, or simulated from a known law. */
class FitLifetimeTest {
  private record Truth(String law, double a, double b, ToDoubleFunction<Random> draw) {
    PatinaModel guessed() {
      return model("a = " + a + "; b = " + b, "lifetime " + law);
    }

    @Override
    public String toString() {
      return law;
    }
  }

  private static final Truth WEIBULL =
      new Truth("weibull(a, b)", 2.5, 20, random -> 20 * Math.pow(exponential(random), 0.4));

  private static double exponential(Random random) {
    return -Math.log(1 - random.nextDouble());
  }

  static Stream<Truth> laws() {
    return Stream.of(
        WEIBULL,
        new Truth(
            "gamma(a, b)", 3, 6, it -> 6 * (exponential(it) + exponential(it) + exponential(it))),
        new Truth("lognormal(a, b)", 2.8, 0.5, it -> Math.exp(2.8 + 0.5 * it.nextGaussian())),
        new Truth("normal(a, b)", 18, 5, it -> 18 + 5 * it.nextGaussian()),
        new Truth("gompertz(a, b)", 0.2, 0.1, it -> Math.log1p(exponential(it) / 0.2) / 0.1),
        new Truth("a + weibull(3, b)", 8, 12, it -> 8 + 12 * Math.cbrt(exponential(it))));
  }

  /** Truncated on the left and censored on the right; a third only fail between whole ages. */
  private static List<double[]> sample(Truth truth, int count, Random random) {
    List<double[]> lives = new ArrayList<>();
    while (lives.size() < count) {
      double entry = random.nextBoolean() ? 0 : random.nextInt(15);
      double end = entry + 5 + random.nextInt(25);
      double age = truth.draw.applyAsDouble(random);
      if (age > end) {
        lives.add(new double[] {entry, end, WORKING});
      } else if (age > entry && lives.size() % 3 == 0) {
        lives.add(new double[] {entry, Math.floor(age), Math.floor(age) + 1});
      } else if (age > entry) {
        lives.add(new double[] {entry, age, age});
      }
    }
    return lives;
  }

  @Test
  void aConstantRateIsFailuresOverTimeAtRisk() {
    List<double[]> lives = failures(2, 2, 5, 11);
    lives.add(new double[] {3, 9, WORKING});
    lives.add(new double[] {4, 10, 10});
    FitResult result = fit(model("r = 9", "lifetime exponential(r)\nstep 4"), lives);

    double rate = 5.0 / 32;
    Estimate found = of(result, "r");
    assertThat(found.value()).isCloseTo(rate, withinPercentage(1e-5));
    assertThat(found.low().orElseThrow())
        .isCloseTo(rate * Math.exp(-Z / Math.sqrt(5)), withinPercentage(1e-2));
    assertThat(found.high().orElseThrow())
        .isCloseTo(rate * Math.exp(Z / Math.sqrt(5)), withinPercentage(1e-2));
    assertThat(result.logLikelihood().orElseThrow())
        .isCloseTo(5 * Math.log(rate) - 5, within(1e-9));
    assertThat(result.aic().orElseThrow()).isCloseTo(12 - 10 * Math.log(rate), within(1e-9));
    Cell first = result.tallies().get(0).cells().get(0);
    assertThat(first.name()).isEqualTo("0 to 2");
    assertThat(first.observed()).isEqualTo(2);
    assertThat(first.expected()).isCloseTo(8 * rate, within(1e-6));
  }

  @Test
  void aBlockThatFitsNothingGivesTheLikelihoodOfTheModelAsItIs() {
    String text = model("r = 0.5", "lifetime exponential(r)").document().text();
    FitResult result = fit(PatinaModel.read(text.replace("fit r\n", "")), failures(1, 5));

    assertThat(result.logLikelihood().orElseThrow())
        .isCloseTo(2 * Math.log(0.5) - 3, within(1e-12));
    assertThat(result.tallies()).hasSize(1);
  }

  @Test
  void failuresFoundAtOneTestGiveTheRateOfTheirShare() {
    List<double[]> lives = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      lives.add(i < 10 ? new double[] {0, 0, 5} : new double[] {0, 5, WORKING});
    }
    FitResult result = fit(model("r = 1", "lifetime exponential(r)"), lives);

    assertThat(of(result, "r").value()).isCloseTo(-Math.log(0.75) / 5, withinPercentage(1e-5));
    List<Cell> cells = result.tallies().get(0).cells();
    assertThat(cells.stream().mapToDouble(Cell::observed).sum()).isCloseTo(10, within(1e-9));
    assertThat(cells).allMatch(cell -> Math.abs(cell.observed() - cell.expected()) < 1e-5);
  }

  @Test
  void aLognormalLawHasTheMomentsOfTheLogarithmsWhateverTheirSign() {
    double[] ages = {0.02, 0.11, 0.3, 0.3, 0.45, 0.9, 1.7};
    double mean = Arrays.stream(ages).map(Math::log).average().orElseThrow();
    double sd =
        Math.sqrt(Arrays.stream(ages).map(it -> Math.pow(Math.log(it) - mean, 2)).sum() / 7);
    FitResult result = fit(model("m = 3; s = 1", "lifetime lognormal(m, s)"), failures(ages));

    assertThat(of(result, "m").value()).isCloseTo(mean, within(1e-6));
    assertThat(of(result, "s").value()).isCloseTo(sd, within(1e-6));
    assertThat(of(result, "m").low().orElseThrow())
        .isCloseTo(mean - Z * sd / Math.sqrt(7), within(1e-4));
    assertThat(of(result, "s").high().orElseThrow())
        .isCloseTo(sd * Math.exp(Z / Math.sqrt(14)), within(1e-3));
  }

  @Test
  void aWeibullLawSolvesItsScoreEquations() {
    var random = new Random(3);
    double[] ages = Stream.generate(() -> random).limit(3000).mapToDouble(WEIBULL.draw).toArray();
    FitResult result = fit(WEIBULL.guessed(), failures(ages));

    double shape = of(result, "a").value();
    double power = Arrays.stream(ages).map(it -> Math.pow(it, shape)).sum();
    double weighted = Arrays.stream(ages).map(it -> Math.pow(it, shape) * Math.log(it)).sum();
    double logs = Arrays.stream(ages).map(Math::log).average().orElseThrow();
    assertThat(weighted / power - logs).isCloseTo(1 / shape, within(1e-8));
    assertThat(of(result, "b").value()).isCloseTo(Math.pow(power / 3000, 1 / shape), within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void recoversALawFromGuessesAHundredTimesOff(Truth truth) {
    List<double[]> lives =
        sample(truth, truth.law.startsWith("gompertz") ? 2000 : 300, new Random(1));
    PatinaModel model = truth.guessed();
    FitResult near = fit(model, lives);
    assertRecovers(near, "a", truth.a);
    assertRecovers(near, "b", truth.b);
    assertThat(near.problems()).isEmpty();

    for (double one : new double[] {0.01, 100}) {
      for (double other : new double[] {0.01, 100}) {
        if (truth.law.startsWith("normal") && one < other) {
          continue; // Half of this law lies below 0, which is no valid model.
        }
        var guesses = Map.of("a", truth.a * one, "b", truth.b * other);
        FitResult far = fit(guessing(model, guesses), lives);
        for (Estimate expected : near.estimates()) {
          assertThat(of(far, expected.name()).value())
              .as("%s from %s", expected.name(), guesses)
              .isCloseTo(expected.value(), withinPercentage(1e-3));
          assertThat(of(far, expected.name()).hasInterval()).isTrue();
        }
      }
    }
  }

  @Test
  void intervalsCoverTheTruthAboutNinetyFiveTimesInAHundred() {
    var random = new Random(2);
    PatinaModel model = WEIBULL.guessed();
    int shapes = 0;
    int scales = 0;
    for (int run = 0; run < 400; run++) {
      FitResult result = fit(model, sample(WEIBULL, 120, random));
      shapes += covers(of(result, "a"), WEIBULL.a) ? 1 : 0;
      scales += covers(of(result, "b"), WEIBULL.b) ? 1 : 0;
    }
    // 380, give or take three standard deviations.
    assertThat(shapes).isBetween(367, 393);
    assertThat(scales).isBetween(367, 393);
  }
}
