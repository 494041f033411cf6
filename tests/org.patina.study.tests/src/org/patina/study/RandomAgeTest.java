package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.study.Integrals.assertWithin;
import static org.patina.study.Integrals.price;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Policies under which the age is random, or repairs are counted, against closed forms. */
class RandomAgeTest {
  private static final String AVERAGE = "minimize average cost";
  private static final String DISCOUNTED = "minimize discounted cost at 10% per year";
  private static final double FORCE = Math.log(1.1);
  private static final String LIFE = "lifetime weibull(2, 3)\n";
  private static final String GRAPH =
      "state New\nfailed state Dead\nNew -> Dead rate hazard(weibull(2, 3), age)\n";
  private static final String PATCH_UNTIL_5 = "on failure: Patch\nat age 5: Swap";

  private static double survival(double age) {
    return Math.exp(-age * age / 9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2, 7})
  void minimalRepairGivesBarlowAndHuntersCost(double shape) {
    String life =
        "lifetime weibull(%s, 3)\nrepair Patch { cost 2 }\nreplace Swap { cost 7 }"
            .formatted(shape);
    assertWithin(1e-9, price(life, AVERAGE, PATCH_UNTIL_5), (7 + 2 * Math.pow(5.0 / 3, shape)) / 5);
  }

  @Test
  void minimalRepairsThatTakeTimeStopTheAge() {
    String actions =
        "downtime cost 4\nrepair Patch { %s cost 1 + age takes exponential(5) }\nreplace Swap { cost 7 }";
    double kept = 5 / (5 + FORCE);
    DoubleUnaryOperator weight = t -> Math.exp(-FORCE * t - (1 - kept) * t * t / 9);
    double repairs =
        Integrals.of(t -> weight.applyAsDouble(t) * 2 * t / 9 * (1 + t + 4 / (5 + FORCE)), 0, 5);
    double expected = (repairs + 7 * weight.applyAsDouble(5)) / (1 - weight.applyAsDouble(5));
    String life = LIFE + actions.formatted("");
    assertWithin(1e-9, price(life, DISCOUNTED, PATCH_UNTIL_5), expected);
    assertWithin(1e-9, price(life, "maximize availability", PATCH_UNTIL_5), 5 / (5 + 5.0 / 9));
    String graph = GRAPH + actions.formatted("from Dead to New");
    assertWithin(1e-6, price(graph, DISCOUNTED, PATCH_UNTIL_5), expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"at most 3 times", ""})
  void replacesAtTheFourthFailure(String limit) {
    String life = LIFE + "repair Patch { cost 2 %s }\nreplace Swap { cost 7 }".formatted(limit);
    String rules =
        limit.isEmpty()
            ? "on failure after 3 Patch: Swap\non failure: Patch\notherwise: wait"
            : "on failure: Patch\non failure: Swap\notherwise: wait";
    assertWithin(1e-6, price(life, AVERAGE, rules), 13 / (3 * Gamma.gamma(4.5) / 6));
  }

  @Test
  void repairsUntilAnAgeAndThenReplaces() {
    String life = LIFE + "repair Patch { cost 2 }\nreplace Swap { cost 7 }";
    String rules = "on failure from age 4: Swap\non failure: Patch\notherwise: wait";
    double length = 4 + Integrals.of(t -> survival(t) / survival(4), 4, 20);
    assertWithin(1e-7, price(life, AVERAGE, rules), (7 + 2 * 16.0 / 9) / length);
  }

  @ParameterizedTest
  @ValueSource(strings = {LIFE, GRAPH, "step 1\n" + GRAPH})
  void aWarrantyEndsAtItsExactAge(String wear) {
    String unit =
        wear + "failure { cost if age < 1.7 then 0 else 5 + age }\nreplace Swap { cost 1 }";
    double claims = Integrals.of(t -> (5 + t) * 2 * t / 9 * survival(t), 1.7, 20);
    assertWithin(
        1e-7,
        price(unit, AVERAGE, "on failure: Swap\notherwise: wait"),
        (1 + claims) / (3 * Gamma.gamma(1.5)));
  }

