package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.study.Integrals.assertWithin;
import static org.patina.study.Integrals.price;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.lang.problem.Problem;

/** State graphs whose rates, probabilities or running costs depend on the age. */
class AgeingGraphTest {
  private static final String AVERAGE = "minimize average cost";
  private static final String SWAP = "\nreplace Swap { cost if failed then 9 else 2 }";
  private static final String WAIT = "on failure: Swap\notherwise: wait";
  private static final String TWO = "state New\nfailed state Dead\n";

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.5, 1, 2.5, 30})
  void aWeibullHazardGivesTheWeibullMean(double shape) {
    String graph = TWO + "New -> Dead rate hazard(weibull(%s, 3), age)".formatted(shape) + SWAP;
    assertWithin(1e-9, price(graph, AVERAGE, WAIT), 9 / (3 * Gamma.gamma(1 + 1 / shape)));
  }

  @Test
  void aHazardMayJumpOrGrowWithoutBound() {
    String jump = TWO + "New -> Dead rate if age < 1.37 then 0 else 2" + SWAP;
    assertWithin(1e-9, price(jump, AVERAGE, WAIT), 9 / 1.87);
    String pole = "lifetime uniform(1, 5) inspect Look { cost 0 }" + SWAP;
    assertWithin(1e-9, price(pole, AVERAGE, "on failure: Swap\notherwise: Look after 1.5"), 3);
  }

  @Test
  void ratesMayLieFarApart() {
    String graph =
        """
        state New
        state Brief
        state Worn
        failed state Dead
        New -> Brief rate 2 * age
        Brief -> Worn rate 1e9
        Worn -> Dead rate 0.5
        """;
    assertWithin(1e-9, price(graph + SWAP, AVERAGE, WAIT), 9 / (Gamma.gamma(1.5) + 1e-9 + 2));
  }

  /** A formula that names the age but does not change with it must give the constant's answer. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "New -> Worn rate 0.4# Worn -> New rate 3 Worn -> Dead rate 0.7 failure { noticed 0.6 running cost 30 }",
        "step 0.5 New -> Worn probability 0.2# Worn -> Dead rate 0.7 failure { noticed 0.5 noticed later 0.3 running cost 30 }",
        "step 0.5 New -> Worn probability 0.2# Worn -> Dead probability 0.3 failure { noticed 0.5 noticed later 0.3 running cost 30 }",
        "step 0.5 New -> Worn probability 0.2# Worn -> Dead probability 0.3 failure { noticed 0.5 running cost 30 counted from step start }"
      })
  void agreesWithConstantGraphs(String arrows) {
    String graph =
        "state New\nstate Worn { running cost 1 }\nfailed state Dead\n"
            + arrows
            + "\ndowntime cost 20\ninspect Look { cost 0.2 takes 0.01 }"
            + "\nreplace Swap { cost 4 takes 0.1 delay 0.7 }";
    for (String objective :
        List.of(AVERAGE, "minimize discounted cost at 8% per year", "maximize availability")) {
      for (String rules :
          List.of(WAIT, "in New: Look after 1.5\notherwise: Swap", "at age 3: Swap")) {
        assertWithin(
            1e-9,
            price(graph.replace("#", " + 0 * age"), objective, rules),
            price(graph.replace("#", ""), objective, rules));
      }
    }
  }

  @Test
  void runningCostsFollowTheAge() {
    String graph =
        TWO + "New -> Dead rate 0.5 running cost age failure { noticed 0 running cost 3 * age }";
    double running = Integrals.of(t -> t * (3 - 2 * Math.exp(-t / 2)), 0, 2);
    double expected = (running + 9 - 7 * Math.exp(-1)) / 2;
    assertWithin(1e-9, price(graph + SWAP, AVERAGE, "at age 2: Swap"), expected);
    String life = graph.replace(TWO + "New -> Dead rate 0.5", "lifetime exponential(0.5)");
    assertWithin(1e-9, price(life + SWAP, AVERAGE, "at age 2: Swap"), expected);
  }

  @Test
  void agesThatNobodyReachesDoNotMatter() {
    String graph = "step 1\n" + TWO + "New -> Dead probability age / 2" + SWAP;
    assertWithin(1e-12, price(graph, AVERAGE, WAIT), 9 / 2.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "New -> Dead rate 1 - age / 3 | at age 3",
        "step 1 New -> Dead probability 0.3 * age | at age 4",
        "New -> Dead rate exp(-age) | never fail"
      })
  void saysWhatIsWrong(String arrow, String words) {
    String text = Studies.model(TWO + arrow + SWAP, AVERAGE + "\npolicy Own {" + WAIT + "}");
    List<Problem> early = PatinaModel.read(text).problems();
    assertThat(early.stream().anyMatch(Problem::isError) ? early : Studies.attempt(text).problems())
        .anyMatch(it -> it.message().contains(words));
  }

  @Test
  void discountsAComponentThatMayNeverFail() {
    double force = Math.log(1.5);
    DoubleUnaryOperator density = t -> Math.exp(-t + Math.expm1(-t) - force * t);
    double weight = Integrals.of(density, 0, 30);
    String graph = TWO + "New -> Dead rate exp(-age)" + SWAP;
    assertWithin(
        1e-9,
        price(graph, "minimize discounted cost at 50% per year", WAIT),
        9 * weight / (1 - weight));
  }
}
