package org.patina.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.engine.Refusal;
import org.patina.fit.Estimate;
import org.patina.fit.Estimate.Verdict;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Severity;
import org.patina.lang.problem.Span;
import org.patina.study.PatinaModel;

class FitWritingTest {
  private static final String BEFORE = "// é\r\ntime unit year\r\nparam   x=";
  private static final String AFTER = "\t// guess\r\nparam y = 2 * x\r\n";
  private static final OptionalDouble NONE = OptionalDouble.empty();

  private static Estimate estimate(String name, double value, double low, double high) {
    return new Estimate(
        name, value, Verdict.ESTIMATED, OptionalDouble.of(low), OptionalDouble.of(high), List.of());
  }

  private static FitResult result(List<Problem> problems, Estimate... estimates) {
    return new FitResult(
        "D", "C", Optional.empty(), List.of(estimates), NONE, true, List.of(), List.of(), problems);
  }

  private static String written(String text, Estimate... estimates) {
    return Fitting.written(PatinaModel.read(text), List.of(result(List.of(), estimates)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.25               | 0.1279 in [0.1114, 0.1468]
          (1 + 2)            | 0.1279 in [0.1114, 0.1468]
          7 in[ (1),/*a*/9 ] | 0.1279 in[ 0.1114,/*a*/0.1468 ]
          25%                | 12.79% in [11.14%, 14.68%]
          -3 months          | 1.534 months in [1.336 months, 1.762 months]
          1 / 9 per month    | 0.01066 per month in [0.00928 per month, 0.01224 per month]
          2% per year        | 12.79% per year in [11.14% per year, 14.68% per year]
          """)
  void keepsTheNotationAndEveryOtherCharacter(String old, String wanted) {
    assertThat(written(BEFORE + old + AFTER, estimate("x", 0.127874, 0.111358, 0.14684)))
        .isEqualTo(BEFORE + wanted + AFTER);
  }

  @Test
  void givesANarrowIntervalMoreDigits() {
    assertThat(written("param x = 1", estimate("x", -2003.45678, -2003.61234, -2003.30122)))
        .isEqualTo("param x = -2003.457 in [-2003.612, -2003.301]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 in [1, 3]         | 0
          2 /*a*/ in [1, 3]   | 0 /*a*/
          2 in [1, /*a*/ 3]   | 0 /*a*/
          """)
  void takesAwayARangeThatNoLongerHolds(String old, String wanted) {
    var zero = new Estimate("x", 0, Verdict.BOUNDARY, NONE, OptionalDouble.of(0.3), List.of());

    assertThat(written(BEFORE + old + AFTER, zero)).isEqualTo(BEFORE + wanted + AFTER);
  }

  @Test
  void roundsABoundaryInward() {
    var end = new Estimate("x", 13.0004, Verdict.BOUNDARY, NONE, OptionalDouble.of(20), List.of());

    assertThat(written("param x = 1", end)).isEqualTo("param x = 13.01");
  }

  @Test
  void addsDigitsUntilTheModelIsValid() {
    String graph =
        """
        param p = 0.1
        param q = 0.1
        component C {
          step 1 state A failed state F failed state G
          A -> F probability p
          A -> G probability q
        }
        """;

    assertThat(written(graph, estimate("p", 0.99996, 0.9, 1), estimate("q", 0.00003, 1e-6, 0.1)))
        .contains("p = 0.99996 in [0.9, 1]");
    assertThatThrownBy(() -> written(graph, estimate("p", 0.95, 0.9, 1)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("were not written");
  }

  @Test
  void passesOverAFitWithErrorsAndRefusesTwoEstimatesOfOneParameter() {
    PatinaModel model = PatinaModel.read("param x = 1");
    var error = new Problem(Severity.ERROR, "not-converged", "", new Span(0, 0));
    FitResult sound = result(List.of(), estimate("x", 2, 1, 3));

    assertThat(Fitting.written(model, List.of(result(List.of(error), estimate("x", 2, 1, 3)))))
        .isEqualTo("param x = 1");
    assertThatThrownBy(() -> Fitting.written(model, List.of(sound, sound)))
        .hasMessageContaining("two `data` blocks fit `x`");
  }
}