  @Test
  void aSensorActsWhenTheAgeComes() {
    String graph =
        """
        state New
        state Worn
        failed state Dead
        New -> Worn rate 1
        Worn -> Dead rate 2
        replace Swap { cost if failed then 9 else 2 }
        """;
    DoubleUnaryOperator alive = t -> 2 * Math.exp(-t) - Math.exp(-2 * t);
    double length = Integrals.of(alive, 0, 0.8) + Math.exp(-0.8) - Math.exp(-1.9);
    String rules =
        "in Worn from age 0.8: Swap\non failure: Swap\notherwise: monitor\nat age 1.9: Swap";
    assertWithin(1e-6, price(graph, AVERAGE, rules), (9 - 7 * alive.applyAsDouble(0.8)) / length);
  }

  @Test
  void inspectionsStartAnewAfterARepairedFailure() {
    String graph =
        """
        state New
        failed state Dead
        New -> Dead rate 0.6
        inspect Look { cost 1 }
        repair Patch { from Dead to New cost 2 }
        replace Swap { cost 7 }
        """;
    String rules = "on failure: Patch\notherwise: Look after 1\nat age 2.5: Swap";
    // The k-th look of a run needs k years without a failure, from new or from a repair.
    double looks =
        IntStream.rangeClosed(1, 2)
            .mapToDouble(k -> Math.exp(-0.6 * k) * (1 + 0.6 * (2.5 - k)))
            .sum();
    assertWithin(1e-6, price(graph, AVERAGE, rules), (looks + 2 * 1.5 + 7) / 2.5);
  }

  @Test
  void gradedWearPaysEachStepAtItsAge() {
    String wear =
        """
        step 1
        wear normal(mean = age, sd = 0.01 * sqrt(age))
        fails at 6
        levels 6
        running cost age * level
        failure { cost age }
        inspect Look { cost 0 }
        replace Swap { cost 7 }
        """;
    double running = IntStream.range(0, 6).mapToDouble(age -> age * (age + 0.5)).sum();
    for (String decision : List.of("wait", "monitor", "Look after 2")) {
      assertWithin(
          1e-9,
          price(wear, AVERAGE, "on failure: Swap\notherwise: " + decision),
          (running + 13) / 6);
    }
  }

  @Test
  void failuresAtTheEndOfAStepHaveExactAges() {
    String graph =
        """
        step 1
        state New
        failed state Dead
        New -> Dead probability min(1, 0.1 * age)
        repair Patch { from Dead to New cost age }
        replace Swap { cost 7 }
        """;
    assertWithin(1e-12, price(graph, AVERAGE, PATCH_UNTIL_5), (7 + 0.2 + 0.6 + 1.2 + 2.0) / 5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"gamma(2, 0.25)", "uniform(0.2, 0.8)", "0.2 + exponential(1 / 0.3)", "poisson(0.5)"})
  void aRandomDurationCountsByItsMeanOrItsTransform(String law) {
    double kept =
        switch (law.charAt(0)) {
          case 'g' -> Math.pow(1 + 0.25 * FORCE, -2);
          case 'u' -> (Math.exp(-0.2 * FORCE) - Math.exp(-0.8 * FORCE)) / (0.6 * FORCE);
          case 'p' -> Math.exp(0.5 * Math.expm1(-FORCE));
          default -> Math.exp(-0.2 * FORCE) / (1 + 0.3 * FORCE);
        };
    String life =
        "lifetime exponential(0.5)\ndowntime cost 6\nreplace Swap { cost 7 takes " + law + " }";
    String rules = "on failure: Swap\notherwise: wait";
    double failing = 0.5 / (0.5 + FORCE);
    assertWithin(1e-9, price(life, AVERAGE, rules), 10 / 2.5);
    assertWithin(1e-9, price(life, "maximize availability", rules), 2 / 2.5);
    assertWithin(
        1e-9,
        price(life, DISCOUNTED, rules),
        failing * (7 + 6 * (1 - kept) / FORCE) / (1 - failing * kept));
  }

  @Test
  void repairingForEverHasAPresentValueButNoLongRun() {
    String rules = "on failure: Patch\notherwise: wait";
    String actions = "repair Patch { %s cost 2 }\nreplace Swap { cost 7 }";
    assertWithin(
        1e-8, price(LIFE + actions.formatted(""), DISCOUNTED, rules), 4 / (9 * FORCE * FORCE));
    for (String unit :
        List.of(LIFE + actions.formatted(""), GRAPH + actions.formatted("from Dead to New"))) {
      String text = Studies.model(unit, AVERAGE + "\npolicy Own {" + rules + "}");
      assertThat(Studies.attempt(text).problems())
          .anyMatch(it -> it.message().contains("for ever"));
    }
  }
}
