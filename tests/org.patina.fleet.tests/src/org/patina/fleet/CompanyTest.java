package org.patina.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.patina.fleet.Fleets.GRAPH;
import static org.patina.fleet.Fleets.LIFE;
import static org.patina.fleet.Fleets.asset;
import static org.patina.fleet.Fleets.model;
import static org.patina.fleet.Fleets.plan;
import static org.patina.fleet.Fleets.policy;
import static org.patina.fleet.Fleets.request;
import static org.patina.fleet.Fleets.with;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Start;
import org.patina.engine.propagation.Care;
import org.patina.engine.propagation.Errand;
import org.patina.engine.propagation.FleetForecaster;
import org.patina.study.PatinaModel;
import org.patina.study.Result;

/** What an asset's plan owes to the other rows of its table. */
class CompanyTest {
  private static double spend(Plan plan) {
    return plan.budgeted().orElseThrow().years().get(0).spend();
  }

  @Test
  void theFirstYearDefersTheBestOfAllSubsets() {
    // Several looks in a year make the estimate of what a deferral frees a poor one.
    PatinaModel model =
        model(
            GRAPH.replace("damage = 5000", "damage = 3000"),
            "average cost",
            policy("in Good: Look after 0.4", "otherwise: Swap"));
    List<Asset> assets =
        IntStream.range(0, 8)
            .mapToObj(row -> asset(row, row % 4 == 0 ? "Worn" : "Good", 20 * row * row, -1))
            .toList();
    List<Plan> alone =
        assets.stream()
            .map(it -> plan(model, request(model, 1, OptionalDouble.of(0)), List.of(it)))
            .toList();
    double wanted =
        alone.stream().mapToDouble(it -> it.budgeted().orElseThrow().years().get(0).wanted()).sum();
    double least = alone.stream().mapToDouble(CompanyTest::spend).sum();
    for (double share : new double[] {0.15, 0.35, 0.55, 0.8}) {
      double budget = wanted - share * (wanted - least);
      double best = Double.POSITIVE_INFINITY;
      for (int subset = 0; subset < 1 << alone.size(); subset++) {
        double spend = 0;
        double loss = 0;
        for (int at = 0; at < alone.size(); at++) {
          Plan.BudgetYear own = alone.get(at).budgeted().orElseThrow().years().get(0);
          boolean defers = (subset >> at & 1) == 1;
          spend += defers ? own.spend() : own.wanted();
          loss += defers ? Math.max(0, alone.get(at).tasks().get(0).costOfDeferral()) : 0;
        }
        best = spend <= budget ? Math.min(best, loss) : best;
      }
      Plan plan = plan(model, request(model, 1, OptionalDouble.of(budget)), assets);
      assertThat(spend(plan)).isLessThanOrEqualTo(budget);
      assertThat(plan.tasks().stream().mapToDouble(it -> Math.max(0, it.costOfDeferral())).sum())
          .isCloseTo(best, within(1e-3 * best + 1e-9));
    }
  }

  @Test
  void aRowThatLeadsToNoRuleCostsNoOtherItsPlan() {
    PatinaModel model =
        model(
            GRAPH
                .replace("failed state", "state Poor\n failed state")
                .replace("Worn -> Broken", "Worn -> Poor rate 0.3\n Poor -> Broken")
                .replace("inspect Look", "monitoring cost 9\n inspect Look"),
            "average cost",
            policy("in Good: monitor", "in Worn: Swap", "on failure: Swap"));
    Plan plan = plan(model, asset(1, "Good", 0, -1), asset(2, "Good", 400, -1));
    assertThat(plan.tasks()).extracting(Task::row).containsExactly(1);
    assertThat(plan.rejected()).singleElement().asString().contains("`Poor`");
  }

  @Test
  void manySetsOfParametersMoveNoTaskAndFewDigits() {
    PatinaModel model =
        model(
            "param scale = 10\n" + LIFE.replace("scale = 10", "scale = scale"),
            "average cost",
            policy("at age 4: Swap", "on failure: Swap"));
    List<Asset> assets =
        IntStream.range(0, 100).mapToObj(row -> asset(row, "working", 7 * row, 50 * row)).toList();
    List<Asset> crowd = new ArrayList<>(assets);
    // Sets that the model refuses count too, and take no time.
    IntStream.range(100, 125)
        .forEach(row -> crowd.add(with(asset(row, "new", 0, 0), "", Map.of("scale", -1.0 * row))));
    PlanRequest request = request(model, 3, OptionalDouble.empty());
    Plan fine = plan(model, request, assets);
    Plan coarse = plan(model, request, crowd);
    assertThat(coarse.tasks()).hasSize(100);
    double largest =
        fine.tasks().stream().mapToDouble(it -> it.costOfDelay().orElseThrow()).max().orElseThrow();
    for (Task task : coarse.tasks()) {
      Task own =
          fine.tasks().stream().filter(it -> it.row() == task.row()).findFirst().orElseThrow();
      assertThat(task.due()).isEqualTo(own.due());
      assertThat(task.action()).isEqualTo(own.action());
      assertThat(task.failureChanceIfPutOff()).isCloseTo(own.failureChanceIfPutOff(), within(1e-3));
      assertThat(task.costOfDelay().orElseThrow())
          .isCloseTo(own.costOfDelay().orElseThrow(), within(2e-3 * largest));
    }
    for (int year = 0; year < 3; year++) {
      double spend = fine.years().get(year).expected().get(Item.SPEND);
      assertThat(coarse.years().get(year).expected().get(Item.SPEND))
          .isCloseTo(spend, within(2e-3 * spend));
    }
  }

  @Test
  void theSimulatedSpendIsWithinItsMargin() {
    Result.Subject subject =
        model(LIFE, "discounted cost at 8% per year", policy("at age 4: Swap", "on failure: Swap"))
            .solve("S")
            .best()
            .orElseThrow()
            .subject();
    var forecaster =
        new FleetForecaster(
            subject.blueprint(), subject.policy(), subject.objective(), 1, Care.QUICK);
    var dice = new SplittableRandom(1);
    var periods = new Periods(1, 3);
    // The larger fleet is sampled.
    for (int size : new int[] {5, 700}) {
      List<Errand> errands =
          IntStream.range(0, size)
              .mapToObj(
                  row ->
                      new Start(
                          row % 50 == 1 ? 1 : 0, 0, 1 + 6 * dice.nextDouble(), dice.nextDouble()))
              .map(it -> forecaster.errand(it, Optional.empty()))
              .toList();
      Spend computed = Spend.of(forecaster.forecast(errands, at -> 0, periods), 3);
      Spend simulated = Spend.simulated(subject, errands, periods, 0.5);
      assertThat(simulated.error()).isLessThan(0.15 * computed.in(0));
      double gap = 0;
      for (int year = 0; year < 3; year++) {
        gap += simulated.in(year) - computed.in(year);
        assertThat(gap).isCloseTo(0, within(simulated.error()));
      }
    }
  }
}
