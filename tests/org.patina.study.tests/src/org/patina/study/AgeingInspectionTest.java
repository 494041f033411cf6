package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.study.Integrals.assertWithin;
import static org.patina.study.Integrals.price;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The inspection strategies where the age or a count of repairs has a say. */
class AgeingInspectionTest {
  private static final String AVERAGE = "minimize average cost";
  private static final String GRAPH =
      """
      state New
      state Worn
      failed state Dead
      New -> Worn rate 0.5
      Worn -> Dead rate 0.4 * age
      downtime cost 30
      inspect Look { cost 0.1 takes 0.001 }
      replace Swap { cost if failed then 9 else 2 takes if failed then 0.1 else 0.02 }
      """;

  private static double solved(String component, String objective, String strategy) {
    return Studies.best(component, objective + "\nstrategy " + strategy).value();
  }

  @Test
  void findsTheFailureFindingIntervalAndTheAgeToReplaceAt() {
    String life =
        """
        lifetime weibull(3, 4)
        failure { noticed 0 running cost 20 }
        inspect Test { cost 0.3 }
        replace Swap { cost 3 }
        """;
    double best = Double.MAX_VALUE;
    DoubleUnaryOperator alive = t -> Math.exp(-Math.pow(t / 4, 3));
    for (double interval = 0.2; interval < 3; interval += 0.001) {
      double cost = 3;
      double length = 0;
      for (int test = 0; test < 12; test++) {
        double age = test * interval;
        double time = interval * alive.applyAsDouble(age);
        cost +=
            0.3 * alive.applyAsDouble(age) + 20 * (time - Integrals.of(alive, age, age + interval));
        length += time;
        best = Math.min(best, cost / length);
      }
    }
    assertWithin(1e-6, solved(life, AVERAGE, "periodic_inspection"), best);
  }

  @Test
  void monitoringASingleStateIsAgeReplacement() {
    String rest = "\nreplace Swap { cost if failed then 9 else 2 }";
    String graph = "state New\nfailed state Dead\nNew -> Dead rate hazard(weibull(2, 3), age)";
    assertWithin(
        1e-6,
        solved(graph + rest, AVERAGE, "continuous_monitoring"),
        solved("lifetime weibull(2, 3)" + rest, AVERAGE, "age_replacement"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {AVERAGE, "minimize discounted cost at 9% per year", "maximize availability"})
  void matchesBruteForceOverAgesOnSteps(String objective) {
    String graph =
        "step 1\n"
            + GRAPH
                .replace("rate 0.5", "probability 0.3")
                .replace("rate 0.4 * age", "probability min(1, 0.03 * age)");
    StringBuilder study = new StringBuilder(objective + "\nstrategy continuous_monitoring\n");
    for (int age = 1; age < 16; age++) {
      study.append(
          "policy P%d { in Worn from age %d: Swap in Dead: Swap otherwise: monitor }\n"
              .formatted(age, age));
    }
    List<Result> results = Studies.solve(Studies.model(graph, study.toString())).results();
    double sign = objective.startsWith("max") ? -1 : 1;
    double brute =
        results.stream()
            .filter(it -> it.search().isEmpty())
            .mapToDouble(it -> sign * it.value())
            .min()
            .orElseThrow();
    assertWithin(1e-9, solved(graph, objective, "continuous_monitoring"), sign * brute);
  }

  @Test
  void usesARepairAsOftenAsItMay() {
    String graph =
        """
        state New
        state Worn
        failed state Dead
        New -> Worn rate 1
        Worn -> Dead rate 2
        inspect Look { cost 0.01 }
        repair Mend { from Worn to New cost 0.2 at most 2 times }
        replace Swap { cost if failed then 30 else 5 }
        """;
    assertWithin(1e-9, solved(graph, AVERAGE, "continuous_monitoring"), 5.4 / 3);
    String ageing = graph.replace("rate 2", "rate 2 + age");
    assertWithin(1e-6, solved(ageing, AVERAGE, "continuous_monitoring"), 5.4 / 3);
    String fixed = "periodic_inspection(shortest = 0.1, longest = 0.1)";
    String rules = "in Worn: Mend\nin New: Look after 0.1\notherwise: Swap";
    assertWithin(1e-9, solved(graph, AVERAGE, fixed), price(graph, AVERAGE, rules));
    String inNameOnly = graph.replace("rate 2", "rate 2 + 0 * age");
    assertWithin(1e-8, solved(inNameOnly, AVERAGE, fixed), price(graph, AVERAGE, rules));
    assertThat(solved(ageing, AVERAGE, fixed)).isLessThan(price(ageing, AVERAGE, rules));
    StoredPolicies.assertRoundTrip(
        Studies.model(
            graph, AVERAGE + "\nstrategy sequential_inspection\nstrategy periodic_inspection"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {AVERAGE, "minimize discounted cost at 9% per year", "maximize availability"})
  void storedPoliciesKeepTheirValues(String objective) {
    String strategies =
        "\nstrategy periodic_inspection(multiple_of = 0.25)\nstrategy continuous_monitoring";
    StoredPolicies.assertRoundTrip(Studies.model(GRAPH, objective + strategies));
  }

  @Test
  void storesAPolicyThatCountsRepairsOfFailures() {
    String life =
        """
        lifetime weibull(2, 4)
        failure { noticed 0 running cost 20 }
        inspect Test { cost 0.1 }
        repair Patch { cost 0.5 at most 2 times }
        replace Swap { cost 4 }
        """;
    String study = AVERAGE + "\nstrategy periodic_inspection(shortest = 0.5, multiple_of = 0.5)";
    assertThat(StoredPolicies.assertRoundTrip(Studies.model(life, study)))
        .contains("after 2 Patch");
  }

  @Test
  void theValveMatchesASeparateProgram() {
    StudyResult study = Studies.solve(Studies.example("valve"));
    assertWithin(1e-9, Studies.named(study, "run_to_failure").value(), 2.243839403);
    assertWithin(1e-9, Studies.named(study, "age_replacement").value(), 1.900107053);
  }

  @Test
  void sequentialInspectionObjects() {
    String text = Studies.model(GRAPH, AVERAGE + "\nstrategy sequential_inspection");
    assertThat(Studies.attempt(text).problems())
        .anyMatch(it -> it.message().contains("depends on `age`"));
  }
}
