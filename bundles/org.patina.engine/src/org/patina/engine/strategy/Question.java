package org.patina.engine.strategy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Remedy;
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

/**
 * What a strategy is asked: the policy with the lowest price per time unit for one component.
 *
 * <p>Members marked "Internal" reach into the engine. They are for the built-in strategies, and may
 * change.
 */
public final class Question {
  private static final int MOST_LIMITS_KEPT = 64;

  private final Evaluator evaluator;
  private final double costWeight;
  private final Map<Double, Evaluator> byLimit = new HashMap<>();

  /**
   * Asks about a component.
   *
   * @apiNote Internal.
   */
  public Question(Component component, Objective objective) {
    this(new Evaluator(component, objective), 0);
  }

  private Question(Evaluator evaluator, double costWeight) {
    this.evaluator = evaluator;
    this.costWeight = costWeight;
  }

  /** The component as the user described it. */
  public Blueprint blueprint() {
    return component().blueprint();
  }

  /** How many conditions a policy has rules for. Measured wear comes as levels on a grid. */
  public int conditions() {
    return component().conditions().size();
  }

  /** The working conditions, from new to most worn. All others are failed. */
  public List<Integer> wearOrder() {
    return component().deterioration().wearOrder();
  }

  public boolean allows(Remedy remedy, int condition) {
    return component().allows(remedy, condition);
  }

  /** The mean life of a new component that is left alone. */
  public double meanLife() {
    return timeScale().life();
  }

  /** The price per time unit, which every objective wants as low as can be. */
  public double rate(Policy policy) {
    return evaluatorFor(policy).rate(policy, this::price);
  }

  /**
   * The component, laid on its conditions.
   *
   * @apiNote Internal.
   */
  public Component component() {
    return evaluator.component();
  }

  /**
   * What makes one policy better than another.
   *
   * @apiNote Internal.
   */
  public Objective objective() {
    return evaluator.objective();
  }

  /**
   * What prices policies.
   *
   * @apiNote Internal.
   */
  public Evaluator evaluator() {
    return evaluator;
  }

  /**
   * The times that are worth trying.
   *
   * @apiNote Internal.
   */
  public TimeScale timeScale() {
    return evaluator.stages().timeScale();
  }

  /**
   * What the objective charges for a stage: its cost, or its time out of service.
   *
   * @apiNote Internal.
   */
  public double price(Stage stage) {
    return objective() instanceof Objective.Availability
        ? stage.downtime() + costWeight * stage.cost()
        : stage.cost();
  }

  /**
   * Whether the objective does not mind how often this work is done.
   *
   * @apiNote Internal.
   */
  public boolean isFree(Work work) {
    return work.duration() == 0
        && (work.cost() == 0 || objective() instanceof Objective.Availability);
  }

  /**
   * A new search over decisions, at this question's prices.
   *
   * @apiNote Internal.
   */
  public PolicyIteration policyIteration() {
    return new PolicyIteration(evaluator, this::price);
  }

  /**
   * The evaluator, unless graded wear has to be laid out afresh for the policy's own limit.
   *
   * @apiNote Internal.
   */
  public Evaluator evaluatorFor(Policy policy) {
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

  /**
   * The same prices for another component.
   *
   * @apiNote Internal.
   */
  public Question about(Component other) {
    return new Question(new Evaluator(other, objective()), costWeight);
  }

  /**
   * Availability, with a slight preference for what is cheap.
   *
   * @apiNote Internal.
   */
  public Question withCostWeight(double weight) {
    return new Question(evaluator, weight);
  }
}
