package org.patina.engine.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.ageing.AgeGrid;
import org.patina.engine.ageing.FailureAges;
import org.patina.engine.ageing.Jumps;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.chain.Spread;
import org.patina.engine.component.Component;
import org.patina.engine.component.Job;
import org.patina.engine.component.Work;
import org.patina.engine.deterioration.Condition;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.deterioration.Dynamics;
import org.patina.engine.deterioration.Fate;
import org.patina.engine.deterioration.Passage;
import org.patina.engine.deterioration.TimeScale;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Timer;

/** Says what happens when: the one place where actions and deterioration meet. */
public final class Stages {
  private final Component component;
  private final List<Condition> conditions;
  private final Discount discount;
  private final Dynamics dynamics;
  private final FailureAges failureAges;

  /** Absent where the age at a failure is left unknown. */
  private final @Nullable AgeGrid grid;

  private @Nullable List<Double> jumps;

  Stages(Component component, Discount discount) {
    this.component = component;
    this.discount = discount;
    conditions = component.conditions();
    dynamics = component.deterioration().dynamics(discount);
    failureAges = new FailureAges(component, dynamics, discount);
    grid = null;
  }

  private Stages(Stages untimed, AgeGrid grid) {
    component = untimed.component;
    discount = untimed.discount;
    conditions = untimed.conditions;
    dynamics = untimed.dynamics;
    failureAges = untimed.failureAges;
    this.grid = grid;
  }

  /**
   * The same stages, with each failure at its age: exact at the end of a step, else a cell's mean.
   */
  public Stages timingFailures(AgeGrid cells) {
    return new Stages(this, cells);
  }

  /** The ages at which the cost or duration of an action jumps. */
  public List<Double> jumps() {
    if (jumps == null) {
      jumps = Jumps.of(component, timeScale());
    }
    return jumps;
  }

  public Component component() {
    return component;
  }

  public Dynamics dynamics() {
    return dynamics;
  }

  public Discount discount() {
    return discount;
  }

  public TimeScale timeScale() {
    return dynamics.timeScale();
  }

  /** One endless stage for each fate, in the order of their numbers. */
  public List<Stage> fates() {
    List<Stage> stages = new ArrayList<>();
    for (Fate fate : dynamics.fates()) {
      var stage = new Stage.Builder();
      stage.expose(fate.perTimeUnit(), timeScale().life());
      stage.arrive(conditions.size() + stages.size(), Double.POSITIVE_INFINITY, 1);
      stages.add(stage.build());
    }
    return stages;
  }

  /** The conditions that a number stands for: itself or, beyond the conditions, those of a fate. */
  public List<Integer> conditionsOf(int node) {
    return node < conditions.size()
        ? List.of(node)
        : dynamics.fates().get(node - conditions.size()).conditions();
  }

  /** The fixed time by which a decision moves the age on; 0 if there is none. */
  public double stride(Decision decision) {
    if (decision instanceof Decision.Inspect inspect) {
      return inspect.after() + onlineTime(inspect.inspection());
    }
    if (decision instanceof Decision.ActLater later) {
      return later.after();
    }
    return decision instanceof Decision.Monitor ? component.deterioration().steps().length() : 0;
  }

  /** Follows one decision. An infinite age stands for one that plays no part. */
  public Stage follow(int condition, double age, Decision decision) {
    var stage = new Stage.Builder();
    if (decision instanceof Decision.Act act) {
      order(stage, act, condition, age, 1);
    } else if (conditions.get(condition).failed()) {
      throw component.leftFailed(condition);
    } else if (decision instanceof Decision.Inspect inspect) {
      Spread found = runAndInspect(stage, condition, age, inspect.after(), inspect.inspection());
      arrive(stage, found, age + inspect.after() + onlineTime(inspect.inspection()), 1);
    } else if (decision instanceof Decision.Monitor) {
      monitor(stage, condition, age);
    } else if (decision instanceof Decision.ActLater later) {
      return followTimer(
          stage, condition, age, later.after(), Optional.empty(), Optional.of(later.remedy()));
    } else {
      pass(stage, dynamics.runToFailure(condition, age), condition, age, Double.POSITIVE_INFINITY);
    }
    return stage.build();
  }

  /** Runs until the timer is due, unless a failure shows first, and does what it says. */
  public Stage followTimer(int condition, double age, Timer timer) {
    return followTimer(condition, age, timer, false);
  }

