package org.patina.engine.propagation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.chain.Spread;
import org.patina.engine.forecast.Conditions;
import org.patina.engine.forecast.Projection;
import org.patina.engine.forecast.Start;
import org.patina.engine.level.WearRules;
import org.patina.engine.policy.Policy;

/** A way of wearing out, on numbered sites: the true conditions that are told apart. */
abstract class Wearout {
  /**
   * One true condition.
   *
   * @param condition as the policy knows it
   * @param wear since new; NaN if there is no measure
   * @param width of the wear that it stands for; 0 if it is exact
   * @param shown its place among the conditions that the forecast shows
   */
  record Site(int condition, boolean failed, double wear, double width, int shown) {}

  final Blueprint blueprint;
  final Budget budget;
  final Conditions conditions;

  /** Set before anything is followed, where there is one. */
  @Nullable Horizon horizon;

  private final double limit;
  private final List<Site> sites = new ArrayList<>();
  private final Map<Integer, Double> rates = new HashMap<>();

  Wearout(Blueprint blueprint, Policy policy, Budget budget) {
    this.blueprint = blueprint;
    this.budget = budget;
    conditions = new Conditions(blueprint.wearing());
    limit =
        blueprint.wearing() instanceof Wearing.Wear wear
            ? WearRules.limit(policy, wear)
            : Double.NaN;
  }

  /**
   * Lays a blueprint on sites. Only if {@code priced} does it matter how far past failure wear is.
   */
  static Wearout of(Blueprint blueprint, Policy policy, int level, boolean priced, Budget budget) {
    if (blueprint.wearing() instanceof Wearing.States graph) {
      return new GraphWearout(blueprint, graph, policy, budget);
    }
    if (blueprint.wearing() instanceof Wearing.Wear wear) {
      return wear.isGamma()
          ? new GammaWearout(blueprint, wear, policy, level, priced, budget)
          : new NormalWearout(blueprint, wear, policy, level, budget);
    }
    return new LifeWearout(blueprint, ((Wearing.Life) blueprint.wearing()).law(), policy, budget);
  }

  /** The first moment. If {@code watched}, any change that the rules could see is a leaving. */
  abstract Course course(int site, double age, boolean watched);

  /** Where a repair leaves the component. */
  abstract Spread landing(Remedy repair, Circumstances at);

  /** Whether the age has a say in how it wears. */
  abstract boolean ages();

  /** Whether anything happens between the ends of steps. If not, steps are paid in advance. */
  abstract boolean flows();

  /** Whether anything happens at the end of a step. */
  boolean moves() {
    return !flows();
  }

  int siteOf(Start start) {
    return start.condition();
  }

  final Site site(int site) {
    return sites.get(site);
  }

  final int add(int condition, double wear, double width) {
    sites.add(
        new Site(
            condition,
            blueprint.wearing().isFailed(condition),
            wear,
            width,
            conditions.of(condition, wear)));
    return sites.size() - 1;
  }

  final Circumstances at(int site, double age) {
    Site it = site(site);
    double level =
        blueprint.wearing() instanceof Wearing.Wear wear
            ? wear.scale().measureOf(it.wear())
            : Double.NaN;
    return new Circumstances(it.condition(), it.failed(), age, level, 0, limit, Map.of());
  }

  /** Whether running costs more in some working sites than in others. */
  final boolean ratesDiffer() {
    return blueprint.wearing() instanceof Wearing.States
        || blueprint.costs().running().dependsOn(Factor.LEVEL);
  }

  /** The cost per time unit of running, working or failed, summed over some chances. */
  final double rate(Spread chances, double age) {
    double sum = 0;
    for (int entry = 0; entry < chances.size(); entry++) {
      sum += chances.weight(entry) * rate(chances.node(entry), age);
    }
    return sum;
  }

  final double rate(int site, double age) {
    Figure rate =
        site(site).failed() ? blueprint.costs().failedRunning() : blueprint.costs().running();
    return rate.dependsOn(Factor.AGE)
        ? rate.at(at(site, age))
        : rates.computeIfAbsent(site, it -> rate.at(at(site, age)));
  }

  /** What it costs to be in a site at the horizon; 0 without one. */
  final double endCost(int site, double age) {
    return horizon == null ? 0 : horizon.endCost().at(at(site, age));
  }

  final boolean endCostAges() {
    return horizon != null && horizon.endCost().dependsOn(Factor.AGE);
  }

  /** The column of a profile that holds what the end cost would be, if the horizon came now. */
  final int endColumn() {
    return Projection.FIRST_CONDITION + conditions.count();
  }

  /** Two sets of chances together, each site once. */
  final Spread sum(Spread one, Spread other) {
    if (one.size() == 0 || other.size() == 0) {
      return one.size() == 0 ? other : one;
    }
    Spread.Sum sum = newSum();
    sum.add(one, 1);
    sum.add(other, 1);
    return sum.drain();
  }

  final Spread.Sum newSum() {
    return new Spread.Sum(sites.size());
  }

  /** Whether one long flow gives the same as many short ones. */
  boolean flowsExactly() {
    return false;
  }
}
