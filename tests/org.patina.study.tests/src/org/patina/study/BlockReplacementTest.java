package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.study.Studies.assertClose;
import static org.patina.study.Studies.best;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The search for the best period. */
class BlockReplacementTest {
  private static final String ERLANG =
      "state New state Worn failed state Broken New -> Worn rate 1 Worn -> Broken rate 1\n";
  private static final String BLOCK = "strategy block_replacement\n";
  private static final String RENEW = "replace Renew { cost if failed then 900 else 100 }\n";

  private static double period(Result result) {
    return result.subject().policy().calendar().orElseThrow().age();
  }

  @Test
  void solvesTheValveOfPricopie() {
    String valve =
        """
        time unit hour
        def flow(t) = 180 * max(1 - t / 5000, 1e-9) ^ (2 / 3)
        def short_of(needed, t) = cdf(uniform(200, 600), 200 * needed / flow(t))
        component Valve {
          step 1 state New state Worn failed state Blocked
          New -> Worn probability min(1 - 1 / 2000, short_of(140, age))
          New -> Blocked probability 1 / 2000
          Worn -> Blocked probability min(1, 1 / 2000 + short_of(100, age))
          replace Renew { cost if failed then 3500 else 1000 }
        }
        study Renewal of Valve { minimize average cost strategy block_replacement }
        """;
    StudyResult study = Studies.solve(valve);
    Result block = study.best().orElseThrow();

    assertClose(block.value(), 2.09113868);
    assertThat(period(block)).isEqualTo(2933);
    assertClose(block.figures().get("failures_per_period"), (2.09113868 * 2933 - 1000) / 3500);
  }

  @Test
  void findsTheBestPeriodOfAnErlangLife() {
    double lowest =
        IntStream.range(1, 50_000)
            .mapToDouble(at -> at / 1e4)
            .map(time -> (100 + 900 * (time / 2 - (1 - Math.exp(-2 * time)) / 4)) / time)
            .min()
            .orElseThrow();

    assertClose(best(ERLANG + RENEW, Goal.AVERAGE.line + BLOCK).value(), lowest);
  }

  @ParameterizedTest
  @ValueSource(strings = {"exponential(0.5)", "weibull(0.5, 1)"})
  void neverIsAnAnswer(String law) {
    Result result = best("lifetime " + law + "\n" + RENEW, Goal.AVERAGE.line + BLOCK);

    assertClose(result.value(), 450);
    assertThat(result.subject().policy().calendar()).isEmpty();
    assertThat(result.notes()).anyMatch(note -> note.contains("never pays"));
  }

  @Test
  void looksFarBeyondTheMeanLifeWhereManyFailYoung() {
    String unit =
        """
        step 1 state New state Sound failed state Broken
        New -> Sound probability 0.1 New -> Broken probability 0.9
        Sound -> Broken probability if age < 59.5 then 0 else 1
        replace Renew { cost if failed then (if age > 5 then 9000 else 1) else 10 }
        """;

    assertThat(period(best(unit, Goal.AVERAGE.line + BLOCK))).isEqualTo(60);
  }

  @Test
  void findsTheCornerAtWhichFailuresBegin() {
    Result result = best("lifetime uniform(3.14159265, 6)\n" + RENEW, Goal.AVERAGE.line + BLOCK);
    assertClose(result.value(), 100 / 3.14159265);
  }

  @Test
  void aStopMovesTheCorner() {
    String unit =
        "lifetime uniform(5.25, 11) replace Renew { cost if failed then 900 else 100 takes 0.07 }";
    assertThat(period(best(unit, Goal.AVERAGE.line + BLOCK))).isBetween(5.31, 5.321);
  }

  @Test
  void heavyInterestHidesNoValley() {
    String unit = "lifetime uniform(100, 101) replace Renew { cost if failed then 150 else 100 }";
    Result result = best(unit, "minimize discounted cost at 10% per year " + BLOCK);
    assertClose(result.value(), 100 / (Math.pow(1.1, 100) - 1));
  }

  @Test
  void aReplacementMayTakeLongerThanALife() {
    String unit =
        """
        step 1 state New state Fair state Poor failed state Broken downtime cost 30
        New -> Fair probability 0.5 Fair -> Poor probability 0.5 Poor -> Broken probability 0.8
        replace Renew { cost if failed then 5000 else 100 takes 12 }
        """;
    String policies =
        IntStream.rangeClosed(13, 40)
            .mapToObj(period -> "policy P%d { every %d: Renew }\n".formatted(period, period))
            .collect(Collectors.joining());
    Result result = best(unit, Goal.AVERAGE.line + BLOCK);
    assertClose(result.value(), best(unit, Goal.AVERAGE.line + policies).value());
    assertThat(result.notes()).anyMatch(note -> note.contains("Only periods longer than the 12"));
  }

  @Test
  void picksAmongReplacements() {
    String unit =
        ERLANG
            + "replace Swap { cost if failed then 2000 else 100 }\n"
            + "replace Rush { cost 900 }";

    assertClose(
        best(unit, Goal.AVERAGE.line + BLOCK).value(),
        best(ERLANG + RENEW, Goal.AVERAGE.line + BLOCK).value());
  }

  @ParameterizedTest
  @EnumSource(Goal.class)
  void noPeriodOfASteppedChainIsBetter(Goal goal) {
    String unit =
        """
        step 1 state New state Fair state Poor failed state Broken downtime cost 300
        New -> Fair probability 0.4 Fair -> Poor probability 0.5 Poor -> Broken probability 0.6
        replace Renew { cost if failed then 900 else 100 takes if failed then 1.5 else 0.1 }
        """;
    String policies =
        IntStream.rangeClosed(1, 25)
            .mapToObj(period -> "policy P%d { every %d: Renew }\n".formatted(period, period))
            .collect(Collectors.joining());

    assertClose(best(unit, goal.line + BLOCK).value(), best(unit, goal.line + policies).value());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "AVERAGE; lifetime weibull(3, 5)",
        "DISCOUNTED; step 1 wear normal(mean = age, sd = 0.6 * sqrt(age)) fails at 8 levels 8",
        "AVAILABILITY; step 1 lifetime weibull(3, 4) failure { noticed 0.5 noticed later 0.5 }",
        "AVERAGE; step 1 wear gamma(shape = 2 * age, scale = 0.5) fails at 8",
        "AVAILABILITY; state New failed state Broken New -> Broken rate 0.02 * age ^ 2"
      })
  void storesThePolicyThatItPriced(Goal goal, String wearing) {
    String renew =
        "\nreplace Renew { cost if failed then 900 else 100 takes if failed then 0.5 else 0.05 }";

    assertThat(StoredPolicies.assertRoundTrip(Studies.model(wearing + renew, goal.line + BLOCK)))
        .contains("every ");
  }

  @Test
  void objectsToFailuresThatNeverShow() {
    StudyResult study =
        Studies.attempt(
            Studies.model(
                "lifetime weibull(2, 1) failure { noticed 0 running cost 50 }\n" + RENEW,
                Goal.AVERAGE.line + BLOCK));

    assertThat(study.problems()).anyMatch(problem -> problem.message().contains("may never show"));
  }
}
