package org.patina.engine.horizon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;
import org.patina.engine.component.Job;
import org.patina.engine.component.RepairCounts;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.level.MeasuredWear;
import org.patina.engine.level.SearchGrid;
import org.patina.engine.level.WearRules;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.strategy.Proposal;

/**
 * Finds the best action for each condition, age and number of steps left, at a question's prices.
 * Families of policies differ only in how they run on.
 */
public final class HorizonSearch {
  private static final int CELLS = 64;
  private static final int CELLS_WITH_AGES = 32;

  /** The search cuts a step into no more parts than make about so many points and ages. */
  private static final int ROOM = 20_000;

  private static final int FINEST = 2;
  private static final double FEW_SURVIVORS = 1e-12;

  /** The ways to run on. */
  @FunctionalInterface
  public interface Running {
    /** The shortest first; the last wins a tie. */
    List<Decision> with(int stepsLeft);
  }

  /**
   * What a family of policies may do beside running on.
   *
   * @param early whether it acts on a component that works
   * @param controlLimit whether the answer has to be one
   */
  public record Family(Repertoire actions, boolean early, boolean controlLimit) {}

  private final Enquiry question;
  private final Objective.TotalCost objective;
  private final Family family;
  private final Optional<SearchGrid> grid;
  private final Effort effort = new Effort();
  private final Component component;
  private final Clock clock;
  private final Moves moves;
  private final List<List<Decision.Act>> acts;

  private HorizonSearch(Enquiry question, Family family, Optional<SearchGrid> grid) {
    this.question = question;
    this.family = family;
    this.grid = grid;
    objective = (Objective.TotalCost) question.objective();
    var wearers = new Wearers(grid.map(SearchGrid::component).orElse(question.component()), effort);
    RepairCounts counts =
        RepairCounts.limitsOf(family.actions().acts().stream().map(Decision.Act::remedy));
    component = wearers.counting(counts);
    acts =
        IntStream.range(0, component.conditions().size())
            .mapToObj(
                at ->
                    family.actions().acts().stream()
                        .filter(
                            act ->
                                component.allows(act.remedy(), at)
                                    && (family.early() || component.conditions().get(at).failed()))
                        .toList())
            .toList();
    boolean mindsAgeAtFailure =
        IntStream.range(0, acts.size())
            .filter(at -> component.conditions().get(at).failed())
            .anyMatch(
                at ->
                    acts.get(at).stream()
                        .map(Decision.Act::remedy)
                        .anyMatch(component::mindsAgeAtFailure));
    boolean ages =
        Moves.ages(component, objective.endCost())
            && (family.early() || mindsAgeAtFailure || objective.endCost().dependsOn(Factor.AGE));
    double room = (double) ROOM / objective.steps() / acts.size();
    int parts = (int) Math.max(1, ages ? Math.sqrt(room / objective.steps()) : room / 8);
    int fineness = Math.min(FINEST, Math.max(0, Math.getExponent(parts / 2.0)));
    clock = Clock.of(component, objective.steps(), family.actions(), fineness, Math.min(parts, 16));
    Wearer wearer = wearers.get(counts, objective.discount(), clock);
    moves = new Moves(wearer, objective.endCost(), ages ? oldest(wearer) : 0, mindsAgeAtFailure);
  }

  /**
   * Runs a search on the component or, for measured wear, on grids of it, and notes how the answer
   * ends.
   */
  public static Proposal solve(
      Enquiry question, Family family, Function<HorizonSearch, Proposal> search) {
    // This refuses a horizon that cannot be followed.
    question.evaluator().horizon();
    var objective = (Objective.TotalCost) question.objective();
    List<Optional<SearchGrid>> grids = new ArrayList<>();
    if (question.component().deterioration() instanceof MeasuredWear) {
      SearchGrid coarse = SearchGrid.of(question.blueprint());
      coarse.onLevels().ifPresent(levels -> grids.add(Optional.of(levels)));
      grids.add(
          Optional.of(
              coarse.withCells(
                  Moves.ages(coarse.component(), objective.endCost()) ? CELLS_WITH_AGES : CELLS)));
    } else {
      grids.add(Optional.empty());
    }
    Proposal best =
        Collections.min(
            grids.stream()
                .map(grid -> search.apply(new HorizonSearch(question, family, grid)))
                .toList(),
            Comparator.comparingDouble(it -> question.rate(it.policy())));
    List<String> notes = new ArrayList<>(List.of(Endgame.note(best.policy(), objective)));
    notes.addAll(best.notes());
    return new Proposal(best.policy(), notes, true);
  }

