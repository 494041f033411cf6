package org.patina.fit.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.patina.fit.Estimate;
import org.patina.fit.Histories;
import org.patina.fit.Maximiser;
import org.patina.fit.Maximum;

/** Whole fits to simulated data. The property {@code patina.fits} asks for more of them. */
class RecoveryTest {
  private static final int FITS = Integer.getInteger("patina.fits", 30);

  /** A fit whose rates age takes as long as this many others. */
  private static final int DEARER = 10;

  private static Maximum fit(Kind kind, Histories histories, boolean exact, double[] guess) {
    return Maximiser.maximise(
        kind.likelihood(histories, exact), kind.candidates(), kind.names(), guess, doing -> {});
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void intervalsCoverTheTruth(Kind kind) {
    double[] truth = kind.truth();
    int fits =
        new Graph(kind.sketch().blueprint().orElseThrow()).rates.ageing ? FITS / DEARER : FITS;
    int covered = 0;
    for (int seed = 0; seed < fits; seed++) {
      boolean exact = seed % 2 == 0;
      Maximum maximum = fit(kind, kind.simulated(120, exact, seed), exact, truth);
      assertThat(maximum.ending()).isEqualTo(Maximum.Ending.CONVERGED);
      for (int at = 0; at < truth.length; at++) {
        Estimate estimate = maximum.estimates().get(at);
        boolean above = truth[at] >= estimate.low().orElse(Double.NEGATIVE_INFINITY);
        covered += above && truth[at] <= estimate.high().orElse(Double.POSITIVE_INFINITY) ? 1 : 0;
      }
    }
    double intervals = fits * truth.length;
    assertThat(covered / intervals)
        .isCloseTo(0.95, within(3.5 * Math.sqrt(0.95 * 0.05 / intervals)));
  }

  @ParameterizedTest
  @CsvSource({
    "RATES, 100, 100, 100",
    "RATES, 0.01, 100, 0.01",
    "TWO_FAILURES, 0.01, 0.01, 0.01",
    "HIDDEN_AGEING, 0.01, 100, 0.01"
  })
  void guessesFarOffReachTheSameTop(Kind kind, double first, double second, double third) {
    Histories histories = kind.simulated(25, true, 7);
    double[] guess = {first, second, third};
    Arrays.setAll(guess, at -> guess[at] * kind.truth()[at]);
    assertThat(fit(kind, histories, true, guess).logLikelihood())
        .isCloseTo(fit(kind, histories, true, kind.truth()).logLikelihood(), within(1e-5));
  }
}
