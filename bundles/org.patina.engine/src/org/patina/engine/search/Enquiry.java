package org.patina.engine.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;
import org.patina.engine.component.Work;
import org.patina.engine.deterioration.TimeScale;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.evaluation.Evaluator;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.evaluation.Stage;
import org.patina.engine.level.MeasuredWear;
import org.patina.engine.level.SearchGrid;
import org.patina.engine.level.WearRules;
import org.patina.engine.policy.Policy;
import org.patina.engine.strategy.Proposal;
import org.patina.engine.strategy.Question;

/** A question with the engine behind it laid open, for the built-in strategies. */
public final class Enquiry implements Question {
  private static final int MOST_LIMITS_KEPT = 64;

  /**
   * What requirements add to the objective.
   *
   * @param surcharge on each stage, linear in its tallies
   * @param judge of whole policies, in place of their price
   */
  private record Penalty(
      ToDoubleFunction<Stage> surcharge, Optional<ToDoubleFunction<Evaluation>> judge) {
    static final Penalty NONE = new Penalty(stage -> 0, Optional.empty());
  }

  private final Evaluator evaluator;
  private final Penalty penalty;
  private final double costWeight;
  private final Optional<Proposal> tied;
  private final Map<Double, Evaluator> byLimit = new HashMap<>();
  private @Nullable TimeScale onGrid;

  /** Asks about a component. */
  public Enquiry(Component component, Objective objective) {
    this(new Evaluator(component, objective), 0, Optional.empty(), Penalty.NONE);
  }

  private Enquiry(
      Evaluator evaluator, double costWeight, Optional<Proposal> tied, Penalty penalty) {
    this.penalty = penalty;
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
    if (penalty.judge().isPresent()) {
      Evaluation evaluation = evaluatorFor(policy).evaluate(policy);
      return penalty.judge().get().applyAsDouble(evaluation)
          + costWeight * evaluation.indicators().getOrDefault(Indicator.AVERAGE_COST, 0.0);
    }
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
    if (component().deterioration() instanceof MeasuredWear) {
      if (onGrid == null) {
        onGrid = about(SearchGrid.of(blueprint()).component()).timeScale();
      }
      return onGrid;
    }
    return evaluator.stages().timeScale();
  }

  /**
   * What the objective charges for a stage: its cost or its time out of service, and any surcharge.
   */
  public double price(Stage stage) {
    double own =
        objective() instanceof Objective.Availability
            ? stage.downtime() + costWeight * stage.cost()
            : stage.cost();
    return own + penalty.surcharge().applyAsDouble(stage);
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
    return new Enquiry(new Evaluator(other, objective()), costWeight, Optional.empty(), penalty);
  }

  /** Availability, with a slight preference for what is cheap. */
  public Enquiry breakingTies(Proposal mostAvailable, double weight) {
    return new Enquiry(evaluator, weight, Optional.of(mostAvailable), penalty);
  }

  /** If this question only breaks ties, the answer that was found with no regard to cost. */
  public Optional<Proposal> tied() {
    return tied;
  }

  /** The same with no preference for what is cheap. */
  public Enquiry withoutCostWeight() {
    return new Enquiry(evaluator, 0, Optional.empty(), penalty);
  }

  /** The same with more charged for each stage. The charge must be linear in its tallies. */
  public Enquiry surcharged(ToDoubleFunction<Stage> surcharge) {
    return new Enquiry(evaluator, 0, Optional.empty(), new Penalty(surcharge, Optional.empty()));
  }

  /** The same, but {@link #rate} is whatever a judge makes of a policy's figures. */
  public Enquiry judgedBy(ToDoubleFunction<Evaluation> judge) {
    return new Enquiry(
        evaluator, 0, Optional.empty(), new Penalty(penalty.surcharge(), Optional.of(judge)));
  }
}
