package org.patina.engine.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.chain.Spread;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.horizon.HorizonPricing;
import org.patina.engine.level.MeasuredWear;
import org.patina.engine.policy.Policy;

/** Prices policies for one component. One thread at a time may use it. */
public final class Evaluator {
  /** A grid is refined until the value moves by less than this share. */
  private static final double SETTLED = 1e-6;

  private static final int FINEST = 5;

  private static final int MOST_RULES_KEPT = 100_000;

  /** A stage is about as much work as so many of its links. */
  private static final int STAGE_IN_LINKS = 30;

  /** A policy's figures per time unit, and whether a finer grid would change them. */
  public record Mean(Stage perTime, boolean onGrid) {
    double at(ToDoubleFunction<Stage> price) {
      return StageChain.finite(price.applyAsDouble(perTime))[0];
    }
  }

  private final Component component;
  private final Objective objective;
  private final Unfolders priced;
  private final Unfolders undiscounted;

  /** Searches come back to the same policies, also at other prices and in other strategies. */
  private final Map<Map.Entry<Policy, Integer>, Mean> means = new HashMap<>();

  private int rulesKept;
  private long links;
  private @Nullable HorizonPricing horizon;

  public Evaluator(Component component, Objective objective) {
    this.component = component;
    this.objective = objective;
    priced = new Unfolders(component, objective.discount());
    undiscounted = new Unfolders(component, Discount.NONE);
  }

  public Component component() {
    return component;
  }

  public Objective objective() {
    return objective;
  }

  /** What prices policies where the objective is a total cost. */
  public HorizonPricing horizon() {
    if (horizon == null) {
      horizon = new HorizonPricing(component, (Objective.TotalCost) objective);
    }
    return horizon;
  }

  /** The stages under the objective's discounting. */
  public Stages stages() {
    return priced.stages();
  }

  /**
   * The price per time unit from new: the quick form, for searches. It refines a grid only once.
   */
  public double rate(Policy policy, ToDoubleFunction<Stage> price) {
    return rate(policy, price, 1);
  }

  /** The same with a grid refined so many times. With 0 it only shows a search where to look. */
  public double rate(Policy policy, ToDoubleFunction<Stage> price, int fineness) {
    // A search may ask only for what is remembered, and so never reach a chain.
    Cancelling.check();
    Mean coarse = mean(policy, Math.max(0, fineness - 1));
    double rate = coarse.at(price);
    return coarse.onGrid() && fineness > 0
        ? Evaluation.beyond(mean(policy, fineness).at(price), rate)
        : rate;
  }

  /** The work that {@link #rate} has taken so far, in links between stages. */
  public long effort() {
    return links + (horizon == null ? 0 : horizon.effort() / STAGE_IN_LINKS);
  }

  /** The conditions that can become known under a policy, starting from new. */
  public Set<Integer> reachable(Policy policy) {
    return objective instanceof Objective.TotalCost
        ? horizon().reachable(policy)
        : priced.unfold(policy, 0, false).reachableConditions();
  }

  public Evaluation evaluate(Policy policy) {
    if (objective instanceof Objective.TotalCost) {
      return horizon().evaluate(policy);
    }
    Unfolded first = unfold(priced, policy, 0);
    List<String> noLongRun = new ArrayList<>();
    Evaluation coarse = evaluate(first, policy, 0, noLongRun);
    if (!first.onGrid()) {
      return coarse;
    }
    Evaluation best = coarse;
    double change = 0;
    for (int fineness = 1; fineness <= FINEST; fineness++) {
      Evaluation fine;
      try {
        fine = evaluate(unfold(priced, policy, fineness), policy, fineness, noLongRun);
      } catch (Refusal tooFine) {
        if (fineness == 1) {
          throw tooFine;
        }
        break;
      }
      // The undiscounted chain can outgrow its budget first. One more digit is not worth its loss.
      if (fineness > 1 && fine.indicators().isEmpty() && !coarse.indicators().isEmpty()) {
        break;
      }
      Evaluation next = fine.extrapolatedFrom(coarse);
      change = Math.abs(next.value() - best.value());
      best = next;
      coarse = fine;
      if (change <= SETTLED * Math.abs(objective.badness(best.value()))) {
        break;
      }
    }
    return best.withMoreError(change);
  }

