package org.patina.solver.inspection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.patina.engine.Numerals;
import org.patina.engine.ageing.AgeGrid;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.component.Component;
import org.patina.engine.component.CountedRules;
import org.patina.engine.deterioration.Condition;
import org.patina.engine.evaluation.Stages;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;

/** What {@link ActOrRun} does, for a component whose best decision depends on its age too. */
final class ByAge {
  /** In mean lives. */
  private static final int FIRST_HORIZON = 6;

  /** Wear has no long tail of lives, and each age is dear on a grid of it. */
  private static final int FIRST_HORIZON_ON_GRID = 3;

  private static final int LAST_HORIZON = 96;
  private static final int MOST_AGES = 200_000;
  private static final int MOST_POLISHED = 8;

  /** An age that so few reach that moving it changes less than this share stays where it is. */
  private static final double FLAT = 1e-8;

  private static final int MOST_TURNS = 6;
  private static final double SETTLED = 1e-6;

  /**
   * The best policy that runs on in one way.
   *
   * @param horizon the age at which it must replace
   * @param onGrid whether its ages stand in for random ones
   */
  record Plan(List<Decision> running, double horizon, boolean onGrid, AgeInduction best) {
    double rate() {
      return best.rate();
    }
  }

  private final Enquiry question;
  private final boolean controlLimit;
  private final Stages stages;
  private final Component component;
  private final Steps steps;
  private final boolean timesFailures;
  private final int firstHorizon;

  /** Each remedy with the settings that the next plan gives it. */
  private final Map<Remedy, Decision.Act> acts = new HashMap<>();

  ByAge(Enquiry question, Options options, Sketch sketch) {
    firstHorizon = sketch.onGrid() ? FIRST_HORIZON_ON_GRID : FIRST_HORIZON;
    this.question = question;
    controlLimit = options.isOn(ActOrRun.CONTROL_LIMIT);
    stages = Counting.evaluator(question).stages();
    component = stages.component();
    steps = component.deterioration().steps();
    component.remedies().forEach(remedy -> acts.put(remedy, Dials.halfway(remedy)));
    timesFailures =
        IntStream.range(0, component.conditions().size())
            .filter(
                at ->
                    component.conditions().get(at) instanceof Condition.Failed failed
                        && (failed.noticed() > 0 || failed.noticedLater() > 0))
            .mapToObj(component::remediesFor)
            .flatMap(List::stream)
            .anyMatch(component::mindsAgeAtFailure);
  }

  boolean hasRandomFailureAges() {
    return timesFailures && !component.deterioration().prepaid();
  }

  /** Takes turns at a search and at the settings of each repair, until neither gains. */
  Plan tuned(DoubleFunction<Plan> search) {
    Plan best = withFreeHorizon(search);
    var dials = new Dials(Dials.QUICK);
    for (int turn = 0; turn < MOST_TURNS; turn++) {
      Plan before = best;
      for (Remedy remedy : component.remedies()) {
        if (!remedy.settings().isEmpty()) {
          Map<Remedy, Decision.Act> old = Map.copyOf(acts);
          Function<Decision.Act, Plan> with =
              act -> {
                acts.put(remedy, act);
                return plan(before.running(), before.horizon());
              };
          Plan tried = with.apply(dials.best(remedy, act -> with.apply(act).rate()));
          if (tried.rate() < best.rate()) {
            best = tried;
          } else {
            acts.putAll(old);
          }
        }
      }
      if (before.rate() - best.rate() <= SETTLED * Math.abs(best.rate())) {
        break;
      }
      Plan again = withFreeHorizon(search);
      if (again.rate() >= best.rate()) {
        break;
      }
      best = again;
    }
    return best;
  }

