package org.patina.engine.deterioration;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Costs;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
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
  private final Costs costs;
  private final Condition.Failed failure;
  private final Steps steps;

  Lifetime(Law law, Costs costs, Condition.Failed failure, Steps steps) {
    this.law = law;
    this.costs = costs;
    this.failure = failure;
    this.steps = steps;
  }

  @Override
  public List<Condition> conditions() {
    return List.of(new Condition.Working("working", runningCostAt(0)), failure);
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

  boolean runningCostAges() {
    return costs.running().dependsOn(Factor.AGE);
  }

  public double runningCostAt(double age) {
    return costs.running().at(Circumstances.of(WORKING, false).atAge(age));
  }

  public double hazard(double age) {
    double hazard = law.hazard(age);
    if (!Double.isFinite(hazard)) {
      throw new Refusal(
          "No component lives to age "
              + Numerals.brief(age)
              + ", so a repair there would fail again at once. Replace it earlier.");
    }
    return hazard;
  }

  public double lastHazard() {
    return lastHazard(law);
  }

  /** What a hazard tends to as the age grows; infinite if it rises without end. */
  public static double lastHazard(Law law) {
    Law bare = law;
    while (bare instanceof Law.Shifted shifted) {
      bare = shifted.law();
    }
    if (bare instanceof Law.Exponential exponential) {
      return exponential.rate();
    }
    if (bare instanceof Law.Gamma gamma) {
      return 1 / gamma.scale();
    }
    if (bare instanceof Law.Weibull weibull && weibull.shape() <= 1) {
      return weibull.shape() == 1 ? 1 / weibull.scale() : 0;
    }
    return bare instanceof Law.LogNormal ? 0 : Double.POSITIVE_INFINITY;
  }

  /**
   * Adds up an amount over the ages: the running cost of a passage from {@link #WORKING} is the
   * sum.
   *
   * @param fading the rate at which later ages lose weight, beside discounting
   */
  public Dynamics accrual(
      DoubleUnaryOperator fading, DoubleUnaryOperator amount, Discount discount) {
    Figure none = Figure.constant(0);
    var accruing = new Costs(new AgeingGraph.OfAge(amount), none, none, 0, OptionalDouble.empty());
    List<Condition> ends =
        List.of(conditions().get(WORKING), new Condition.Failed(failure.name(), 0, 1, 0));
    return AgeingGraph.ofHazard(ends, Steps.NONE, accruing, fading, new LifeStages(law).timeScale())
        .dynamics(discount);
  }

  /**
   * The same lifetime by its hazard, which is known even at ages that hardly any reach unrepaired.
   */
  AgeingGraph asGraph(TimeScale scale) {
    return AgeingGraph.ofHazard(conditions(), steps, costs, this::hazard, scale);
  }

  boolean failedCostAges() {
    return costs.failedRunning().dependsOn(Factor.AGE);
  }

  Condition.Failed failure() {
    return failure;
  }
}
