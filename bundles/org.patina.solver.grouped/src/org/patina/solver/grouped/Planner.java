package org.patina.solver.grouped;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.patina.engine.chain.Activity;
import org.patina.engine.system.JointSpace;
import org.patina.engine.system.Optimum;
import org.patina.engine.system.Plant;
import org.patina.engine.system.SystemPricing;

/** Finds the policy with the lowest price, by one of the two methods. */
final class Planner {
  /**
   * A search's answer.
   *
   * @param limits the best that was found without exceptions
   * @param lower no policy has a lower mean price of a step
   */
  record Plan(Trial best, Trial limits, double lower) {}

  private final SystemPricing pricing;
  private final Plant plant;
  private final Judge judge;
  private final boolean exact;
  private final boolean limitsOnly;

  Planner(SystemPricing pricing, Judge judge, boolean exact, boolean limitsOnly) {
    this.pricing = pricing;
    this.judge = judge;
    this.exact = exact;
    this.limitsOnly = limitsOnly;
    plant = pricing.plant();
  }

  boolean writesExceptions() {
    return exact && !limitsOnly;
  }

  /** With a decomposition, only a {@code thorough} plan has its limits tuned and a lower bound. */
  Plan plan(double[] prices, boolean thorough) {
    Activity.tell("limits for each part");
    List<Draft> candidates = new Decomposition(plant, prices).candidates();
    BiPredicate<Trial, Trial> cheaper = (one, other) -> one.isCheaperThan(other, prices);
    if (!exact) {
      Trial start = judge.cheapest(thorough ? candidates : candidates.subList(0, 1), prices);
      Trial best = thorough ? judge.moveLimits(start, cheaper) : start;
      return new Plan(
          best,
          best,
          thorough
              ? Activity.within("lower bound", new LowerBound(plant, prices)::best)
              : Double.NEGATIVE_INFINITY);
    }
    Activity.tell("laying out joint states");
    JointSpace space = pricing.space(plant.groups());
    var optimum = new Optimum(plant, space, prices);
    double lower = optimum.bracket().lower();
    Predicate<Trial> optimal = trial -> reaches(trial, optimum.bracket().upper(), prices);
    Trial limits = judge.cheapest(candidates, prices);
    if (optimal.test(limits)) {
      return new Plan(limits, limits, lower);
    }
    Activity.tell("following the optimum");
    var writer = new RuleWriter(plant, space, optimum, limits.draft());
    Trial near = judge.of(writer.limitsNear(limits.draft(), limits.slack(prices)));
    limits = cheaper.test(near, limits) ? near : limits;
    limits = thorough && !optimal.test(limits) ? judge.moveLimits(limits, cheaper) : limits;
    if (limitsOnly || optimal.test(limits)) {
      return new Plan(limits, limits, lower);
    }
    Trial best =
        Stream.of(limits.draft(), near.draft())
            .distinct()
            .flatMap(it -> writer.exactly(it).stream())
            .min(Comparator.comparingInt(it -> it.lines().size()))
            .map(judge::of)
            .orElse(limits);
    if (!optimal.test(best)) {
      Trial brief = judge.of(writer.shortly(limits.draft(), limits.slack(prices) / Trial.SAME));
      best = cheaper.test(best, limits) ? best : limits;
      best = cheaper.test(brief, best) ? brief : best;
    }
    return new Plan(
        thorough && best.draft().patches().size() <= judge.trials() ? tidy(best, prices) : best,
        limits,
        lower);
  }

  static boolean reaches(Trial trial, double bound, double[] prices) {
    return trial.price(prices) <= bound + trial.slack(prices);
  }

  /** Drops the exceptions that later ones have made idle. */
  private Trial tidy(Trial written, double[] prices) {
    return judge.improve(
        written,
        Planner::withOneLess,
        (one, other) ->
            one.draft().patches().size() < other.draft().patches().size()
                && !written.isCheaperThan(one, prices));
  }

  static List<Draft> withOneLess(Draft draft) {
    List<Draft> drafts = new ArrayList<>();
    for (int at = 0; at < draft.patches().size(); at++) {
      List<Patch> fewer = new ArrayList<>(draft.patches());
      fewer.remove(at);
      drafts.add(draft.with(fewer));
    }
    return drafts;
  }
}
