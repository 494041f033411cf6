package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Prices policies on wear that is read exactly, against closed forms and simulation. */
class MeasuredWearTest {
  private static final String AVERAGE = "minimize average cost\n";

  /** Whatever the policy, all wear that is added is removed, here at a price of 1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "step 1 | below 1.1: Look after 2  below 2: Mend  otherwise: Swap",
        "step 0.25 failure { noticed 0.3  noticed later 0.2 } | on failure: Swap  otherwise: wait",
        "step 1 failure { noticed 0.5 } | below 1.7: Look after 3  below 2.5: Halve  otherwise: Late",
        "step 1 levels 5 | in levels 1 to 3: monitor  in level 4: Halve  otherwise: Swap",
        "step 1 failure { noticed 0 } | at age 5: Swap",
        "running cost 0 | on failure: Swap  otherwise: wait",
        "running cost 0 | below 2.2: monitor  otherwise: Swap",
        "failure { noticed 0.4 } | below 1: Look after 2.5  below 2: Mend  otherwise: Late"
      })
  void removingWearCostsItsMeanRate(String lines, String rules) {
    String component =
        """
        wear gamma(shape = 1.4 * age, scale = 0.5)  fails at 3  %s
        inspect Look { cost 0 }
        repair Mend { to level uniform(0.1, 0.9)  cost recovery }
        repair Halve { to level level / 2  cost recovery }
        replace Swap { cost level }
        replace Late { cost level  delay 2 }
        """
            .formatted(lines);
    Result result = Studies.best(component, AVERAGE + "policy Own { " + rules + " }");
    assertThat(result.value()).isCloseTo(0.7, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, 1, 2})
  void replacingByAgeFollowsTheSurvivalFunction(double power) {
    String component =
        """
        wear gamma(shape = 2 * age ^ %s, scale = 0.5)  starts at 9  fails at 4
        replace Swap { cost if failed then 50 else 10 }
        """
            .formatted(power);
    DoubleUnaryOperator survival = age -> Gamma.regularizedGammaP(2 * Math.pow(age, power), 10);
    double uptime =
        new IterativeLegendreGaussIntegrator(16, 1e-10, 0)
            .integrate(1_000_000, survival::applyAsDouble, 0, 2.5);
    Studies.assertClose(
        Studies.best(component, AVERAGE + "policy Own { at age 2.5: Swap }").value(),
        (50 - 40 * survival.applyAsDouble(2.5)) / uptime);
  }

  @Test
  void normalWearStartsFromNone() {
    String component =
        """
        step 1  wear normal(mean = 2 * sqrt(age), sd = 0.3 * age ^ 0.25)  fails at 6
        replace Swap { cost if failed then 50 else 10 }
        """;
    DoubleUnaryOperator survival =
        age ->
            new NormalDistribution(2 * Math.sqrt(age), 0.3 * Math.pow(age, 0.25))
                .cumulativeProbability(6);
    double uptime = 1 + IntStream.range(1, 7).mapToDouble(survival::applyAsDouble).sum();
    Studies.assertClose(
        Studies.best(component, AVERAGE + "policy Own { at age 7: Swap }").value(),
        (50 - 40 * survival.applyAsDouble(7)) / uptime);
  }

  @Test
  void normalWearIsTheLimitOfManyLevels() {
    String component =
        """
        step 1  wear normal(mean = age, sd = 0.6 * sqrt(age))  fails at 8  %s
        inspect Look { cost 1 }
        replace Swap { cost if failed then 50 else 10 }
        """;
    String study =
        AVERAGE + "policy Own { below 3: Look after 3  below 6: Look after 1  otherwise: Swap }";
    double coarse = Studies.best(component.formatted("levels 400"), study).value();
    double fine = Studies.best(component.formatted("levels 800"), study).value();
    // A new component starts in the middle of the first level, which is an error of first order.
    assertThat(Studies.best(component.formatted(""), study).value())
        .isCloseTo(2 * fine - coarse, within(5e-5));
  }

  /** With exponential increments the overshoot is exponential, and crossings are Poisson. */
  @Test
  void aCostThatLeapsKeepsItsDigits() {
    String component =
        """
        step 1  wear gamma(shape = age, scale = 0.5)  fails at 3
        replace Swap { cost if level > 2.345 then 30 else 10 }
        """;
    Studies.assertClose(
        Studies.best(component, AVERAGE + "policy Own { below 2: monitor  otherwise: Swap }")
            .value(),
        (10 + 20 * Math.exp(-0.345 / 0.5)) / (1 + 2 / 0.5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.3})
  void aDiscountedCostAgreesWithSimulation(double power) {
    String component =
        """
        step 1  wear gamma(shape = 0.6 * age ^ %s, scale = 0.8)  fails at 3
        running cost level ^ 2  downtime cost 7
        failure { cost 20  running cost 3 * level  noticed 0.3  noticed later 0.4 }
        inspect Look { cost 1  takes 0.1 * level }
        repair Mend { to level uniform(0, 0.7)  cost 2 + recovery ^ 2 }
        replace Swap { cost 9  takes level / limit }
        """
            .formatted(power);
    String study =
        """
        minimize discounted cost at 25% per year
        policy Own { below 0.5: Look after 3  below 1.2: Look after 2  below 1.9: Mend
          otherwise: Swap }
        """;
    var random = new Well19937c(7);
    var costs = new SummaryStatistics();
    GammaDistribution[] steps = new GammaDistribution[100];
    Arrays.setAll(
        steps,
        age ->
            new GammaDistribution(
                random, 0.6 * (Math.pow(age + 1, power) - Math.pow(age, power)), 0.8));
    IntStream.range(0, 30_000).forEach(run -> costs.addValue(history(random, steps)));
    assertThat(Studies.best(component, study).value())
        .isCloseTo(costs.getMean(), within(3.5 * costs.getStandardDeviation() / Math.sqrt(30_000)));
  }

  private static double history(Well19937c random, GammaDistribution[] steps) {
    double force = Math.log(1.25);
    double weight = 1;
    double cost = 0;
    double level = 0;
    int age = 0;
    while (weight > 1e-5) {
      double stop;
      if (level >= 1.9) {
        cost += weight * (level >= 3 ? 29 : 9);
        stop = level / 1.2;
        level = 0;
        age = 0;
      } else if (level >= 1.2) {
        double after = 0.7 * random.nextDouble();
        cost += weight * (2 + Math.pow(level - after, 2));
        level = after;
        stop = 0;
      } else {
        boolean shown = false;
        for (int left = level < 0.5 ? 3 : 2; left > 0 && !shown; left--) {
          boolean hidden = level >= 3;
          cost += weight * (hidden ? 3 * level : level * level);
          level += steps[age++].sample();
          weight /= 1.25;
          shown = level >= 3 && random.nextDouble() < (hidden ? 0.4 : 0.3);
        }
        cost += shown ? 0 : weight;
        stop = shown ? 0 : 0.1 * level;
      }
      cost += weight * 7 * -Math.expm1(-force * stop) / force;
      weight *= Math.exp(-force * stop);
    }
    return cost;
  }
}
