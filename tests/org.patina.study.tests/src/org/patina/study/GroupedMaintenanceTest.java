package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.engine.constraint.Requirement;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.policy.Guard;
import org.patina.engine.solving.Strategies;
import org.patina.engine.strategy.Options;
import org.patina.engine.system.Account;
import org.patina.engine.system.GroupPolicy;
import org.patina.engine.system.JointSpace;
import org.patina.engine.system.Ledger;
import org.patina.engine.system.Optimum;
import org.patina.engine.system.Plant;
import org.patina.engine.system.SystemPricing;
import org.patina.engine.system.SystemQuestion;
import org.patina.engine.system.SystemSolution;
import org.patina.engine.system.SystemSteps;
import org.patina.engine.system.SystemStrategy;

class GroupedMaintenanceTest {
  private static final double NO = Double.NaN;

  static IntStream seeds() {
    return Studies.seeds(24);
  }

  private static SystemSolution solve(SystemQuestion question, Map<String, Double> options) {
    return ((SystemStrategy) Strategies.installed().named("grouped_maintenance").orElseThrow())
        .solve(question, new Options(options));
  }

  private static double best(JointMatrix system) {
    return solve(system.question(), Map.of()).evaluation().value();
  }

  private static void assertSame(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-7 * Math.abs(expected) + 1e-11));
  }

  /** Some parts are counted, some share a component, and some wear a thousand times slower. */
  private static JointMatrix random(int seed) {
    var random = new Random(7919L * seed);
    List<PartTable> tables = new ArrayList<>();
    List<Integer> counts =
        List.of(List.of(1, 1, 1), List.of(2, 1), List.of(4), List.of(1, 2, 1)).get(seed % 4);
    for (int part = 0; part < counts.size(); part++) {
      tables.add(
          part == 2 && random.nextBoolean()
              ? tables.get(0)
              : PartTable.random(random, seed % 4 < 2 ? 4 : 3, random.nextInt(4) == 0 ? 1e-3 : 1));
    }
    return new JointMatrix(
        tables, counts, seed % 7 == 0 ? 0 : 400 * random.nextDouble(), seed % 3 == 0 ? 0.97 : 1);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithTheJointMatrix(int seed) {
    JointMatrix system = random(seed);
    double optimum = system.optimum();
    SystemSolution exact = solve(system.question(), Map.of());
    assertSame(exact.evaluation().value(), optimum);
    assertSame(exact.figures().get("lower_bound"), optimum);
    assertSame(system.value(exact.policy(), JointMatrix.Row::cost), optimum);
    assertThat(exact.evaluation().error()).isZero();
    SystemSolution split = solve(system.question(), Map.of("exact", 0.0));
    assertSame(split.evaluation().value(), system.value(split.policy(), JointMatrix.Row::cost));
    double slack = 1e-8 * Math.abs(optimum);
    assertThat(split.figures().get("lower_bound")).isLessThanOrEqualTo(optimum + slack);
    assertThat(split.evaluation().value())
        .isBetween(optimum - slack, split.figures().get("alone") + slack);
    assertThat(split.policy().rules()).allMatch(rule -> rule.tests().isEmpty());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void pricesAnyRules(int seed) {
    JointMatrix system = random(seed);
    var random = new Random(seed);
    var parts = system.question().assembly().parts();
    List<GroupPolicy.Rule> rules = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      var blueprint = parts.get(part).blueprint();
      int failed = blueprint.wearing().conditions() - 1;
      for (int rule = 0; rule < 3; rule++) {
        var test =
            new GroupPolicy.Census(
                List.of(random.nextInt(parts.size())),
                List.of(random.nextInt(3)),
                random.nextInt(2),
                1 + random.nextInt(2));
        rules.add(
            new GroupPolicy.Rule(
                part,
                List.of(1 + random.nextInt(failed - 1)),
                random.nextBoolean(),
                List.of(test),
                blueprint.remedies().stream().skip(random.nextInt(3)).findFirst()));
      }
      rules.add(
          new GroupPolicy.Rule(
              part, List.of(failed), false, List.of(), Optional.of(blueprint.remedies().get(0))));
    }
    var policy = new GroupPolicy(rules);
    double expected = system.value(policy, JointMatrix.Row::cost);
    assertSame(SystemPricing.price(policy, system.question()).evaluation().value(), expected);
    if (seed % 3 == 0) {
      SystemSteps steps =
          SystemSteps.of(system.question().assembly(), system.question().objective(), policy)
              .orElseThrow();
      double sum = 0;
      for (int at = 0; at < 700; at++) {
        SystemSteps.Step step = steps.next();
        sum +=
            Math.pow(0.97, at)
                * (step.setupCost() + step.worth().values().stream().mapToDouble(it -> it).sum());
      }
      assertSame(sum, expected);
    }
    var pricing = new SystemPricing(system.question());
    if (pricing.leastChanges() < 1e4) {
      Account sampled = pricing.roughly(policy, 4e5);
      // Incomes may cancel costs, so the measure is the money that moves.
      double turnover =
          pricing.plant().value(Arrays.stream(sampled.weighted()).map(Math::abs).sum());
      assertThat(sampled.evaluation(pricing.plant()).value())
          .isCloseTo(expected, within(0.02 * turnover));
    }
  }

  @Test
  void countedUnitsCostWhatListedOnesDo() {
    for (int seed = 1; seed <= 4; seed++) {
      long same = 31L * seed;
      List<PartTable> twins =
          Stream.generate(() -> PartTable.random(new Random(same), 3, 1)).limit(7).toList();
      SystemSolution counted =
          solve(new JointMatrix(twins.subList(0, 1), List.of(7), 300, 1).question(), Map.of());
      List<GroupPolicy.Rule> listed = new ArrayList<>();
      SystemQuestion apart = new JointMatrix(twins, Collections.nCopies(7, 1), 300, 1).question();
      List<Integer> all = IntStream.range(0, 7).boxed().toList();
      for (int part : all) {
        for (GroupPolicy.Rule rule : counted.policy().rules()) {
          listed.add(
              new GroupPolicy.Rule(
                  part,
                  rule.states(),
                  rule.whenStopped(),
                  rule.tests().stream()
                      .map(it -> new GroupPolicy.Census(all, it.states(), it.fewest(), it.most()))
                      .toList(),
                  rule.remedy()
                      .map(
                          it ->
                              twins
                                  .get(part)
                                  .blueprint()
                                  .remedies()
                                  .get(twins.get(0).blueprint().remedies().indexOf(it)))));
        }
      }
      assertThat(counted.figures().get("joint_states")).isEqualTo(36);
      assertSame(
          SystemPricing.price(new GroupPolicy(listed), apart).evaluation().value(),
          counted.evaluation().value());
      var plant = new Plant(apart.assembly(), apart.objective());
      assertSame(
          new Optimum(plant, new JointSpace(plant.groups()), Ledger.costs()).bracket().lower(),
          counted.figures().get("lower_bound"));
    }
  }

  /** It fails after exactly so many steps. */
  private static PartTable clockwork(int life, double early) {
    double[][] wear = new double[life + 1][life + 1];
    double[][] costs = new double[1][life + 1];
    double[][] outcomes = new double[1][life + 1];
    IntStream.range(0, life).forEach(state -> wear[state][state + 1] = 1);
    Arrays.fill(costs[0], early);
    costs[0][life] = 10;
    outcomes[0][0] = 1;
    return PartTable.of(wear, new double[life + 1], outcomes, costs);
  }

  @Test
  void partsWithFixedLivesStayInStep() {
    assertSame(
        best(new JointMatrix(List.of(clockwork(3, 10), clockwork(4, 10)), List.of(1, 1), 100, 1)),
        120.0 / 3);
    // With no early replacement, lives of 2 and 4 share every second stop, but only from new.
    assertSame(
        best(new JointMatrix(List.of(clockwork(2, NO), clockwork(4, NO)), List.of(1, 1), 100, 1)),
        230.0 / 4);
  }

  @Test
  void aLongRunThatDependsOnChanceIsAveraged() {
    double[][] wear = {{0.6, 0.1, 0.3, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
    double[] running = {0, 4, 8, 0};
    double[][] outcomes = {{1, 0, 0, 0}};
    var stuck = PartTable.of(wear, running, outcomes, new double[][] {{NO, NO, NO, 1}});
    SystemSolution solution =
        solve(new JointMatrix(List.of(stuck), List.of(2), 5, 1).question(), Map.of());
    assertSame(solution.evaluation().value(), 2 * (0.25 * 4 + 0.75 * 8));
    assertSame(solution.figures().get("lower_bound"), 14);
    assertThat(solution.evaluation().warnings())
        .singleElement()
        .asString()
        .contains("depends on chance");
    // However dear another try is, it pays in the long run.
    var renewable = PartTable.of(wear, running, outcomes, new double[][] {{NO, NO, 1e5, 1}});
    assertSame(best(new JointMatrix(List.of(renewable), List.of(2), 5, 1)), 8);
  }

  @Test
  void aRequirementIsMetAtTheLeastCostOrComesClosest() {
    var random = new Random(5);
    double[][] wear = {{0.8, 0.19, 0.01}, {0, 0.8, 0.2}, {0, 0, 1}};
    List<PartTable> tables =
        Stream.generate(
                () ->
                    PartTable.of(
                        wear,
                        new double[3],
                        new double[][] {{1, 0, 0}},
                        new double[][] {{NO, 100 + 20 * random.nextDouble(), 130}}))
            .limit(2)
            .toList();
    var system = new JointMatrix(tables, List.of(1, 1), 50, 1);
    List<List<JointMatrix.Row>> policies = List.of(List.of());
    for (int state = 0; state < 9; state++) {
      List<JointMatrix.Row> rows = system.rows(state);
      policies =
          policies.stream()
              .flatMap(
                  it ->
                      rows.stream().map(row -> Stream.concat(it.stream(), Stream.of(row)).toList()))
              .toList();
    }
    for (double bound : new double[] {0.3, 0.17, 0.12, 0.08, 0.03}) {
      double least =
          policies.stream()
              .filter(it -> system.solve(it, JointMatrix.Row::failures)[0] <= bound)
              .mapToDouble(it -> system.solve(it, JointMatrix.Row::cost)[0])
              .min()
              .orElseThrow();
      SystemSolution solution =
          solve(
              system.question(
                  new Requirement(Indicator.FAILURE_RATE, Guard.Comparison.AT_MOST, bound)),
              Map.of());
      assertThat(system.value(solution.policy(), JointMatrix.Row::failures))
          .isLessThanOrEqualTo(bound);
      assertSame(solution.evaluation().value(), least);
      assertThat(solution.figures().get("lower_bound")).isLessThanOrEqualTo(least + 1e-9);
    }
    SystemSolution closest =
        solve(
            system.question(
                new Requirement(Indicator.FAILURE_RATE, Guard.Comparison.AT_MOST, 0.001)),
            Map.of());
    assertSame(closest.evaluation().indicators().get(Indicator.FAILURE_RATE), 0.02);
    assertThat(closest.compliance().isMet()).isFalse();
    assertThat(closest.compliance().proven()).isTrue();
  }

  @Test
  void onePartWithNoSetUpIsAMonitoredComponent() {
    for (String goal : List.of("average cost", "discounted cost at 5% per year")) {
      PatinaModel model =
          Studies.checked(
              """
          model "One" time unit month
          component C {
            step 0.5
            state Good state Worn { running cost 10 } state Rough { running cost 90 } failed state Stuck
            Good -> Worn probability 0.15  Worn -> Rough probability 0.25  Rough -> Stuck probability 0.3  Good -> Stuck probability 0.01
            failure { cost 700 }
            replace Swap { cost 200 }
          }
          system S { part Only: C setup cost 0 }
          study A of S { minimize GOAL strategy grouped_maintenance }
          study B of C { minimize GOAL strategy continuous_monitoring }
          """
                  .replace("GOAL", goal));
      assertSame(
          model.solve("A").best().orElseThrow().value(),
          model.solve("B").best().orElseThrow().value());
    }
  }

  @Test
  void refusesWhatItCannotAnswer() {
    PartTable table = PartTable.random(new Random(1), 5, 1);
    SystemQuestion large = new JointMatrix(List.of(table), List.of(500), 100, 1).question();
    assertThatThrownBy(() -> solve(large, Map.of("exact", 1.0)))
        .hasMessageContaining("up to a million");
    assertThatThrownBy(
            () ->
                solve(
                    new JointMatrix(List.of(table), List.of(10_001), 100, 1).question(), Map.of()))
        .hasMessageContaining("up to 10000 units");
    for (SystemQuestion question : List.of(large, random(1).question())) {
      assertThatThrownBy(() -> SystemPricing.price(new GroupPolicy(List.of()), question))
          .hasMessageContaining("can leave `P");
      Thread.currentThread().interrupt();
      try {
        assertThatThrownBy(() -> solve(question, Map.of()))
            .isInstanceOf(CancellationException.class);
      } finally {
        Thread.interrupted();
      }
    }
  }
}
