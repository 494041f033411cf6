package org.patina.study;

import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.RepairCounts;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.level.WearOutlook;

/**
 * The milliseconds that an {@link Assignment} takes on one component. The powers follow from the
 * methods, and the factors are fitted to timings on the machine of docs/performance.md.
 */
final class ComponentWork {
  /** Searches over ages, and walks through a graph, are refused once they pass about this. */
  private static final double AGES_CAP = 400_000;

  private static final double WALK_CAP = 60_000;

  /** The same for one pass from a horizon back to the start. */
  private static final double PASS_CAP = 60_000;

  /** A horizon's searches try about so many intervals at most. */
  private static final double MOST_INTERVALS = 300;

  private final Blueprint blueprint;
  private final Assignment task;
  private final boolean graded;
  private final boolean ages;
  private final double conditions;

  ComponentWork(Blueprint blueprint, Assignment task) {
    this.blueprint = blueprint;
    this.task = task;
    graded = blueprint.wearing() instanceof Wearing.Wear wear && wear.isGraded();
    ages = blueprint.dependsOn(Factor.AGE);
    conditions = blueprint.wearing().conditions();
  }

  /** With {@code onBelief}, the policy acts on what signals suggest. */
  double millis(boolean onBelief) {
    double work = whenSmall(onBelief);
    if (graded || blueprint.wearing() instanceof Wearing.States) {
      work +=
          task.objective() instanceof Objective.TotalCost total
              ? toHorizon(total.steps())
              : bySize();
    } else if (task.objective() instanceof Objective.TotalCost total) {
      // Each step may look ahead to every later one.
      double growth = Math.pow(total.steps() / 100.0, blueprint.inspections().isEmpty() ? 1 : 2);
      work += Math.min(PASS_CAP, work * growth);
    }
    return task.searches() && task.required() ? Workload.SOLVES_IF_REQUIRED * work : work;
  }

  private double whenSmall(boolean onBelief) {
    Wearing wearing = blueprint.wearing();
    double work = wearing instanceof Wearing.Wear || ages ? 10 : 6;
    if (wearing instanceof Wearing.Wear wear && !graded) {
      work = Workload.isSteady(wear) ? 130 : 2000;
    }
    boolean repairs = blueprint.remedies().stream().anyMatch(it -> !it.replaces());
    if (repairs && (ages || wearing instanceof Wearing.Life)) {
      work *= 60;
    }
    if (blueprint.noticed() < 1 && wearing instanceof Wearing.Life) {
      work *= 5;
    }
    if (onBelief) {
      work *= Math.pow(4, Math.min(4, conditions - 3)) * 4;
    }
    return work
        * switch (task.strategy()) {
          case "" -> 0.1;
          case "run_to_failure" -> repairs ? 1 : 0.1;
          case "block_replacement" -> 5;
          case "thresholds" ->
              Math.max(1, Math.pow(task.options().getOrDefault("zones", 2.0), 2) / 2);
          case "belief_replacement" -> task.options().containsKey("every") ? 1 : 5;
          default -> 1;
        };
  }

  /** What many conditions, or a life of many steps, add in the long run. */
  private double bySize() {
    if (blueprint.wearing() instanceof Wearing.Wear wear) {
      return wear.scale().levels() > mostConditions() ? 0 : ofLevels();
    }
    return conditions > mostConditions() + 1 ? 0 : ofStates();
  }

  /** Beyond this the strategy does not apply. */
  private double mostConditions() {
    return switch (task.strategy()) {
      case "periodic_inspection", "sequential_inspection" ->
          blueprint.inspections().isEmpty() ? 0 : graded ? 2000 : 500;
      case "continuous_monitoring" -> graded ? 5000 : Double.POSITIVE_INFINITY;
      case "thresholds" -> graded ? 400 : 0;
      case "belief_replacement" -> 0;
      default -> Double.POSITIVE_INFINITY;
    };
  }

