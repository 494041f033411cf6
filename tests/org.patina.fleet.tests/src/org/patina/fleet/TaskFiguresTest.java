package org.patina.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.patina.fleet.Fleets.GRAPH;
import static org.patina.fleet.Fleets.LIFE;
import static org.patina.fleet.Fleets.TODAY;
import static org.patina.fleet.Fleets.asset;
import static org.patina.fleet.Fleets.integral;
import static org.patina.fleet.Fleets.model;
import static org.patina.fleet.Fleets.plan;
import static org.patina.fleet.Fleets.policy;
import static org.patina.fleet.Fleets.request;
import static org.patina.fleet.Fleets.task;
import static org.patina.fleet.Fleets.years;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.study.PatinaModel;

/** Each asset's figures, against closed forms and a simulation written for the purpose. */
class TaskFiguresTest {
  private static final String AT_AGE = policy("at age 4: Swap", "on failure: Swap");
  private static final String INSPECTED = policy("in Good: Look after 2", "otherwise: Swap");

  private static double survival(double age) {
    return Math.exp(-age * age / 100);
  }

  private static double density(double age) {
    return age / 50 * survival(age);
  }

  /** Of replacing at {@code due + 1} and not at {@code due}, for one that works at some age. */
  private static double ageReplacementLoss(double force, double age, double due) {
    DoubleUnaryOperator worth = it -> Math.exp(-force * it);
    double cycle =
        1000 * integral(it -> worth.applyAsDouble(it) * density(it), 0, 4)
            + 100 * worth.applyAsDouble(4) * survival(4);
    double rate = cycle / integral(it -> worth.applyAsDouble(it) * survival(it), 0, 4);
    return integral(
            it ->
                worth.applyAsDouble(it - age)
                    * (900 * density(it) - (100 * force + rate) * survival(it)),
            due,
            due + 1)
        / survival(age);
  }

  @ParameterizedTest
  @CsvSource({"average cost, 0", "discounted cost at 8% per year, 0.08"})
  void ageReplacementFollowsItsClosedForm(String objective, double interest) {
    // So many ages are shared between the nodes of a grid.
    List<Asset> assets =
        IntStream.range(0, 300).mapToObj(row -> asset(row, "working", 3 * row, 17 * row)).toList();
    PatinaModel model = model(LIFE, objective, AT_AGE);
    List<Task> tasks = plan(model, request(model, 1, OptionalDouble.empty()), assets).tasks();
    assertThat(tasks).hasSize(300);
    for (Task task : tasks) {
      double age = years(17 * task.row());
      double due = Math.max(4, age);
      assertThat(task.kind()).isEqualTo(Task.Kind.REPLACE);
      assertThat(task.due()).contains(TODAY.minusDays(17L * task.row()).plusDays(1461));
      assertThat(task.overdue()).isEqualTo(age > 4);
      assertThat(task.cost()).isCloseTo(100, within(1e-9));
      assertThat(task.failureChance()).isCloseTo(1 - survival(due) / survival(age), within(1e-4));
      assertThat(task.failureChanceIfPutOff())
          .isCloseTo(1 - survival(due + 1) / survival(age), within(1e-4));
      assertThat(task.costOfDelay().orElseThrow())
          .isCloseTo(ageReplacementLoss(Math.log1p(interest), age, due), within(0.1));
    }
  }

  @Test
  void puttingOffANeedlessBlockReplacementSavesItsShare() {
    String memoryless = LIFE.replace("weibull(shape = 2, scale = 10)", "exponential(rate = 0.1)");
    PatinaModel model =
        model(memoryless, "average cost", policy("every 4: Swap", "on failure: Swap"));
    Task early = task(model, asset(1, "working", 365, -1));
    assertThat(early.due()).contains(TODAY.minusDays(365).plusDays(1461));
    assertThat(early.costOfDelay().orElseThrow())
        .isCloseTo(-25 * Math.exp(-0.1 * (4 - years(365))), within(0.05));
    Task late = task(model, asset(1, "working", 2000, -1));
    assertThat(late.overdue()).isTrue();
    assertThat(late.costOfDelay().orElseThrow()).isCloseTo(-25, within(0.05));
  }

