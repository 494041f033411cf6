package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.patina.engine.evaluation.Indicator;

/** Systems with rates, with requirements, and beyond what is quickly solved exactly. */
class LargeSystemsTest {
  private static final String DISCOUNTED = "minimize discounted cost at 20% per year ";

  private static String line(int units, String arrow, String study) {
    return """
        time unit month
        component Roller {
          step 1
          state Good
          state Used { running cost 2 }
          state Worn { running cost 8 }
          state Rough { running cost 20 }
          failed state Broken
          Good -> Used BY 0.04
          Used -> Worn BY 0.048
          Worn -> Rough BY 0.06
          Used -> Broken BY 0.0012
          Worn -> Broken BY 0.006
          Rough -> Broken BY 0.06
          failure { cost 40 running cost 150 }
          replace Swap { cost if failed then 300 else 100 }
        }
        system Line { part Rollers: %d of Roller setup cost 600 }
        study Together of Line { %s strategy grouped_maintenance }
        """
        .replace("BY", arrow)
        .formatted(units, study);
  }

  private static Result agreed(String text) {
    Result result = Studies.solve(text).best().orElseThrow();
    assertThat(CrossCheck.disagreements(result, CrossCheck.simulate(result, 0.02))).isEmpty();
    return result;
  }

  @Test
  void aFailureByRateWaitsForTheEndOfTheStep() {
    String text =
        """
        time unit month
        component Lamp {
          step 1
          state On
          failed state Off
          On -> Off rate 0.3
          failure { running cost 50 }
          replace Swap { cost 20 }
        }
        system Sign { part Lamps: 12 of Lamp setup cost 100 }
        study Together of Sign { minimize average cost strategy grouped_maintenance }
        """;
    double fails = 1 - Math.exp(-0.3);
    double dark = 1 - fails / 0.3;
    assertThat(Studies.solve(text).best().orElseThrow().value())
        .isCloseTo(12 * (20 * fails + 50 * dark) + 100 * (1 - Math.exp(-0.3 * 12)), within(1e-7));
  }

  @Test
  void aDiscountedSystemWithRatesMeetsItsRequirement() {
    Result free = agreed(line(2, "rate", DISCOUNTED));
    Result bound = agreed(line(2, "rate", DISCOUNTED + "require failure_rate <= 0.003"));
    assertThat(Studies.indicator(free, Indicator.FAILURE_RATE)).isGreaterThan(0.003);
    assertThat(Studies.indicator(bound, Indicator.FAILURE_RATE)).isLessThanOrEqualTo(0.003);
    assertThat(bound.value()).isGreaterThan(free.value());
  }

  @Test
  void aSimulatedSystemMeetsItsRequirement() {
    Result bound =
        agreed(line(70, "probability", "minimize average cost require failure_rate <= 0.01"));
    assertThat(bound.error()).isBetween(1e-9, 0.005 * bound.value());
    assertThat(Studies.indicator(bound, Indicator.FAILURE_RATE)).isLessThanOrEqualTo(0.01);
    assertThat(bound.compliance().unconstrained().orElseThrow()).isLessThan(bound.value());
  }

  @Test
  void aSlowExactAnswerHasToBeAskedFor() {
    String text =
        """
        time unit month
        component Lamp {
          step 1
          state On
          state Dim { running cost 9 }
          failed state Off
          On -> Dim probability 0.1
          Dim -> Off probability 0.2
          replace Swap { cost 20 }
        }
        system Sign { part Lamps: 900 of Lamp setup cost 100 }
        study Together of Sign { minimize average cost strategy grouped_maintenance }
        """;
    Result result = Studies.solve(text).best().orElseThrow();
    assertThat(result.figures()).containsEntry("exact", 0.0);
    assertThat(result.notes().get(0)).contains("406,351 joint states", "`exact = true`");
    // All but 0.9^900 of the steps find a dim lamp, and a swap saves more than it costs.
    assertThat(result.value()).isCloseTo(900 * 0.1 * 20 + 100, within(2 * result.error()));
  }

  @Test
  void aSolveSaysWhatItIsDoingAndCanBeStoppedThere() {
    PatinaModel model = Studies.checked(line(3, "probability", "minimize average cost"));
    List<String> told = new ArrayList<>();
    model.solve("Together", progress -> told.add(progress.toString()));
    assertThat(told)
        .containsSubsequence(
            "grouped_maintenance (1 of 1)",
            "optimum, round 1",
            "trying policy 1",
            "pricing exactly");
    assertThatThrownBy(
            () ->
                model.solve(
                    "Together",
                    progress -> {
                      if (!progress.doing().isEmpty()) {
                        throw new CancellationException();
                      }
                    }))
        .isInstanceOf(CancellationException.class);
  }
}