  /** The same, under a sensor if {@code monitored}; the timer is then due within a step. */
  Stage followTimer(int condition, double age, Timer timer, boolean monitored) {
    var stage = new Stage.Builder();
    double time = Math.max(0, timer.age() - age);
    if (monitored) {
      paySensor(stage, time, dynamics.run(condition, age, time));
    }
    return followTimer(stage, condition, age, time, timer.inspection(), timer.remedy());
  }

  /**
   * Runs under a sensor for one step or, with no steps, until a change but at most {@code time}.
   */
  public Stage monitorFor(int condition, double age, double time) {
    if (conditions.get(condition).failed() || component.deterioration().steps().exist()) {
      return follow(condition, age, Decision.MONITOR);
    }
    var stage = new Stage.Builder();
    Passage passage = dynamics.runToChange(condition, age, time);
    paySensor(stage, time, passage);
    stage.expose(passage.exposure(), 1);
    double staying = 0;
    for (int entry = 0; entry < passage.unseen().size(); entry++) {
      staying += passage.unseen().node(entry) == condition ? passage.unseen().weight(entry) : 0;
    }
    stage.arrive(condition, age + time, staying);
    double then =
        AgeGrid.within(
            age,
            age + time,
            FailureAges.meanShare(discount, time, passage.exposure().time(), staying));
    for (Spread changes : List.of(passage.unseen(), passage.shown())) {
      for (int entry = 0; entry < changes.size(); entry++) {
        stage.cutShort(
            changes.node(entry),
            then,
            changes.node(entry) == condition ? 0 : changes.weight(entry));
      }
    }
    return stage.build();
  }

  private Stage followTimer(
      Stage.Builder stage,
      int condition,
      double age,
      double time,
      Optional<Inspection> inspection,
      Optional<Remedy> remedy) {
    Spread reached =
        inspection.isPresent()
            ? runAndInspect(stage, condition, age, time, inspection.get())
            : pass(stage, dynamics.run(condition, age, time), condition, age, time);
    double then = age + time + (inspection.isPresent() ? onlineTime(inspection.get()) : 0);
    if (remedy.isEmpty()) {
      arrive(stage, reached, then, 1);
    } else {
      for (int entry = 0; entry < reached.size(); entry++) {
        order(
            stage,
            new Decision.Act(remedy.get()),
            reached.node(entry),
            then,
            reached.weight(entry));
      }
    }
    return stage.build();
  }

  private void monitor(Stage.Builder stage, int condition, double age) {
    Steps steps = component.deterioration().steps();
    if (!steps.exist() && component.deterioration().ages()) {
      throw new Refusal(
          "Patina cannot follow `monitor` beside this kind of policy where wear depends on the age and there is no `step`. Add a `step`, or inspect at set times.");
    }
    Passage passage =
        steps.exist() && component.deterioration().ages()
            ? dynamics.runToChange(condition, age, steps.length())
            : dynamics.runToChange(condition);
    paySensor(stage, steps.length(), passage);
    arrive(
        stage,
        pass(stage, passage, condition, age, steps.length()),
        steps.exist() ? age + steps.length() : blurred(age),
        1);
  }

  private void paySensor(Stage.Builder stage, double time, Passage passage) {
    double billed = component.deterioration().prepaid() ? time : passage.exposure().time();
    stage.count(Tally.MONITORED_TIME, billed);
    stage.count(Tally.INSPECTION_COST, billed * component.monitoringCost().orElse(0));
  }

  /** Returns the conditions found, weighted for the moment at which the inspection ends. */
  private Spread runAndInspect(
      Stage.Builder stage, int condition, double age, double time, Inspection inspection) {
    Passage before = dynamics.run(condition, age, time);
    var found = new Spread.Builder(before.unseen().size());
    for (int entry = 0; entry < before.unseen().size(); entry++) {
      int reached = before.unseen().node(entry);
      double weight = before.unseen().weight(entry);
      Work work = component.work(inspection, reached, age + time);
      stage.count(Tally.INSPECTIONS, weight);
      stage.count(Tally.INSPECTION_COST, weight * work.cost());
      if (!inspection.isOnline()) {
        found.add(reached, stop(stage, work, weight));
      }
    }
    if (inspection.isOnline()) {
      double all = time + onlineTime(inspection);
      return pass(stage, dynamics.run(condition, age, all), condition, age, all);
    }
    pass(stage, before, condition, age, time);
    return found.build();
  }

