package org.patina.lang.fingerprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.lang.validation.Checked;

class FingerprintTest {
  private static final String MODEL =
      """
      model "Pump" currency "EUR" time unit day
      param pace = 0.010 in [0, 1]
      def rising(t) = hazard(weibull(2, 100), t)
      component Pump {
        state New state Good state Worn failed state Broken
        New -> Good rate pace Good -> Worn rate 0.02
        Worn -> Broken rate rising(age)
        inspect Check { signals Low, High New reads [1, 0] Good reads [0.5, 0.5] Worn reads [0, 1] }
        replace Renew { cost by state { New, Good: 3, else: 5 } takes 12 hours }
      }
      study Compare of Pump { minimize discounted cost at 5% per year require availability >= 0.9 }
      """;

  private static String of(String text) {
    return of(text, "age_replacement", Map.of(), Map.of());
  }

  private static String of(
      String text, String strategy, Map<String, Double> options, Map<String, Double> set) {
    return Fingerprint.of(Checked.model(text).getStudies().get(0), strategy, options, set);
  }

  /** Users' files hold such values: if this one changes, all their policies become stale. */
  @Test
  void isTheSameInEveryRelease() {
    assertThat(of(MODEL)).isEqualTo("b5f20652");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Pump | Fan
          EUR | USD
          unit day | unit days /* working */
          0.010 in [0, 1] | 1e-2 param unused = 4
          pace | speed
          rate pace | rate 1%
          rising | growing
          (t) = hazard(weibull(2, 100), t) | (x) = hazard(weibull(scale = 100, shape = 2), x)
          state Good state Worn | state Worn state Good
          New -> Good rate pace Good -> Worn rate 0.02 | Good -> Worn rate 0.02 New -> Good rate pace
          New, Good: 3 | Good: 3, New: 3
          12 hours | 0.5
          >= 0.9 } | >= 0.9 policy P { at age 1: Renew } } study Other of Pump { with pace = 1 }
          """)
  void ignores(String before, String after) {
    assertThat(MODEL).contains(before);
    assertThat(of(MODEL.replace(before, after))).isEqualTo(of(MODEL));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unit day | unit week
          0.010 | 0.0100000001
          weibull(2, | weibull(3,
          rising(age) | rising(age + 1)
          state New state Good | state Good state New
          state Worn failed | failed state Worn failed
          rate 0.02 | probability 0.02
          Low, High | High, Low
          [1, 0] | [0, 1]
          else: 5 | else: 6
          takes 12 | delay 12
          5% per year | 5% per month
          >= 0.9 | <= 0.9
          >= 0.9 | >= 0.9 with pace = 1
          >= 0.9 | >= 0.9 choose pace from [0.01, 0.02]
          """)
  void notices(String before, String after) {
    assertThat(of(MODEL.replace(before, after))).isNotEqualTo(of(MODEL));
  }

  @Test
  void noticesTheStrategyItsOptionsAndSetValues() {
    assertThat(
            List.of(
                of(MODEL),
                of(MODEL, "run_to_failure", Map.of(), Map.of()),
                of(MODEL, "age_replacement", Map.of("inspect_first", 1.0), Map.of()),
                of(MODEL, "age_replacement", Map.of(), Map.of("pace", 0.5))))
        .doesNotHaveDuplicates();
  }
}
