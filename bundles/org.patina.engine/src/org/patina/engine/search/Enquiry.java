package org.patina.engine.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.patina.engine.strategy.Proposal;
import org.patina.engine.strategy.Question;

/** A question with the engine behind it laid open, for the built-in strategies. */
public final class Enquiry implements Question {
  private static final int MOST_LIMITS_KEPT = 64;

  private final Evaluator evaluator;
  private final double costWeight;
  private final Optional<Proposal> tied;
  private final Map<Double, Evaluator> byLimit = new HashMap<>();

  /** Asks about a component. */
  public Enquiry(Component component, Objective objective) {
    this(new Evaluator(component, objective), 0, Optional.empty());
  }

  private Enquiry(Evaluator evaluator, double costWeight, Optional<Proposal> tied) {
    this.tied = tied;
    this.evaluator = evaluator;
    this.costWeight = costWeight;
  }

  @Override
  public Blueprint blueprint() {
    return component().blueprint();
  }

  @Override
  public int conditions() {
    return component().conditions().size();
  }

  @Override
  public List<Integer> wearOrder() {
    return component().deterioration().wearOrder();
  }

  @Override
  public boolean allows(Remedy remedy, int condition) {
    return component().allows(remedy, condition);
  }

  @Override
  public double meanLife() {
    return timeScale().life();
  }

  @Override
  public double rate(Policy policy) {
    return evaluatorFor(policy).rate(policy, this::price);
  }

  /** The component, laid on its conditions. */
  public Component component() {
    return evaluator.component();
  }

  /** What makes one policy better than another. */
  public Objective objective() {
    return evaluator.objective();
  }

  /** What prices policies. */
  public Evaluator evaluator() {
    return evaluator;
  }

  /** The times that are worth trying. */
  public TimeScale timeScale() {
    return evaluator.stages().timeScale();
  }

  /** What the objective charges for a stage: its cost, or its time out of service. */
  public double price(Stage stage) {
    return objective() instanceof Objective.Availability
        ? stage.downtime() + costWeight * stage.cost()
        : stage.cost();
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

  /** The same prices for another component. */
  public Enquiry about(Component other) {
    return new Enquiry(new Evaluator(other, objective()), costWeight, Optional.empty());
  }

  /** Availability, with a slight preference for what is cheap. */
  public Enquiry breakingTies(Proposal mostAvailable, double weight) {
    return new Enquiry(evaluator, weight, Optional.of(mostAvailable));
  }

  /** If this question only breaks ties, the answer that was found with no regard to cost. */
  public Optional<Proposal> tied() {
    return tied;
  }

  /** The same with no preference for what is cheap. */
  public Enquiry withoutCostWeight() {
    return new Enquiry(evaluator, 0, Optional.empty());
  }
}