  /** An online inspection does not restart the grid, so only its whole steps can count. */
  private double onlineTime(Inspection inspection) {
    return inspection.isOnline()
        ? component.deterioration().steps().floor(component.work(inspection, 0, 0).duration())
        : 0;
  }

  private void order(
      Stage.Builder stage, Decision.Act act, int condition, double age, double weight) {
    Remedy remedy = act.remedy();
    component.requireAllowed(remedy, condition);
    double delay = component.job(remedy, act.settings(), condition, age).delay();
    if (delay == 0 || remedy.idlesDuringDelay()) {
      carryOut(
          stage, act, condition, age, stop(stage, new Work(0, delay, Optional.empty()), weight));
      return;
    }
    Passage meanwhile = dynamics.runUnheeded(condition, age, delay);
    stage.expose(meanwhile.exposure(), weight);
    for (int entry = 0; entry < meanwhile.unseen().size(); entry++) {
      int reached = meanwhile.unseen().node(entry);
      double share = weight * meanwhile.unseen().weight(entry);
      if (component.allows(remedy, reached)) {
        carryOut(stage, act, reached, age + delay, share);
      } else {
        // The crew finds a condition that this remedy cannot help, and that condition's rule fires.
        stage.arrive(reached, age + delay, share);
      }
    }
  }

  private void carryOut(
      Stage.Builder stage, Decision.Act act, int condition, double age, double weight) {
    Remedy remedy = act.remedy();
    for (Job.Outcome outcome : component.job(remedy, act.settings(), condition, age).outcomes()) {
      double share = weight * outcome.chance();
      boolean replaces = remedy.replaces();
      stage.count(
          replaces ? Tally.REPLACEMENT_COST : Tally.REPAIR_COST, share * outcome.work().cost());
      stage.count(replaces ? Tally.REPLACEMENTS : Tally.REPAIRS, share);
      if (conditions.get(condition).failed() && !conditions.get(outcome.condition()).failed()) {
        stage.count(Tally.FAILURE_COST, share * component.failureCost(condition, age));
        stage.count(Tally.FAILURES, share);
        stage.count(Tally.FAILED_REPLACEMENTS, replaces ? share : 0);
      }
      double afterwards = stop(stage, outcome.work(), share);
      stage.arrive(outcome.condition(), replaces ? 0 : age, afterwards);
    }
  }

  /** Returns the weight at the end of the stop. */
  private double stop(Stage.Builder stage, Work work, double weight) {
    if (work.duration() == 0) {
      return weight;
    }
    double time = weight * work.span(discount);
    stage.count(Tally.STOPPED_TIME, time);
    stage.count(Tally.DOWNTIME_COST, time * component.downtimeCost());
    return weight * work.weightAtEnd(discount);
  }

  /** Books a passage, and returns the conditions in which it ends unseen. */
  private Spread pass(
      Stage.Builder stage, Passage passage, int condition, double age, double time) {
    stage.expose(passage.exposure(), 1);
    Spread shown = passage.shown();
    if (grid == null) {
      arrive(stage, shown, blurred(age), 1);
      return passage.unseen();
    }
    double failing = 0;
    for (int entry = 0; entry < shown.size(); entry++) {
      if (shown.node(entry) < conditions.size()) {
        failing += shown.weight(entry);
      } else {
        stage.arrive(shown.node(entry), Double.POSITIVE_INFINITY, shown.weight(entry));
      }
    }
    for (FailureAges.Slice slice : failureAges.of(grid, condition, age, time, failing)) {
      for (int entry = 0; entry < slice.shown().size(); entry++) {
        stage.cutShort(slice.shown().node(entry), slice.age(), slice.shown().weight(entry));
      }
    }
    return passage.unseen();
  }

  private static void arrive(Stage.Builder stage, Spread conditions, double age, double weight) {
    for (int entry = 0; entry < conditions.size(); entry++) {
      stage.arrive(conditions.node(entry), age, weight * conditions.weight(entry));
    }
  }

  /** The age after a random time. */
  private static double blurred(double age) {
    return Double.isInfinite(age) ? age : Double.NaN;
  }
}