  /** Searches with ever later horizons, until one more makes no difference. */
  private Plan withFreeHorizon(DoubleFunction<Plan> search) {
    Plan best = search.apply(firstHorizon * stages.timeScale().life());
    while (true) {
      Plan later = prolonged(best);
      if (!(gain(best, later) > 1e-4)) {
        return later;
      }
      best = search.apply(later.horizon());
    }
  }

  /** The same way of running on, with the horizon doubled for as long as that gains. */
  private Plan prolonged(Plan start) {
    Plan best = start;
    while (best.horizon() < lastHorizon() && !isOutlived(best)) {
      Plan later = plan(best.running(), 2 * best.horizon());
      if (!(gain(best, later) > 1e-10)) {
        break;
      }
      best = later;
    }
    return best;
  }

  private double lastHorizon() {
    return LAST_HORIZON * stages.timeScale().life();
  }

  private static double gain(Plan before, Plan after) {
    return (before.rate() - after.rate()) / Math.abs(before.rate());
  }

  Plan plan(List<Decision> running, double horizon) {
    Decision way = running.get(0);

    double stride = running.stream().mapToDouble(stages::stride).min().orElseThrow();
    boolean prepaid = component.deterioration().prepaid();
    boolean onGrid = hasRandomFailureAges() || (way instanceof Decision.Monitor && stride == 0);

    var grid =
        new AgeGrid(
            stages.timeScale(),
            stages.jumps(),
            stride > 0 ? stride : 4 * Math.max(horizon, stages.timeScale().longest()),
            way instanceof Decision.Monitor && stride == 0 ? 3 : 0);
    double cell =
        timesFailures && prepaid
            ? steps.length()
            : stride > 0 ? stride : steps.exist() ? steps.length() : horizon;
    DoubleStream.Builder ages = DoubleStream.builder().add(0);
    double age = 0;
    for (int count = 1; age < horizon; count++) {
      if (count > MOST_AGES) {
        throw AgeLattice.tooLarge();
      }
      age = onGrid ? grid.after(age) : count * cell;
      ages.add(age);
    }
    var lattice =
        new AgeLattice(
            timesFailures ? stages.timingFailures(grid) : stages,
            question::price,
            running,
            this::act,
            ages.build().toArray());
    return new Plan(running, horizon, onGrid, new AgeInduction(component, lattice));
  }

  Proposal propose(Plan plan, List<String> notes, boolean attainable) {
    Map<Integer, Decision> decisions = plan.best().decisions();
    AgeLattice lattice = plan.best().lattice();
    if (controlLimit && !isControlLimit(decisions, lattice)) {
      throw Counting.noControlLimit();
    }
    Policy policy = CountedRules.folded(component, rules(plan, decisions));
    List<String> all = new ArrayList<>(notes);
    if (plan.horizon() >= lastHorizon() && !isOutlived(plan)) {
      all.add(
          "Replacing later than at age "
              + Numerals.brief(lattice.age(lattice.places() - 1))
              + " may cost less still. Patina looks no further.");
    }
    if (decisions.values().stream()
        .anyMatch(it -> it instanceof Decision.Act act && !act.settings().isEmpty())) {
      all.add(
          "Each `setting` has one value for all ages and conditions. Values that differ among them may cost less still.");
    }
    Proposal brief =
        Shortening.of(
            new Proposal(policy, all, attainable), question, component, plan.best()::regrets);
    return plan.onGrid() && !steps.exist()
        ? new Proposal(polished(brief.policy()), brief.notes(), attainable)
        : brief;
  }

  /** Whether no policy at all takes a component to the horizon. */
  private static boolean isOutlived(Plan plan) {
    AgeLattice lattice = plan.best().lattice();
    int nodes = lattice.places() * lattice.conditions();
    return IntStream.range(nodes - lattice.conditions(), nodes)
        .allMatch(node -> lattice.moves(node).isEmpty());
  }