  private double ofLevels() {
    double life = stepsInALife();
    double pairs = conditions * conditions;
    double looks = blueprint.inspections().size();
    double tuning = 0.015 * pairs * settings();
    return switch (task.strategy()) {
      case "sequential_inspection" ->
          ages ? 0 : layers() * (looks * (0.004 * conditions * life + 0.001 * pairs) + tuning);
      case "periodic_inspection" ->
          ages
              ? Math.min(AGES_CAP, 1.2e-4 * pairs * life * life * layers() * looks)
              : layers() * (0.04 * pairs * looks * Math.min(1, life / 100) + 5 * tuning)
                  + (conditions * life > 3e5 ? 0.03 : 0.002) * conditions * life;
      case "continuous_monitoring" ->
          layers() * (tuning + (ages ? Math.min(AGES_CAP, 1.3e-4 * pairs * life) : 8e-5 * pairs));
      case "thresholds" -> 0.02 * pairs * (1 + settings());
      case "age_replacement", "block_replacement" -> 0.2 * conditions;
      case "run_to_failure" -> 0.02 * conditions;
      default -> 1e-4 * conditions * Math.min(conditions, 5000);
    };
  }

  private double ofStates() {
    double pairs = Math.max(0, conditions * conditions - 36);
    double looks = blueprint.inspections().size();
    return switch (task.strategy()) {
      case "sequential_inspection" ->
          ages ? 0 : layers() * looks * pairs * (0.01 + 8e-5 * conditions);
      case "periodic_inspection" ->
          ages
              ? Math.min(AGES_CAP, 15 * pairs * layers() * looks)
              : layers() * looks * pairs * (0.1 + 3e-4 * conditions);
      case "continuous_monitoring" ->
          layers() * (ages ? Math.min(AGES_CAP, 0.5 * pairs) : 0.025 * arrows());
      case "age_replacement" -> Math.min(WALK_CAP, 0.005 * pairs);
      case "block_replacement" -> Math.min(2 * WALK_CAP, 0.015 * pairs);
      default -> 0.005 * arrows();
    };
  }

  private double toHorizon(double steps) {
    if (conditions > mostConditions() + 1) {
      return 0;
    }
    double life = graded ? stepsInALife() : MOST_INTERVALS;
    double intervals = Math.min(steps, Math.min(MOST_INTERVALS, 2 * life));
    boolean inspects = task.strategy().endsWith("_inspection");
    double links = 20 * conditions + (graded || inspects ? conditions * conditions / 4 : arrows());
    double pass = 4e-5 * steps * links * layers() * (ages ? Math.min(steps, life) / 2 : 1);
    return switch (task.strategy()) {
      case "sequential_inspection" -> Math.min(PASS_CAP, pass * intervals / 2);
      // The scan stops early once it has spent a second or two.
      case "periodic_inspection" ->
          Math.min(pass * intervals, 2000 + 35 * Math.min(PASS_CAP, pass));
      default -> Math.min(PASS_CAP, pass);
    };
  }

  private double stepsInALife() {
    return blueprint.steps().exist()
        ? Math.min(1e6, new WearOutlook(blueprint).crossingAge() / blueprint.steps().length())
        : MOST_INTERVALS;
  }

  private double arrows() {
    return blueprint.wearing() instanceof Wearing.States graph
        ? graph.rates().size() + graph.probabilities().size()
        : 0;
  }

  /** More than 20,000 conditions in all layers are refused. */
  private double layers() {
    double layers = RepairCounts.limitsOf(blueprint.remedies().stream()).layers();
    return layers > 1 && layers * conditions > 20_000 ? 0 : layers;
  }

  /** Counting more for each further one, since they are surveyed together. */
  private double settings() {
    return blueprint.remedies().stream()
        .map(Remedy::settings)
        .mapToDouble(it -> it.size() * it.size())
        .sum();
  }
}