  /** The work done so far. */
  public long effort() {
    return effort.spent();
  }

  /** The least total from new, by which to compare ways to run on. */
  public double least(Running running) {
    return induce(running, (point, age, decisions) -> {});
  }

  /** The policy that achieves it, or comes as close as rules can. */
  public Proposal best(Running running) {
    var onSteps = new Schedule(component);
    var between = new Schedule(component);
    int half = clock.perStep() / 2;
    boolean ages = moves.places().oldest() > 0;
    induce(
        running,
        (point, age, decisions) -> {
          int into = point % clock.perStep();
          if ((into == 0 || into == half) && (!ages || age % clock.perStep() == into)) {
            (into == 0 ? onSteps : between).add(clock.stepsLeft(point), decisions);
          }
        });
    List<Policy> policies =
        Stream.of(onSteps, between)
            .filter(it -> !it.isEmpty() && (!family.controlLimit() || it.isControlLimit()))
            .map(it -> it.policy(this::reworded))
            .distinct()
            .toList();
    if (policies.isEmpty()) {
      throw new Refusal(
          "The best policy is not a control limit at every step, and Patina does not search among limits that move with the time left. Leave out `control_limit`.");
    }
    Policy best = Collections.min(policies, Comparator.comparingDouble(question::rate));
    List<String> notes = new ArrayList<>();
    if (policies.size() > 1 || (half > 0 && (ages || best.countsSteps()))) {
      notes.add(
          "Stops or failures shift the steps against the horizon, and a rule knows only the whole steps left. The value is that of the policy shown, but a slightly better one may exist.");
    }
    if (grid.isPresent()) {
      notes.add(
          "The policy was chosen on a grid of the wear. Its value is its own, but a slightly better one may exist.");
    }
    return new Proposal(withSingleCounts(best, notes), notes, true);
  }

  /** No rule can be written that asks for two counts of repairs. */
  private Policy withSingleCounts(Policy best, List<String> notes) {
    Policy single =
        Endgame.keeping(
            best,
            rule -> rule.guards().stream().filter(Guard.Repaired.class::isInstance).count() < 2);
    if (single.equals(best)) {
      return best;
    }
    double gap = (question.rate(single) - question.rate(best)) / Math.abs(question.rate(best));
    if (gap > 1e-8) {
      notes.add(
          "The best policy asks for two counts of repairs at once, which no rule can. This one's cost is higher by "
              + Numerals.significant(100 * gap, 2)
              + "%.");
    }
    return single;
  }

  private Policy reworded(Policy slice) {
    if (grid.isEmpty()) {
      return slice;
    }
    Policy onWear = grid.get().onWear(slice).get(0);
    return question.blueprint().wearing() instanceof Wearing.Wear wear && wear.scale().levels() > 0
        ? WearRules.inBands(onWear)
        : onWear;
  }

  private double induce(Running running, Induction.Minutes minutes) {
    effort.allow(Effort.MOST);
    Map<Integer, List<Decision>> ways = new HashMap<>();
    Induction.Offers offers =
        now -> {
          if (moves.isFailed(now.condition())) {
            return List.copyOf(acts.get(now.condition()));
          }
          int left = clock.stepsLeft(now.point());
          ways.remove(left - 1);
          List<Decision> all = new ArrayList<>(ways.computeIfAbsent(left, running::with));
          acts.get(now.condition()).stream().filter(act -> !onlyStops(now, act)).forEach(all::add);
          return all;
        };
    return new Induction(moves, question::price).solve(offers, minutes)[0];
  }

  /**
   * An action that leaves all as it is would be a way of giving up, where standing still is cheap.
   */
  private boolean onlyStops(Moves.Now now, Decision.Act act) {
    Job job = moves.job(now, act);
    return (job.delay() == 0 || act.remedy().idlesDuringDelay())
        && (!act.remedy().replaces() || now.place().age() == 0)
        && job.outcomes().stream().allMatch(it -> it.condition() == now.condition());
  }

  /** The age, in points, that no component reaches: formulas need not make sense there. */
  private int oldest(Wearer wearer) {
    if (family.actions().acts().stream().anyMatch(act -> !act.remedy().replaces())) {
      return clock.end();
    }
    for (int age = clock.perStep(); age < clock.end(); age += clock.perStep()) {
      if (wearer.track(0, 0).after(age).unseen().total() < FEW_SURVIVORS) {
        return age;
      }
    }
    return clock.end();
  }
}