  private Mean mean(Policy policy, int fineness) {
    if (rulesKept > MOST_RULES_KEPT) {
      means.clear();
      rulesKept = 0;
    }
    return means.computeIfAbsent(
        Map.entry(policy, fineness),
        unused -> {
          for (List<Policy.Rule> rules : policy.rules()) {
            rulesKept += 1 + rules.size();
          }
          if (objective instanceof Objective.TotalCost) {
            return horizon().perTime(policy, fineness);
          }
          Unfolded unfolded = priced.unfold(policy, fineness, false);
          for (Spread row : unfolded.links()) {
            links += STAGE_IN_LINKS + row.size();
          }
          return new Mean(unfolded.perTime(component, objective.discount()), unfolded.onGrid());
        });
  }

  /** {@code noLongRun} keeps the reason why a grid had no long run, which holds for finer ones. */
  private Evaluation evaluate(
      Unfolded unfolded, Policy policy, int fineness, List<String> noLongRun) {
    StageChain chain = unfolded.chain(component, objective.discount());
    double force = objective.discount().force();
    ToDoubleFunction<ToDoubleFunction<Stage>> total =
        amount -> chain.gains(amount)[0] / (force > 0 ? force : 1);
    boolean byCost = !(objective instanceof Objective.Availability);
    double value = total.applyAsDouble(byCost ? Stage::cost : Stage::uptime);
    double error = unfolded.error() * Math.abs(objective.badness(value));
    double monitored = total.applyAsDouble(stage -> stage.get(Tally.MONITORED_TIME));
    if (force == 0) {
      var figures = new LongRunFigures(component, unfolded, chain);
      return new Evaluation(
          value,
          error,
          figures.indicators(),
          Map.of(),
          List.of(),
          monitored,
          figures.warnings(byCost));
    }
    Map<Indicator, Double> parts = new EnumMap<>(Indicator.class);
    for (Tally part : Tally.COSTS) {
      parts.put(part.indicator(), total.applyAsDouble(stage -> stage.get(part)));
    }
    List<Double> startValues =
        Arrays.stream(chain.relativeValues(Stage::cost, chain.gains(Stage::cost)))
            .limit(unfolded.fromEveryCondition() ? component.conditions().size() : 0)
            .mapToObj(extra -> value + extra)
            .toList();
    List<String> warnings = new ArrayList<>();
    Map<Indicator, Double> indicators = Map.of();
    if (noLongRun.isEmpty()) {
      try {
        Unfolded plain = unfold(undiscounted, policy, fineness);
        var figures = new LongRunFigures(component, plain, plain.chain(component, Discount.NONE));
        warnings.addAll(figures.warnings(true));
        indicators = figures.indicators();
      } catch (Refusal refusal) {
        // The discounted cost stands without them.
        noLongRun.add("There are no long-run indicators. " + refusal.reason());
      }
    }
    warnings.addAll(noLongRun);
    return new Evaluation(value, error, indicators, parts, startValues, monitored, warnings);
  }

  private Unfolded unfold(Unfolders under, Policy policy, int fineness) {
    if (component.deterioration() instanceof MeasuredWear) {
      return under.unfold(policy, fineness, false);
    }
    try {
      Unfolded fromAll = under.unfold(policy, fineness, true);
      fromAll.rejectStandstill(component);
      return fromAll;
    } catch (Refusal elsewhere) {
      // A policy need not make sense in conditions that it never reaches.
      return under.unfold(policy, fineness, false);
    }
  }
}
