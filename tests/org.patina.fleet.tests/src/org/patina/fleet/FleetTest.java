package org.patina.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.patina.fleet.Fleets.GRAPH;
import static org.patina.fleet.Fleets.LIFE;
import static org.patina.fleet.Fleets.TODAY;
import static org.patina.fleet.Fleets.asset;
import static org.patina.fleet.Fleets.model;
import static org.patina.fleet.Fleets.plan;
import static org.patina.fleet.Fleets.policy;
import static org.patina.fleet.Fleets.request;
import static org.patina.fleet.Fleets.with;
import static org.patina.fleet.Fleets.years;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.patina.engine.forecast.Item;
import org.patina.study.PatinaModel;

class FleetTest {
  private static final String INSPECTED = policy("in Good: Look after 2", "otherwise: Swap");

  @Test
  void failuresComeFirstAndThenTheOverdueByWhatTheyCost() {
    Plan plan =
        plan(
            model(GRAPH, "average cost", INSPECTED),
            asset(1, "Good", 10, -1),
            asset(2, "Good", 900, -1),
            asset(3, "worn", 5, -1),
            asset(4, "failed", 0, -1),
            with(asset(5, "Worn", 5, -1), "Unit", Map.of("damage", 50_000.0)),
            asset(6, "Good", 600, -1));
    assertThat(plan.tasks()).extracting(Task::row).containsExactly(4, 5, 3, 2, 6, 1);
    assertThat(plan.years()).extracting(Plan.Year::tasksDue).containsExactly(5, 1, 0, 0, 0, 0);
    assertThat(plan.bases().get(0).parameterSets()).isEqualTo(2);
  }

  @Test
  void everyAssetIsPlannedOrListedWithItsCause() {
    Asset good = asset(1, "Good", 10, -1);
    Plan plan =
        plan(
            model(GRAPH, "average cost", INSPECTED),
            good,
            asset(2, "Warn", 10, -1),
            asset(3, "Good", -1, -1),
            asset(4, "Good", 10, 5),
            with(asset(5, "Good", 1, -1), "Unti", Map.of()),
            with(asset(6, "Good", 1, -1), "", Map.of("harm", 1.0)),
            asset(7, "Worn", 60_000, -1));
    assertThat(plan.tasks()).extracting(Task::row).containsExactly(1);
    assertThat(plan.rejected())
        .extracting(Plan.Rejected::cause)
        .zipSatisfy(
            List.of(
                "Did you mean `Worn`?",
                "after today",
                "installed after",
                "Did you mean `Unit`?",
                "no parameter `harm`",
                "all but surely"),
            (cause, words) -> assertThat(cause).contains(words));
  }

  @Test
  void aValueThatTheModelCannotTakeCostsOnlyItsAssets() {
    PatinaModel model =
        model(
            "param pace = 0.25\n" + GRAPH.replace("rate 0.25", "rate pace"),
            "average cost",
            "with damage = 7000\n" + INSPECTED);
    Plan plan =
        plan(
            model,
            asset(1, "Good", 1, -1),
            with(asset(2, "Good", 1, -1), "", Map.of("pace", -1.0)),
            with(asset(3, "Good", 1, -1), "", Map.of("damage", 1.0)));
    assertThat(plan.tasks()).hasSize(1);
    assertThat(plan.rejected().get(0).cause()).contains("with pace = -1");
    assertThat(plan.rejected().get(1).cause()).contains("gives `damage` a value of its own");
  }

  @Test
  void theAgeIsAskedForOnlyWhereItMatters() {
    Plan plan =
        plan(
            model(LIFE, "average cost", "strategy age_replacement"),
            asset(1, "working", 10, -1),
            asset(2, "new", 10, -1),
            asset(3, "failed", 10, -1));
    assertThat(plan.tasks()).extracting(Task::row).containsExactly(3, 2);
    assertThat(plan.rejected())
        .singleElement()
        .extracting(Plan.Rejected::cause)
        .asString()
        .contains("`installed`");
  }

