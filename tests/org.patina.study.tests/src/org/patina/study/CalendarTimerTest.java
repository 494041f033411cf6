package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.patina.study.Studies.assertClose;
import static org.patina.study.Studies.best;
import static org.patina.study.Studies.indicator;

import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.engine.evaluation.Indicator;

/** Policies with an {@code every} timer, against closed forms, enumeration and simulation. */
class CalendarTimerTest {
  private static final String RENEW = "replace Renew { cost if failed then 500 else 100 }\n";
  private static final String PATCHED =
      "lifetime weibull(2, 4)\nrepair Fix { cost 60 %s }\nreplace Renew { cost 100 }\n";

  private static Result priced(String component, Goal goal, String rules) {
    return best(component, goal.line + "policy Mine {\n" + rules + "\n}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lifetime gamma(2, 1)\n",
        "step 0.5 lifetime gamma(2, 1)\n",
        "state New state Worn failed state Broken New -> Worn rate 1 Worn -> Broken rate 1\n"
      })
  void erlangLivesHaveTheirRenewalFunction(String wearing) {
    for (double period : new double[] {0.5, 3, 20}) {
      double failures = period / 2 - (1 - Math.exp(-2 * period)) / 4;
      Result result = priced(wearing + RENEW, Goal.AVERAGE, "every " + period + ": Renew");

      assertClose(result.value(), (100 + 500 * failures) / period);
      assertClose(indicator(result, Indicator.FAILURE_RATE), failures / period);
      assertClose(indicator(result, Indicator.CYCLE_LENGTH), period / (1 + failures));
      assertClose(indicator(result, Indicator.FAILURE_CHANCE), failures / (1 + failures));
    }
  }

  @Test
  void discountsEachFailureAndEachTimer() {
    double force = Goal.FORCE_OF_INTEREST;
    double failures =
        (-Math.expm1(-3 * force) / force + Math.expm1(-3 * (force + 2)) / (force + 2)) / 2;
    double factor = Math.exp(-3 * force);

    assertClose(
        priced("lifetime gamma(2, 1)\n" + RENEW, Goal.DISCOUNTED, "every 3: Renew").value(),
        (500 * failures + 100 * factor) / (1 - factor));
  }

  /** A timer that takes no time does nothing to a constant hazard, but only fires if it runs. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "0.013; 0.013",
        "0.75; 0.75",
        "4.7; 4.7",
        "exponential(50); 0.02",
        "0.2 + gamma(2, 0.4); 1",
        "poisson(0.6); 0.6"
      })
  void skipsTheTimerDuringStops(String takes, double mean) {
    String unit =
        "lifetime exponential(0.5) repair Fix { cost 60 takes %s } replace Renew { cost 100 }"
            .formatted(takes);
    String graph =
        unit.replace("lifetime exponential(0.5)", "state Up failed state Down Up -> Down rate 0.5")
            .replace("Fix {", "Fix { from Down to Up");
    double running = 1 / (1 + 0.5 * mean);
    Result result = priced(graph, Goal.AVERAGE, "every 2: Renew on failure: Fix");

    assertThat(result.value()).isCloseTo(running * (100 / 2.0 + 0.5 * 60), withinPercentage(1e-3));
    assertClose(indicator(result, Indicator.AVAILABILITY), running);
  }

  @Test
  void minimalRepairsCountTheCumulativeHazard() {
    assertClose(
        priced(PATCHED.formatted(""), Goal.AVERAGE, "every 7: Renew on failure: Fix").value(),
        (100 + 60 * Math.pow(7 / 4.0, 2)) / 7);
  }

  @Test
  void aFailureInTheLastStepCountsAndTheTimerStillFires() {
    String unit = "step 1 state New failed state Broken New -> Broken probability 0.25\n" + RENEW;

    assertClose(priced(unit, Goal.AVERAGE, "every 1: Renew").value(), 100 + 0.25 * 500);
  }

  @ParameterizedTest
  @EnumSource(Goal.class)
  void steppedChainsMatchTheEnumerationOfEveryHistory(Goal goal) {
    for (int seed = 0; seed < 12; seed++) {
      var chain = new CalendarChain(new Random(seed));

      assertClose(
          chain.component() + chain.rules(),
          priced(chain.component(), goal, chain.rules()).value(),
          chain.value(goal));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "2, 1.5", "1000, 0.4"})
  void stopsMatchASimulation(int mostRepairs, double period) {
    String unit =
        """
        lifetime weibull(2, 1) running cost 5 * age downtime cost 200
        repair Fix { cost 30 takes 0.11 %s }
        replace Renew { cost if failed then 500 else 100 takes uniform(0.05, 0.45) }
        """
            .formatted(mostRepairs == 2 ? "at most 2 times" : "");
    String onFailure =
        mostRepairs == 0 ? "Renew" : mostRepairs == 2 ? "Fix on failure: Renew" : "Fix";

    assertThat(
            priced(unit, Goal.AVERAGE, "every " + period + ": Renew on failure: " + onFailure)
                .value())
        .isCloseTo(simulate(mostRepairs, period), withinPercentage(0.4));
  }

  private static double simulate(int mostRepairs, double period) {
    var random = new SplittableRandom(7);
    double time = 0;
    double age = 0;
    double cost = 0;
    int repairs = 0;
    for (int event = 0; event < 1_500_000; event++) {
      double toTimer = (Math.floor(time / period) + 1) * period - time;
      double toFailure = Math.sqrt(age * age - Math.log(random.nextDouble())) - age;
      double run = Math.min(toTimer, toFailure);
      boolean failed = toFailure < toTimer;
      boolean repaired = failed && repairs < mostRepairs;
      double stop = repaired ? 0.11 : random.nextDouble(0.05, 0.45);
      cost += 5 * run * (age + run / 2) + 200 * stop + (repaired ? 30 : failed ? 500 : 100);
      time += run + stop;
      age = repaired ? age + run : 0;
      repairs = repaired ? repairs + 1 : 0;
    }
    return cost / time;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "every 2: Renew in New: Check after 1 otherwise: Renew; beside rules that inspect",
        "every 2: Renew at age 1: Renew; beside an `at age` timer"
      })
  void refusesWhatTheRenewalEquationCannotExpress(String rules, String reason) {
    String unit = "state New failed state Broken New -> Broken rate 1 inspect Check { cost 1 }\n";
    StudyResult study =
        Studies.attempt(
            Studies.model(unit + RENEW, Goal.AVERAGE.line + "policy Mine { " + rules + " }"));

    assertThat(study.problems()).anyMatch(it -> it.isError() && it.message().contains(reason));
  }
}