  /** The present value of all costs of the graph, from a working state and a first task's time. */
  private static double history(SplittableRandom dice, boolean worn, boolean swaps, double first) {
    double force = Math.log(1.1);
    double sum = 0;
    double due = first;
    boolean isWorn = worn;
    boolean swapping = swaps;
    for (double time = 0; time < 110; ) {
      double change = time - Math.log(1 - dice.nextDouble()) / (isWorn ? 0.2 : 0.25);
      double next = Math.min(change, due);
      double worth = Math.exp(-force * next);
      sum += (isWorn ? 60 : 10) * (Math.exp(-force * time) - worth) / force;
      time = next;
      if (change < due && !isWorn) {
        isWorn = true;
      } else {
        sum += worth * (change < due ? 6000 : swapping ? 1000 : isWorn ? 1030 : 30);
        isWorn = false;
        swapping = false;
        due = time + 2;
      }
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({"Good, 200", "Good, 1500", "Worn, 100"})
  void theCostOfDelayAgreesWithASimulation(String state, int days) {
    Task task =
        task(model(GRAPH, "discounted cost at 10% per year", INSPECTED), asset(1, state, days, -1));
    double ago = years(days);
    boolean found = state.equals("Worn");
    double due = found ? 0 : Math.max(0, 2 - ago);
    double good = Math.exp(-0.25 * ago);
    double worn = 5 * (Math.exp(-0.2 * ago) - good);
    var dice = new SplittableRandom(1);
    int count = 30_000;
    double sum = 0;
    double squares = 0;
    for (int drawn = 0; drawn < count; drawn++) {
      boolean isWorn = found || dice.nextDouble() < worn / (worn + good);
      long seed = dice.nextLong();
      double gap =
          history(new SplittableRandom(seed), isWorn, found, due + 1)
              - history(new SplittableRandom(seed), isWorn, found, due);
      sum += gap;
      squares += gap * gap;
    }
    double margin = 3 * Math.sqrt(squares) / count;
    assertThat(margin).isLessThan(0.25 * Math.abs(sum / count));
    assertThat(task.costOfDelay().orElseThrow()).isCloseTo(sum / count, within(margin));
  }

  /** A worn one fails in a year with the chance 0.3, and a good one never wears. */
  @ParameterizedTest
  @CsvSource({"3, 0, 1560", "1, 1, 1820", "1, 0, -940"})
  void theCostOfDelayCountsUpToAHorizon(int horizon, int endCosts, double extra) {
    String component =
        GRAPH
            .replace("Good -> Worn rate 0.25", "step 1\n Good -> Worn probability 1e-12")
            .replace("rate 0.2", "probability 0.3")
            .replace("running cost 10", "running cost 0");
    String ending =
        endCosts == 0 ? "" : " at the end cost by state { Good: 0, Worn: 1800, Broken: 5000 }";
    PatinaModel model =
        model(
            component,
            "total cost over " + horizon + " years" + ending,
            policy("in Good: Look after 5", "otherwise: Swap"));
    Plan plan = plan(model, asset(1, "Worn", 0, -1), asset(2, "Good", 0, -1));
    assertThat(plan.tasks())
        .extracting(Task::kind)
        .containsExactly(Task.Kind.REPLACE, Task.Kind.WAIT);
    assertThat(plan.tasks().get(0).costOfDelay().orElseThrow()).isCloseTo(extra, within(1e-6));
  }

  @Test
  void aFindingLongAgoLosesNoDigits() {
    // Hardly one in a billion lasts so long, but a worn one has no memory.
    PatinaModel model = model(GRAPH, "average cost", INSPECTED);
    Task old = task(model, asset(1, "Worn", 38_000, -1));
    assertThat(old.failureChanceIfPutOff()).isCloseTo(1 - Math.exp(-0.2), within(1e-4));
    assertThat(old.costOfDelay().orElseThrow())
        .isCloseTo(
            task(model, asset(1, "Worn", 0, -1)).costOfDelay().orElseThrow(),
            withinPercentage(0.1));
  }

  @Test
  void anOverdueAssetMayHaveFailedUnseen() {
    String hidden = GRAPH.replace("cost damage", "cost damage  noticed 0.25");
    Task task = task(model(hidden, "average cost", INSPECTED), asset(1, "Worn", 1461, -1));
    double failed = 1 - Math.exp(-0.8);
    assertThat(task.overdue()).isTrue();
    assertThat(task.failureChance()).isCloseTo(0.75 * failed / (1 - 0.25 * failed), within(1e-5));
  }

  @Test
  void hoursOfUseBecomeDates() {
    PatinaModel model =
        PatinaModel.read(
            "model \"T\"\ntime unit hour\n"
                + LIFE.replace("scale = 10)", "scale = 10000)\n used 1000 hours per year")
                + "study S of Unit {\nminimize average cost\n"
                + AT_AGE.replace("4", "4000")
                + "\n}");
    Task task = task(model, asset(1, "working", 0, 365));
    assertThat(task.due()).contains(TODAY.plusDays(1096));
    assertThat(task.costOfDelay().orElseThrow())
        .isCloseTo(ageReplacementLoss(0, years(365), 4), within(0.01));
  }

  @Test
  void aSignalIsWeighedByBayesRule() {
    String noisy =
        GRAPH.replace(
            "inspect Look { cost 30 }",
            "inspect Look {\n cost 30\n signals Quiet, Loud\n Good reads [1, 0]\n Worn reads [0.3, 0.7]\n}");
    PatinaModel model = model(noisy, "average cost", policy("on failure: Swap", "otherwise: wait"));
    // Left to fail, it is good for 4 years and worn for 5.
    double worn = 5 * 0.3 / (4 + 5 * 0.3);
    double fromGood = 5 * Math.exp(-0.2) - 4 * Math.exp(-0.25);
    Plan plan = plan(model, asset(1, "loud", 0, -1), asset(2, "Quiet", 0, -1));
    assertThat(plan.tasks().get(0).failureChance()).isCloseTo(1 - Math.exp(-0.2), within(1e-5));
    assertThat(plan.tasks().get(1).failureChance())
        .isCloseTo(1 - worn * Math.exp(-0.2) - (1 - worn) * fromGood, within(1e-3));
    assertThat(plan.notes()).anyMatch(it -> it.contains("is a signal"));
  }
}