  private boolean isControlLimit(Map<Integer, Decision> decisions, AgeLattice lattice) {
    return IntStream.range(0, lattice.places())
        .map(place -> place * lattice.conditions())
        .allMatch(
            first ->
                Counting.isControlLimit(
                    component,
                    at -> decisions.get(first + at) instanceof Decision.Act,
                    at -> decisions.containsKey(first + at)));
  }

  /** For each condition, a rule wherever the decision changes, the oldest first. */
  private List<List<Policy.Rule>> rules(Plan plan, Map<Integer, Decision> decisions) {
    AgeLattice lattice = plan.best().lattice();
    List<List<Policy.Rule>> rules = new ArrayList<>();
    component.conditions().forEach(unused -> rules.add(new ArrayList<>()));
    decisions.forEach(
        (node, decision) -> {
          List<Policy.Rule> own = rules.get(node % lattice.conditions());
          if (own.isEmpty() || !own.get(0).decision().equals(decision)) {
            double from = own.isEmpty() ? 0 : switchingAge(lattice, node / lattice.conditions());
            own.removeIf(rule -> rule.fromAge() == from);
            own.add(0, new Policy.Rule(from, decision));
          }
        });
    for (int at = 0; at < rules.size(); at++) {
      if (rules.get(at).isEmpty()) {
        rules.get(at).add(new Policy.Rule(0, outOfReach(at, plan.running().get(0))));
      }
    }
    return rules;
  }

  /** Halfway from the age before, so that no rounding moves an inspection to the other side. */
  private double switchingAge(AgeLattice lattice, int place) {
    double age = lattice.age(place);
    return steps.exist()
        ? steps.length() * (steps.whole(age) + (steps.fit(age) ? 0 : 1))
        : (lattice.age(place - 1) + age) / 2;
  }

  private Decision.Act act(Remedy remedy) {
    return Objects.requireNonNull(acts.get(remedy));
  }

  private Decision outOfReach(int condition, Decision running) {
    return component.remediesFor(condition).stream()
        .max(Comparator.comparing(Remedy::replaces))
        .filter(remedy -> remedy.replaces() || component.conditions().get(condition).failed())
        .<Decision>map(this::act)
        .orElse(running);
  }

  /** Moves each of the earliest switching ages off the grid, to where it is best. */
  private Policy polished(Policy rough) {
    Policy policy = rough;
    double life = stages.timeScale().life();
    List<Double> ages =
        rough.rules().stream()
            .flatMap(List::stream)
            .map(Policy.Rule::fromAge)
            .distinct()
            .sorted()
            .toList();
    for (int at = 1; at < Math.min(ages.size(), 1 + MOST_POLISHED); at++) {
      double age = ages.get(at);
      double room = Math.max(life, age / 2) / 12;
      double low = Math.max(age - room, (ages.get(at - 1) + age) / 2);
      double high =
          Math.min(age + room, at + 1 < ages.size() ? (age + ages.get(at + 1)) / 2 : 2 * age);
      Policy before = policy;
      double present = question.rate(before);
      if (DoubleStream.of(low, high)
          .allMatch(
              to ->
                  Math.abs(question.rate(moved(before, age, to)) - present)
                      <= FLAT * Math.abs(present))) {
        continue;
      }
      double best =
          new BrentOptimizer(1e-4, 1e-6 * life)
              .optimize(
                  new MaxEval(200),
                  new UnivariateObjectiveFunction(to -> question.rate(moved(before, age, to))),
                  GoalType.MINIMIZE,
                  new SearchInterval(low, high, age))
              .getPoint();
      policy = moved(before, age, Numerals.rounded(best, 5));
    }
    return policy;
  }

  private static Policy moved(Policy policy, double from, double to) {
    UnaryOperator<Policy.Rule> move =
        rule -> rule.fromAge() == from ? new Policy.Rule(to, rule.guards(), rule.decision()) : rule;
    return new Policy(
        policy.rules().stream().map(rules -> rules.stream().map(move).toList()).toList(),
        List.of());
  }
}
