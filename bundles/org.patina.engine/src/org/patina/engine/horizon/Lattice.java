package org.patina.engine.horizon;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.chain.Spread;
import org.patina.engine.component.Component;
import org.patina.engine.component.RepairCounts;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.evaluation.Rulebook;
import org.patina.engine.evaluation.Stage;
import org.patina.engine.evaluation.Tally;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Projection;
import org.patina.engine.law.Law;
import org.patina.engine.policy.Policy;

/** One policy on one clock and, for measured wear, on one grid of cells. */
final class Lattice {
  private static final int POINTS_ON_CELLS = 128;

  /** On a clock with more points, few are reached, and working backwards through all is a waste. */
  private static final int MOST_POINTS_BACKWARDS = 20_000;

  private final Objective.TotalCost objective;
  private final Wearers wearers;
  private final Policy policy;
  private final boolean onCells;
  private final RepairCounts counts;
  private final Component component;
  private final Clock clock;
  private final boolean ages;

  /** A sharp clock may cut a step into so many {@code parts}. */
  Lattice(
      Objective.TotalCost objective,
      Wearers wearers,
      Policy policy,
      int fineness,
      int parts,
      boolean onCells) {
    this.objective = objective;
    this.wearers = wearers;
    this.policy = policy;
    this.onCells = onCells;
    counts = Rulebook.countsIn(policy);
    component = wearers.counting(counts);
    ages = Moves.ages(component, objective.endCost());

    // The work on cells of wear grows so fast that the clock gets few halvings, so it starts ahead.
    int ahead =
        onCells && !ages
            ? Math.max(0, Math.getExponent((double) POINTS_ON_CELLS / objective.steps()))
            : 0;
    clock = Clock.of(component, objective.steps(), Repertoire.of(policy), fineness + ahead, parts);
  }

  /** Whether a finer one would give other figures. */
  boolean isRough() {
    return onCells || clock.blurred();
  }

  /** All that is counted from a position to the horizon. */
  Stage totals(Position from, Discount discount) {
    var totals = new Stage.Builder();
    pass(from, discount, (point, tally, amount) -> totals.count(tally, amount), false);
    Stage stage = totals.build();
    if (!Double.isFinite(stage.cost())) {
      throw new Refusal("The total cost is too large to work with. Use a larger unit of money.");
    }
    return stage;
  }

  Evaluation evaluate() {
    Position start = Position.atStart(objective);
    Stage present = totals(start, objective.discount());
    Stage plain = objective.discount().applies() ? totals(start, Discount.NONE) : present;
    double time = clock.time(clock.end());
    Map<Indicator, Double> parts = new EnumMap<>(Indicator.class);
    Map<Indicator, Double> figures = new EnumMap<>(Indicator.class);
    for (Tally part : Tally.COSTS) {
      parts.put(part.indicator(), present.get(part));
      figures.put(part.indicator(), plain.get(part) / time);
    }
    figures.put(Indicator.AVERAGE_COST, Tally.COSTS.stream().mapToDouble(plain::get).sum() / time);
    figures.put(Indicator.AVAILABILITY, plain.uptime() / plain.time());
    figures.put(Indicator.FAILURE_RATE, plain.get(Tally.FAILURES) / time);
    figures.put(Indicator.INSPECTIONS, plain.get(Tally.INSPECTIONS));
    figures.put(
        Indicator.FAILURE_CHANCE,
        Math.min(1, pass(start, Discount.NONE, (point, tally, amount) -> {}, true).failed()));
    return new Evaluation(
        present.cost(),
        0,
        figures,
        parts,
        startValues(),
        present.get(Tally.MONITORED_TIME),
        List.of());
  }

  Set<Integer> reachable() {
    return pass(Position.atStart(objective), Discount.NONE, (point, tally, amount) -> {}, false)
        .known()
        .mapToObj(
            at ->
                onCells
                    ? (component.conditions().get(at).failed() ? 1 : 0)
                    : component.uncounted(at))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  Projection project(Position from, Periods periods) {
    var plain = new Accounts(component, clock, pointOf(from), periods);
    pass(from, Discount.NONE, plain, false);
    if (!objective.discount().applies()) {
      return plain.close(plain);
    }
    var present = new Accounts(component, clock, pointOf(from), periods);
    pass(from, objective.discount(), present, false);
    return plain.close(present);
  }

  /**
   * The total from each condition, if that is all there is to a start and the policy covers them
   * all.
   */
  private List<Double> startValues() {
    if (ages
        || onCells
        || policy.lastAge() > 0
        || !policy.timers().isEmpty()
        || policy.calendar().isPresent()) {
      return List.of();
    }
    var rules = new Rulebook(component, policy);
    try {
      if (!clock.blurred() && clock.perStep() > 1 && clock.end() > MOST_POINTS_BACKWARDS) {
        return IntStream.range(0, policy.rules().size())
            .mapToObj(
                at ->
                    totals(new Position(at, 0, 0, objective.steps()), objective.discount()).cost())
            .toList();
      }
      double[] values =
          new Induction(moves(0, objective.discount()), Stage::cost)
              .solve(
                  now -> List.of(rules.decision(now.condition(), 0, clock.stepsLeft(now.point()))),
                  (point, age, decisions) -> {});
      return Arrays.stream(values).limit(policy.rules().size()).boxed().toList();
    } catch (Refusal elsewhere) {
      // A policy need not make sense in conditions that it never reaches.
      return List.of();
    }
  }

  private Pass pass(Position from, Discount discount, Books books, boolean endsAtFailure) {
    Spread conditions = Spread.of(from.condition(), 1);
    if (onCells && component.blueprint().wearing() instanceof Wearing.Wear wear) {
      conditions = placesOf(from, wear);
    }
    int age = from.age() * clock.perStep();
    return new Pass(moves(age, discount), policy, books, endsAtFailure)
        .from(conditions, age, pointOf(from));
  }

  private Spread placesOf(Position from, Wearing.Wear wear) {
    if (wear.isFailed(from.condition())) {
      return Spread.of(wearers.counting(RepairCounts.NONE).deterioration().wearOrder().size(), 1);
    }
    double measure = wear.scale().measureOf(from.wear());
    var places = new Spread.Builder();
    new TreeMap<>(component.deterioration().landing(new Law.Uniform(measure, measure)))
        .forEach(places::add);
    return places.build();
  }

  private int pointOf(Position position) {
    return clock.end() - position.stepsLeft() * clock.perStep();
  }

  private Moves moves(int startAge, Discount discount) {
    double reach = startAge + clock.end();
    double last = policy.lastAge() > 0 ? Math.ceil(policy.lastAge() / clock.time(1)) + 1 : 0;
    return new Moves(
        wearers.get(counts, discount, clock),
        objective.endCost(),
        (int) (ages ? reach : Math.min(reach, last)),
        new Rulebook(component, policy).mindsAgeAtFailure());
  }
}
