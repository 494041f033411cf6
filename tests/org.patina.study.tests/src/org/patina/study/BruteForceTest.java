package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each strategy finds the best of all the policies of its family, on random machines. */
class BruteForceTest {
  private static final List<Double> GRID = List.of(1.0, 2.0, 3.0);
  private static final String ON_GRID = "(multiple_of = 1, longest = 3)";

  static Stream<Arguments> cases() {
    return Studies.seeds(24).mapToObj(seed -> Arguments.of(seed, Goal.inTurn(seed)));
  }

  /** Where states can follow each other both ways, their order of wear is a convention. */
  static Stream<Arguments> orderedCases() {
    return cases().filter(it -> !new Machine((int) it.get()[0]).recovers());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void continuousMonitoring(int seed, Goal goal) {
    Trial trial = new Trial(seed, goal);
    trial.assertBest("continuous_monitoring", trial.oracle.policies(List.of("monitor")));
  }

  @ParameterizedTest
  @MethodSource("orderedCases")
  void controlLimit(int seed, Goal goal) {
    Trial trial = new Trial(seed, goal);
    trial.assertBest(
        "continuous_monitoring(control_limit = true)",
        trial.oracle.policies(List.of("monitor")).stream().filter(trial::isControlLimit).toList());
    trial.assertBest(
        "sequential_inspection(multiple_of = 2, longest = 2, control_limit = true)",
        trial.inspecting(List.of(2.0)).stream().filter(trial::isControlLimit).toList());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void sequentialInspectionWithinBounds(int seed, Goal goal) {
    Trial trial = new Trial(seed, goal);
    trial.assertBest("sequential_inspection" + ON_GRID, trial.inspecting(GRID));
    trial.assertBest(
        "sequential_inspection(multiple_of = 1, shortest = 1.5, longest = 3.5)",
        trial.inspecting(List.of(2.0, 3.0)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void periodicInspectionWithinBounds(int seed, Goal goal) {
    Trial trial = new Trial(seed, goal);
    trial.assertBest(
        "periodic_inspection" + ON_GRID,
        GRID.stream().flatMap(every -> trial.inspecting(List.of(every)).stream()).toList());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void freeIntervalsBeatEveryListedOne(int seed, Goal goal) {
    Trial trial = new Trial(new Machine(seed), goal);
    double sequential = trial.priced("sequential_inspection(shortest = 0.5)");
    double periodic = trial.priced("periodic_inspection(shortest = 0.5)");

    trial.assertNoWorse(sequential, periodic);
    trial.assertNoWorse(sequential, trial.best(trial.inspecting(List.of(1.0, 4.0))));
    for (double every : List.of(1.0, 2.0, 3.0, 5.0, 9.0, 30.0)) {
      trial.assertNoWorse(periodic, trial.best(trial.inspecting(List.of(every))));
    }
    if (trial.machine.failuresShow()) {
      trial.assertNoWorse(sequential, trial.best(trial.oracle.policies(List.of("wait"))));
      trial.assertBest(
          "run_to_failure",
          trial.oracle.policies(List.of("wait")).stream()
              .filter(it -> Collections.frequency(it, "wait") == trial.machine.working)
              .toList());
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void atTheirBreakEvenPriceSensorsOnlyMatchTheRival(int seed, Goal goal) {
    Machine machine = new Machine(seed);
    String component = machine.component().replaceAll("monitoring cost .*", "");
    String lines =
        (goal == Goal.AVAILABILITY ? Goal.DISCOUNTED : goal).line
            + "strategy continuous_monitoring ";
    StudyResult study =
        Studies.solve(Studies.model(component, lines + "policy Mine { at age 3: Swap }"));
    Result free = Studies.named(study, "continuous_monitoring");
    double rival = Studies.named(study, "Mine").value();

    if (free.breakEven().isPresent()) {
      Studies.assertClose(
          component,
          Studies.best(component + " monitoring cost " + free.breakEven().getAsDouble(), lines)
              .value(),
          rival);
    } else {
      // No price changes the order: the rival always wins, or loses to a policy with no sensors.
      double dear = Studies.best(component + " monitoring cost 1e9", lines).value();
      double tie = rival - 1e-8 * Math.abs(rival);
      assertThat(dear < tie).as(component).isEqualTo(free.value() < tie);
    }
  }

  /** The harsh machines on which some policy in service beats giving up. */
  static Stream<Arguments> harshCases() {
    return Studies.seeds(40)
        .mapToObj(seed -> Arguments.of(seed, seed % 2 == 0 ? Goal.AVERAGE : Goal.DISCOUNTED))
        .filter(
            it -> new Trial(new Machine((int) it.get()[0], true), Goal.AVERAGE).beatsGivingUp());
  }

  @ParameterizedTest
  @MethodSource("harshCases")
  void aDearFirstGuessDoesNotHideTheOptimum(int seed, Goal goal) {
    Trial trial = new Trial(new Machine(seed, true), goal);
    double sequential = trial.priced("sequential_inspection");
    double periodic = trial.priced("periodic_inspection");

    trial.assertNoWorse(sequential, periodic);
    trial.assertNoWorse(periodic, trial.best(trial.inspecting(List.of(trial.briefInterval()))));
  }

  /** One machine under one objective. */
  private static final class Trial {
    private final Machine machine;
    private final Oracle oracle;
    private final Goal goal;
    private String report = "";

    Trial(int seed, Goal goal) {
      this(new Machine(seed, seed % 2 == 1), goal);
    }

    Trial(Machine machine, Goal goal) {
      this.machine = machine;
      this.oracle = new Oracle(machine);
      this.goal = goal;
    }

    List<List<String>> inspecting(List<Double> intervals) {
      return oracle.policies(
          intervals.stream().flatMap(it -> machine.inspectionsAfter(it).stream()).toList());
    }

    double briefInterval() {
      return machine.step > 0 ? machine.step : 0.25;
    }

    boolean beatsGivingUp() {
      return best(inspecting(List.of(briefInterval())))
          < 0.9 * Math.min(machine.downtime, machine.failedRunning);
    }

    boolean isControlLimit(List<String> policy) {
      return IntStream.range(1, machine.working)
          .allMatch(i -> !acts(policy, i - 1) || acts(policy, i));
    }

    private boolean acts(List<String> policy, int state) {
      return machine.remedies(state).contains(policy.get(state));
    }

    double best(List<List<String>> policies) {
      return goal.loss(
          policies.stream()
              .mapToDouble(policy -> goal.loss(oracle.value(policy, goal)))
              .filter(Double::isFinite)
              .min()
              .orElseThrow());
    }

    /** The strategy's value, once the oracle has confirmed it for the rules shown. */
    double priced(String strategy) {
      String text = Studies.model(machine.component(), goal.line + "strategy " + strategy);
      StudyResult study = Studies.solve(text);
      Result result = study.best().orElseThrow();
      report = result.rules() + " " + Studies.codes(study) + " of " + text;
      Studies.assertClose(
          "price " + report, result.value(), oracle.value(machine.decisions(result.rules()), goal));
      return result.value();
    }

    void assertBest(String strategy, List<List<String>> family) {
      double value = priced(strategy);
      Studies.assertClose("optimum " + report, value, best(family));
    }

    void assertNoWorse(double value, double rival) {
      assertThat(goal.loss(value)).as(report).isLessThan(goal.loss(rival) + 1e-6 * Math.abs(rival));
    }
  }
}
