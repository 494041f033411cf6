package org.patina.engine.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.policy.Policy;

/** Prices policies for one component. One thread at a time may use it. */
public final class Evaluator {
  private final Component component;
  private final Objective objective;
  private final Stages stages;
  private @Nullable Stages undiscounted;

  public Evaluator(Component component, Objective objective) {
    this.component = component;
    this.objective = objective;
    stages = new Stages(component, objective.discount());
  }

  public Component component() {
    return component;
  }

  public Objective objective() {
    return objective;
  }

  /** The stages under the objective's discounting. */
  public Stages stages() {
    return stages;
  }

  /** The price per time unit from new, and nothing else: the quick form, for searches. */
  public double rate(Policy policy, ToDoubleFunction<Stage> price) {
    return new Unfolding(component, stages, policy, 1).chain().gains(price)[0];
  }

  /** The conditions that can become known under a policy, starting from new. */
  public Set<Integer> reachable(Policy policy) {
    return new Unfolding(component, stages, policy, 1).reachableConditions();
  }

  public Evaluation evaluate(Policy policy) {
    Unfolded priced = unfold(stages, policy);
    if (!objective.discount().applies()) {
      var figures = new LongRunFigures(component, priced.unfolding(), priced.chain());
      Map<Indicator, Double> indicators = figures.indicators();
      boolean byCost = objective instanceof Objective.AverageCost;
      return new Evaluation(
          figures.perTime(byCost ? Stage::cost : Stage::uptime),
          indicators,
          Map.of(),
          List.of(),
          priced.unfolding().reachableConditions(),
          figures.perTime(stage -> stage.get(Tally.MONITORED_TIME)),
          figures.warnings(byCost));
    }
    Map<Indicator, Double> parts = new EnumMap<>(Indicator.class);
    for (Tally part : Tally.COSTS) {
      parts.put(part.indicator(), presentValue(priced, stage -> stage.get(part)));
    }
    double value = presentValue(priced, Stage::cost);
    List<String> warnings = new ArrayList<>();
    return new Evaluation(
        value,
        longRunIndicators(policy, warnings),
        parts,
        startValues(priced, value),
        priced.unfolding().reachableConditions(),
        presentValue(priced, stage -> stage.get(Tally.MONITORED_TIME)),
        warnings);
  }

  private Map<Indicator, Double> longRunIndicators(Policy policy, List<String> warnings) {
    try {
      if (undiscounted == null) {
        undiscounted = new Stages(component, Discount.NONE);
      }
      Unfolded plain = unfold(undiscounted, policy);
      var figures = new LongRunFigures(component, plain.unfolding(), plain.chain());
      warnings.addAll(figures.warnings(true));
      return figures.indicators();
    } catch (Refusal noLongRun) {
      // The discounted cost stands without them.
      warnings.add("There are no long-run indicators. " + noLongRun.reason());
      return Map.of();
    }
  }

  private double presentValue(Unfolded priced, ToDoubleFunction<Stage> amount) {
    return priced.chain().gains(amount)[0] / objective.discount().force();
  }

  private List<Double> startValues(Unfolded priced, double fromNew) {
    if (!priced.fromEveryCondition()) {
      return List.of();
    }
    StageChain chain = priced.chain();
    return Arrays.stream(chain.relativeValues(Stage::cost, chain.gains(Stage::cost)))
        .limit(component.conditions().size())
        .mapToObj(extra -> fromNew + extra)
        .toList();
  }

  private Unfolded unfold(Stages under, Policy policy) {
    Unfolding fromNew = new Unfolding(component, under, policy, 1);
    Unfolded least = new Unfolded(fromNew, fromNew.chain(), false);
    if (policy.lastAge() > 0) {
      return least;
    }
    try {
      Unfolding fromAll = new Unfolding(component, under, policy, component.conditions().size());
      return new Unfolded(fromAll, fromAll.chain(), true);
    } catch (Refusal elsewhere) {
      // A policy need not make sense in conditions that it never reaches.
      return least;
    }
  }

  private record Unfolded(Unfolding unfolding, StageChain chain, boolean fromEveryCondition) {}
}
