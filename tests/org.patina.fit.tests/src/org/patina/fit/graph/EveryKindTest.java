package org.patina.fit.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.fit.Histories;
import org.patina.fit.Likelihood;

/** Each kind of graph, with failures timed and found, on simulated data. */
class EveryKindTest {
  static Stream<Arguments> kinds() {
    return Arrays.stream(Kind.values())
        .flatMap(kind -> Stream.of(Arguments.of(kind, true), Arguments.of(kind, false)));
  }

  /** Against five-point differences, for a change of each parameter by its own size. */
  static void assertGradient(Likelihood likelihood, double[] values, double tolerance) {
    double[] gradient = new double[values.length];
    assertThat(likelihood.at(values, gradient)).isFinite().isEqualTo(likelihood.at(values));
    for (int at = 0; at < values.length; at++) {
      double expected = 0;
      for (int side : new int[] {-2, -1, 1, 2}) {
        double[] moved = values.clone();
        moved[at] *= 1 + 1e-3 * side;
        expected += likelihood.at(moved) * (Math.abs(side) == 1 ? 8 * side : -side / 2) / 12e-3;
      }
      assertThat(gradient[at] * values[at])
          .as("parameter %d", at)
          .isCloseTo(expected, within(tolerance * (1 + Math.abs(expected))));
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void agreesWithBruteForce(Kind kind, boolean exact) {
    Histories histories = kind.simulated(15, exact, 1);
    double expected = new BruteForce(kind.sketch(), exact).log(histories);
    boolean meshed = new Graph(kind.sketch().blueprint().orElseThrow()).rates.ageing;
    assertThat(kind.likelihood(histories, exact).at(kind.truth()))
        .isCloseTo(expected, within(meshed ? 1e-6 : 1e-10));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void gradientAgreesWithDifferences(Kind kind, boolean exact) {
    assertGradient(kind.likelihood(kind.simulated(30, exact, 2), exact), kind.truth(), 1e-5);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void expectsWhatTheModelItselfProduces(Kind kind, boolean exact) {
    Histories histories = kind.simulated(4000, exact, 3);
    GraphLikelihood likelihood = kind.likelihood(histories, exact);
    assertThat(likelihood.forbidden(kind.truth())).isEmpty();
    var tallies = likelihood.tallies(kind.truth());
    int firsts = kind.sketch().reads.length > 0 ? 0 : histories.count();
    for (String classes : new String[] {"Condition", "Age"}) {
      assertThat(
              tallies.stream()
                  .filter(tally -> tally.classes().equals(classes))
                  .flatMap(tally -> tally.cells().stream())
                  .mapToDouble(Likelihood.Cell::observed)
                  .sum())
          .isEqualTo(histories.visits() - firsts);
    }
    for (Likelihood.Tally tally : tallies) {
      for (Likelihood.Cell cell : tally.cells()) {
        // A count's variance is at most its mean.
        assertThat(cell.observed())
            .as("%s: %s", tally.title(), cell.name())
            .isCloseTo(cell.expected(), within(2 + 4 * Math.sqrt(cell.expected())));
      }
    }
  }
}
