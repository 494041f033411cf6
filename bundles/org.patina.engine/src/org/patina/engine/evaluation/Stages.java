package org.patina.engine.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.chain.Spread;
import org.patina.engine.component.Component;
import org.patina.engine.component.Job;
import org.patina.engine.component.Work;
import org.patina.engine.deterioration.Condition;
import org.patina.engine.deterioration.Deterioration;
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

  Stages(Component component, Discount discount) {
    this.component = component;
    this.discount = discount;
    conditions = component.conditions();
    dynamics = component.deterioration().dynamics(discount);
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

  /** Follows one decision. An infinite age stands for one that plays no part. */
  public Stage follow(int condition, double age, Decision decision) {
    var stage = new Stage.Builder();
    if (decision instanceof Decision.Act act) {
      order(stage, act, condition, age, 1);
    } else if (conditions.get(condition).failed()) {
      throw new Refusal(
          "A known failure must be put right at once, but the policy lets "
              + component.names(List.of(condition))
              + " run on. Give it a repair or a replacement.");
    } else if (decision instanceof Decision.Inspect inspect) {
      Spread found = runAndInspect(stage, condition, age, inspect.after(), inspect.inspection());
      arrive(stage, found, age + inspect.after() + onlineTime(inspect.inspection()), 1);
    } else if (decision instanceof Decision.Monitor) {
      monitor(stage, condition, age);
    } else if (decision instanceof Decision.ActLater later) {
      return followTimer(
          condition, age, later.after(), Optional.empty(), Optional.of(later.remedy()));
    } else {
      pass(stage, dynamics.runToFailure(condition, age), age);
    }
    return stage.build();
  }

  /** Runs until the timer is due, unless a failure shows first, and does what it says. */
  public Stage followTimer(int condition, double age, Timer timer) {
    return followTimer(
        condition, age, Math.max(0, timer.age() - age), timer.inspection(), timer.remedy());
  }

  private Stage followTimer(
      int condition,
      double age,
      double time,
      Optional<Inspection> inspection,
      Optional<Remedy> remedy) {
    var stage = new Stage.Builder();
    Spread reached =
        inspection.isPresent()
            ? runAndInspect(stage, condition, age, time, inspection.get())
            : pass(stage, dynamics.run(condition, age, time), age);
    double then = age + time + inspection.map(this::onlineTime).orElse(0.0);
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
    Deterioration deterioration = component.deterioration();
    Passage passage = dynamics.runToChange(condition);
    Steps steps = deterioration.steps();
    double billed = deterioration.prepaid() ? steps.length() : passage.exposure().time();
    stage.count(Tally.MONITORED_TIME, billed);
    stage.count(Tally.INSPECTION_COST, billed * component.monitoringCost().orElse(0));
    arrive(
        stage, pass(stage, passage, age), steps.exist() ? age + steps.length() : blurred(age), 1);
  }

  /** Returns the conditions found, weighted for the moment at which the inspection ends. */
  private Spread runAndInspect(
      Stage.Builder stage, int condition, double age, double time, Inspection inspection) {
    Passage before = dynamics.run(condition, age, time);
    var found = new Spread.Builder();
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
      return pass(stage, dynamics.run(condition, age, time + onlineTime(inspection)), age);
    }
    pass(stage, before, age);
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
    if (!component.allows(remedy, condition)) {
      throw new Refusal(
          "The policy uses `"
              + remedy.name()
              + "` in "
              + component.names(List.of(condition))
              + ", where it is not allowed. Use another action there.");
    }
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
      stage.count(Tally.REPLACEMENTS, replaces ? share : 0);
      if (conditions.get(condition).failed() && !conditions.get(outcome.condition()).failed()) {
        stage.count(
            Tally.FAILURE_COST,
            share
                * component
                    .blueprint()
                    .costs()
                    .failure()
                    .at(component.circumstances(condition, age)));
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
  private static Spread pass(Stage.Builder stage, Passage passage, double age) {
    stage.expose(passage.exposure(), 1);
    arrive(stage, passage.shown(), blurred(age), 1);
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
