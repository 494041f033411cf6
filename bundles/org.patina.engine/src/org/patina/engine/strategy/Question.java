package org.patina.engine.strategy;

import java.util.HashMap;
import java.util.Map;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;
import org.patina.engine.component.Work;
import org.patina.engine.deterioration.TimeScale;
import org.patina.engine.evaluation.Evaluator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.evaluation.Stage;
import org.patina.engine.level.WearRules;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.PolicyIteration;

/** What a strategy is asked: the policy with the lowest price per time unit for one component. */
public final class Question {
  private static final int MOST_LIMITS_KEPT = 64;

  private final Evaluator evaluator;
  private final double costWeight;
  private final Map<Double, Evaluator> byLimit = new HashMap<>();

  public Question(Component component, Objective objective) {
    this(new Evaluator(component, objective), 0);
  }

  private Question(Evaluator evaluator, double costWeight) {
    this.evaluator = evaluator;
    this.costWeight = costWeight;
  }

  public Component component() {
    return evaluator.component();
  }

  public Objective objective() {
    return evaluator.objective();
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  public TimeScale timeScale() {
    return evaluator.stages().timeScale();
  }

  /** What the objective charges for a stage: its cost, or its time out of service. */
  public double price(Stage stage) {
    return objective() instanceof Objective.Availability
        ? stage.downtime() + costWeight * stage.cost()
        : stage.cost();
  }

  /** The price per time unit, which every objective wants as low as can be. */
  public double rate(Policy policy) {
    return evaluatorFor(policy).rate(policy, this::price);
  }

  /** Whether the objective does not mind how often this work is done. */
  public boolean isFree(Work work) {
    return work.duration() == 0
        && (work.cost() == 0 || objective() instanceof Objective.Availability);
  }

  /** A new search over decisions, at this question's prices. */
  public PolicyIteration policyIteration() {
    return new PolicyIteration(evaluator, this::price);
  }

  /** The evaluator, unless graded wear has to be laid out afresh for the policy's own limit. */
  Evaluator evaluatorFor(Policy policy) {
    Blueprint blueprint = component().blueprint();
    if (!(blueprint.wearing() instanceof Wearing.Wear wear)
        || !wear.isGraded()
        || !blueprint.dependsOn(Factor.LIMIT)) {
      return evaluator;
    }
    if (byLimit.size() > MOST_LIMITS_KEPT) {
      byLimit.clear();
    }
    return byLimit.computeIfAbsent(
        WearRules.limit(policy, wear),
        limit ->
            new Evaluator(
                new Component(blueprint, component().deterioration(), limit), objective()));
  }

  /** The same prices for another component. */
  Question about(Component other) {
    return new Question(new Evaluator(other, objective()), costWeight);
  }

  /** Availability, with a slight preference for what is cheap. */
  Question withCostWeight(double weight) {
    return new Question(evaluator, weight);
  }
}