  @Test
  void aRequestThatDoesNotFitIsRefused() {
    PatinaModel model = model(GRAPH, "average cost", INSPECTED);
    OptionalDouble none = OptionalDouble.empty();
    assertThatThrownBy(() -> new Fleet(model, PlanRequest.of(TODAY, 0)))
        .hasMessageContaining("1 to 100 years");
    assertThatThrownBy(
            () -> new Fleet(model, new PlanRequest(TODAY, 1, none, List.of("T"), Optional.empty())))
        .hasMessageContaining("no study `T`");
    assertThatThrownBy(
            () -> new Fleet(model, new PlanRequest(TODAY, 1, none, List.of(), Optional.of("Mine"))))
        .hasMessageContaining("neither a strategy");
  }

  @Test
  void aPlanCanBeCancelled() {
    var fleet = new Fleet(model(GRAPH, "average cost", INSPECTED), PlanRequest.of(TODAY, 5));
    fleet.add(asset(1, "Good", 1, -1));
    assertThatThrownBy(() -> fleet.plan(progress -> Thread.currentThread().interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  /** Ten overdue replacements of 100, the older the riskier, and one failure of 1,000. */
  private static Plan budgeted(double budget) {
    PatinaModel model =
        model(
            LIFE.replace("scale = 10", "scale = 50"),
            "average cost",
            policy("at age 17: Swap", "on failure: Swap"));
    List<Asset> assets =
        IntStream.rangeClosed(0, 10)
            .mapToObj(row -> asset(row, row == 10 ? "failed" : "working", 0, 7000 + 300 * row))
            .toList();
    return plan(model, request(model, 3, OptionalDouble.of(budget)), assets);
  }

  @Test
  void aBudgetDefersWhatLosesLeast() {
    Plan plan = budgeted(1790);
    Plan.Budgeted budgeted = plan.budgeted().orElseThrow();
    List<Task> deferred = plan.tasks().stream().filter(it -> it.deferredTo().isPresent()).toList();
    assertThat(deferred).extracting(Task::row).containsExactlyInAnyOrder(0, 1, 2);
    assertThat(deferred).allMatch(it -> it.deferredTo().equals(Optional.of(TODAY.plusYears(1))));
    assertThat(budgeted.isKept()).isTrue();
    assertThat(budgeted.cost())
        .isCloseTo(
            deferred.stream().mapToDouble(it -> it.costOfDelay().orElseThrow()).sum(),
            within(1e-9));
    double failing = 0;
    for (int row = 0; row < 3; row++) {
      double age = years(7000 + 300 * row);
      failing += 1 - Math.exp((age * age - (age + 1) * (age + 1)) / 2500);
    }
    // Eight start new, and fail within the year with the chance 1 in 2,500.
    assertThat(budgeted.years().get(0).spend())
        .isCloseTo(1700 + 1000 * (failing + 8.0 / 2500), within(0.1));
    assertThat(budgeted.years().get(1).spend())
        .isCloseTo(100 * (3 - failing) + 1000 * (8 * 3 + 3) / 2500.0, within(0.1));
    assertThat(plan.notes()).anyMatch(it -> it.contains("not proven best"));
  }

  @Test
  void aKnownFailureIsNeverDeferred() {
    Plan plan = budgeted(500);
    assertThat(plan.budgeted().orElseThrow().years())
        .extracting(Plan.BudgetYear::kept)
        .containsExactly(false, true, true);
    assertThat(plan.tasks()).allMatch(it -> it.deferredTo().isPresent() != it.failed());
    assertThat(plan.tasks())
        .anyMatch(it -> it.deferredTo().equals(Optional.of(TODAY.plusYears(2))));
    assertThat(plan.notes()).anyMatch(it -> it.contains("cannot be kept"));
  }

  @Test
  void anAmpleBudgetDefersNothing() {
    Plan plan = budgeted(5000);
    assertThat(plan.budgeted().orElseThrow().deferred()).isZero();
    assertThat(plan.budgeted().orElseThrow().years().get(0).spend())
        .isEqualTo(plan.years().get(0).expected().get(Item.SPEND));
  }
}
