package org.patina.engine.deterioration;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.law.Law;

/**
 * Works until a random age, and then is failed. A failure happens at its exact time, steps or not.
 * A law that reaches below 0 is cut off there.
 */
public final class Lifetime implements Deterioration {
  public static final int WORKING = 0;
  public static final int FAILED = 1;

  private final Law law;
  private final DoubleUnaryOperator runningCost;
  private final Condition.Failed failure;
  private final Steps steps;

  /** The running cost is per time unit, and may depend on the age. */
  public Lifetime(Law law, DoubleUnaryOperator runningCost, Condition.Failed failure, Steps steps) {
    this.law = law;
    this.runningCost = runningCost;
    this.failure = failure;
    this.steps = steps;
  }

  @Override
  public List<Condition> conditions() {
    return List.of(new Condition.Working("working", runningCost.applyAsDouble(0)), failure);
  }

  @Override
  public Steps steps() {
    return steps;
  }

  @Override
  public List<Integer> wearOrder() {
    return List.of(WORKING);
  }

  @Override
  public boolean mayStayFailed(int condition) {
    return failure.mayStayHidden();
  }

  @Override
  public boolean ages() {
    return true;
  }

  @Override
  public boolean prepaid() {
    return false;
  }

  @Override
  public Dynamics dynamics(Discount discount) {
    return new LifetimeDynamics(this, discount);
  }

  Law law() {
    return law;
  }

  double runningCostAt(double age) {
    return runningCost.applyAsDouble(age);
  }

  Condition.Failed failure() {
    return failure;
  }
}
