package org.patina.solver.grouped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.constraint.Requirement;
import org.patina.engine.policy.Guard;
import org.patina.engine.system.Group;
import org.patina.engine.system.JointSpace;
import org.patina.engine.system.Ledger;
import org.patina.engine.system.Optimum;
import org.patina.engine.system.Plant;

/**
 * Meets requirements by putting a price on each indicator that they bound, and searching for the
 * price at which the cheapest policy just complies. Single changes then use up the room left.
 */
final class Multipliers {
  /** At this multiple of its natural price, an indicator outweighs all costs. */
  private static final double OVERRIDING = 1e5;

  private static final int MOST_STEPS = 10;
  private static final int MOST_NEIGHBOURS = 3000;

  private final Plant plant;
  private final Planner planner;
  private final Judge judge;
  private final List<Requirement> requirements;
  private final double[] multipliers;
  private final List<Trial> seen = new ArrayList<>();
  private double lower;

  /** Starts from the best plan with no requirement. */
  Multipliers(
      Plant plant,
      Planner planner,
      Judge judge,
      List<Requirement> requirements,
      Planner.Plan free) {
    this.plant = plant;
    this.planner = planner;
    this.judge = judge;
    this.requirements = requirements;
    multipliers = new double[requirements.size()];
    lower = free.lower();
    seen.add(free.limits());
    seen.add(free.best());
  }

  /** 1 for an upper bound, and -1 for a lower one. */
  static int sign(Requirement requirement) {
    Guard.Comparison comparison = requirement.comparison();
    return comparison == Guard.Comparison.AT_MOST || comparison == Guard.Comparison.LESS ? 1 : -1;
  }

  Planner.Plan search() {
    Trial current = seen.get(1);
    for (int pass = 0; pass < Math.min(2, requirements.size()); pass++) {
      for (int at = 0; at < requirements.size(); at++) {
        current = meets(current, at) ? current : tune(at, current);
      }
    }
    Trial limits =
        judge.moveLimits(
            best(seen.stream().filter(it -> it.draft().patches().isEmpty())), Trial::beats);
    Trial best = limits;
    if (planner.writesExceptions()) {
      // The cheapest policy that just misses may be one change away from the best that complies.
      Stream<Trial> starts =
          Stream.concat(
              Stream.of(limits, best(seen.stream())),
              seen.stream()
                  .filter(it -> !it.met())
                  .min(Comparator.comparingDouble(Trial::shortfall))
                  .stream());
      best =
          best(
              starts
                  .distinct()
                  .map(it -> judge.improve(it, Multipliers::neighbours, Trial::beats)));
    }
    return new Planner.Plan(best, limits, lower);
  }

  /** Whether no policy comes closer to a requirement that a trial misses. */
  boolean isClosest(Trial trial) {
    double[] prices = direction(0);
    if (requirements.size() > 1
        || plant.loss() > 0
        || prices[Ledger.SETUP] < 0
        || !judge.isExact()) {
      return false;
    }
    return Planner.reaches(
        trial,
        new Optimum(plant, new JointSpace(plant.groups()), prices).bracket().upper(),
        prices);
  }

  private static Trial best(Stream<Trial> trials) {
    return trials.reduce((best, next) -> next.beats(best) ? next : best).orElseThrow();
  }

  /** Tries the price at which the best policies on the two sides of the bound cost the same. */
  private Trial tune(int at, Trial start) {
    double[] direction = direction(at);
    double low = multipliers[at];
    double[] others = prices(at, 0);
    double size =
        Math.max(
            Math.abs(start.price(direction)),
            Math.abs(requirements.get(at).bound()) * plant.step());
    double high =
        low + OVERRIDING * Math.max(1e-9, start.slack(others) / Trial.SAME) / (size > 0 ? size : 1);
    Trial missing = start;
    Trial meeting = attempt(at, high);
    for (int step = 0; step < MOST_STEPS && meets(meeting, at); step++) {
      double even =
          (meeting.price(others) - missing.price(others))
              / (missing.price(direction) - meeting.price(direction));
      if (!(even > low && even < high)) {
        break;
      }
      Trial trial = attempt(at, even);
      if (meets(trial, at)) {
        meeting = trial;
        high = even;
      } else {
        missing = trial;
        low = even;
      }
    }
    multipliers[at] = high;
    return meeting;
  }

  private Trial attempt(int at, double multiplier) {
    double[] prices = prices(at, multiplier);
    boolean bounds = plant.loss() == 0 && prices[Ledger.SETUP] >= 0;
    prices[Ledger.SETUP] = Math.max(0, prices[Ledger.SETUP]);
    Planner.Plan plan = planner.plan(prices, false);
    seen.add(plan.limits());
    seen.add(plan.best());
    if (bounds) {
      // Weak duality: whatever complies pays no more for its indicators than their bounds would.
      double paid =
          IntStream.range(0, multipliers.length)
              .mapToDouble(
                  it ->
                      (it == at ? multiplier : multipliers[it])
                          * sign(requirements.get(it))
                          * requirements.get(it).bound())
              .sum();
      lower = Math.max(lower, plan.lower() - paid * plant.step());
    }
    return plan.best();
  }

  private double[] prices(int at, double multiplier) {
    double[] prices = Ledger.costs();
    for (int other = 0; other < multipliers.length; other++) {
      Ledger.add(prices, direction(other), other == at ? multiplier : multipliers[other]);
    }
    return prices;
  }

  private double[] direction(int at) {
    Requirement requirement = requirements.get(at);
    return Arrays.stream(Ledger.prices(requirement.indicator()).orElseThrow())
        .map(it -> it * sign(requirement))
        .toArray();
  }

  private boolean meets(Trial trial, int at) {
    return Compliance.of(List.of(requirements.get(at)), trial.evaluation()).isMet();
  }

  /** A limit moved, an exception dropped, or one added that has a single test. */
  private static List<Draft> neighbours(Draft draft) {
    List<Cell> changes = draft.changes();
    List<Draft> drafts = new ArrayList<>(Planner.withOneLess(draft));
    changes.forEach(cell -> drafts.add(draft.with(cell)));
    for (int group = 0; group < draft.groups().size(); group++) {
      Group counted = draft.groups().get(group);
      for (int grade = 1; grade < counted.unit().grades(); grade++) {
        for (int units = 1; units <= counted.count() && drafts.size() < MOST_NEIGHBOURS; units++) {
          for (Clause clause :
              List.of(
                  new Clause(group, grade, true, units),
                  new Clause(group, grade, false, units - 1))) {
            changes.forEach(
                cell -> drafts.add(draft.plus(new Patch(List.of(cell), List.of(clause)))));
          }
        }
      }
    }
    int room = RuleWriter.MOST_RULES - draft.lines().size();
    return room > 2 ? drafts : Planner.withOneLess(draft);
  }
}
