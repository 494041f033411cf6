package org.patina.solver.grouped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.chain.Activity;
import org.patina.engine.constraint.Multipliers;
import org.patina.engine.constraint.Requirement;
import org.patina.engine.system.Group;
import org.patina.engine.system.JointSpace;
import org.patina.engine.system.Ledger;
import org.patina.engine.system.Optimum;
import org.patina.engine.system.Plant;

/**
 * Meets requirements by putting a price on each indicator that they bound, and searching for the
 * price at which the cheapest policy just complies. Single changes then use up the room left.
 */
final class Compromise {
  private static final int MOST_STEPS = 10;
  private static final int MOST_NEIGHBOURS = 3000;

  private final Plant plant;
  private final Planner planner;
  private final Judge judge;
  private final List<Requirement> requirements;
  private final List<Trial> seen = new ArrayList<>();
  private final Planner.Plan free;
  private double lower;
  private int attempts;

  /** Starts from the best plan with no requirement. */
  Compromise(Plant plant, Planner planner, Judge judge, Planner.Plan free) {

    this.plant = plant;
    this.planner = planner;
    this.judge = judge;
    requirements = judge.requirements();
    lower = free.lower();
    this.free = free;
  }

  Planner.Plan search() {
    // The plan may come from another judge, or from before this one was tightened.
    seen.add(judge.of(free.limits().draft()));
    Trial start = judge.of(free.best().draft());
    seen.add(start);
    double cost = Math.max(1e-9, start.slack(Ledger.costs()) / Trial.SAME);
    List<Double> guesses =
        IntStream.range(0, requirements.size())
            .mapToDouble(at -> Math.max(Math.abs(start.price(direction(at))), Math.abs(bound(at))))
            .mapToObj(size -> size > 0 ? cost / size : cost)
            .toList();
    new Multipliers(
            this::attempt, planner.writesExceptions() && plant.loss() == 0, Trial.SAME, MOST_STEPS)
        .search(point(start), guesses);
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
              starts.distinct().map(it -> judge.improve(it, Compromise::neighbours, Trial::beats)));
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

  private Optional<Multipliers.Point> attempt(List<Double> multipliers) {
    double[] prices = Ledger.costs();
    double paid = 0;
    for (int at = 0; at < multipliers.size(); at++) {
      Ledger.add(prices, direction(at), multipliers.get(at));
      paid += multipliers.get(at) * bound(at);
    }
    boolean bounds = plant.loss() == 0 && prices[Ledger.SETUP] >= 0;
    prices[Ledger.SETUP] = Math.max(0, prices[Ledger.SETUP]);
    Planner.Plan plan =
        Activity.within("requirements " + ++attempts, () -> planner.plan(prices, false));
    seen.add(plan.limits());
    seen.add(plan.best());
    // Weak duality: whatever complies pays no more for its indicators than their bounds would.
    lower = bounds ? Math.max(lower, plan.lower() - paid) : lower;
    return Optional.of(point(plan.best()));
  }

  private Multipliers.Point point(Trial trial) {
    return new Multipliers.Point(
        trial.price(Ledger.costs()),
        IntStream.range(0, requirements.size())
            .mapToObj(at -> Ledger.worth(trial.account().longRun(), direction(at)) - bound(at))
            .toList());
  }

  /** For one step, and with the sign that makes it an upper bound. */
  private double bound(int at) {
    return requirements.get(at).sign() * requirements.get(at).bound() * plant.step();
  }

  private double[] direction(int at) {
    Requirement requirement = requirements.get(at);
    return Arrays.stream(Ledger.prices(requirement.indicator()).orElseThrow())
        .map(it -> it * requirement.sign())
        .toArray();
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
