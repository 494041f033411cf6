package org.patina.engine.propagation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.ageing.Jumps;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.deterioration.TimeScale;
import org.patina.engine.forecast.Conditions;
import org.patina.engine.forecast.Forecast;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Projection;
import org.patina.engine.forecast.RemainingLife;
import org.patina.engine.forecast.Start;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;

/**
 * Forecasts a component under a policy. It keeps what it has worked out, so further starts are
 * cheap, and one thread at a time may use it.
 *
 * <p>Its methods throw a {@link Refusal} where the policy has no way on from a start, and {@link
 * OutOfReach} where there are too many cases to follow.
 */
public final class Forecaster {
  private static final int FINEST = 6;
  private static final int MOST_COARSE_CELLS = 512;

  /** The level of the grids on which a component is followed alone, which is cheap. */
  private static final int ALONE = 5;

  private static final int MOST_STEPS_ALONE = 300_000;
  private static final int MOST_KEPT_ALONE = 4_000_000;

  private record Origin(int level, int condition, double wear, double age) {}

  private record Grids(Resolution resolution, boolean booked) {}

  final Blueprint blueprint;
  final Policy policy;
  final Discount discount;
  private final Care care;
  final Budget budget = new Budget();
  final Wearout alone;
  private final boolean wearsWithAge;
  private final Map<Grids, Network> networks = new HashMap<>();
  private final Map<Origin, Survival> survivals = new HashMap<>();
  private int keptAlone;
  private final double life;

  /** The ages at which a cost or a duration jumps. */
  private final List<Double> jumps;

  public Forecaster(Blueprint blueprint, Policy policy, Discount discount, Care care) {
    this(blueprint, policy, discount, care, null);
  }

  Forecaster(
      Blueprint blueprint, Policy policy, Discount discount, Care care, @Nullable Horizon horizon) {
    Conditions.requireFew(blueprint);
    this.blueprint = blueprint;
    this.policy = policy;
    this.discount = discount;
    this.care = care;
    alone = Wearout.of(blueprint, policy, 0, false, budget);
    alone.horizon = horizon;
    wearsWithAge = alone.ages();
    budget.allow(Care.FULL.mostWork());
    double reach = alone.moves() ? MOST_STEPS_ALONE * blueprint.steps().length() : 1e15;
    double typical =
        new Survival(alone, new Resolution(-2, 1, 1e-6, reach), alone.siteOf(Start.NEW), 0, 0.5)
            .typicalLife();
    life =
        Double.isNaN(typical)
            ? Math.max(1, Math.max(policy.lastAge(), 100 * blueprint.steps().length()))
            : typical;
    jumps =
        blueprint.dependsOn(Factor.AGE)
            ? Jumps.of(
                Component.of(blueprint), new TimeScale(life / 100, life, 10 * life, List.of()))
            : List.of();
  }

  /** About how long a new component lasts, left alone. */
  public double typicalLife() {
    return life;
  }

  /** Whether what follows a start depends on its age. */
  public boolean mindsAge(Start start) {
    return mindsAnyAge()
        && !new Planner(alone, policy, new Beliefs(0, 0, budget)).forgetsAge(alone.siteOf(start));
  }

  boolean mindsAnyAge() {
    return wearsWithAge
        || alone.endCostAges()
        || blueprint.dependsOn(Factor.AGE)
        || policy.lastAge() > 0;
  }

  public Forecast forecast(Start start, Periods periods) {
    return forecast(Map.of(start, 1.0), periods);
  }

  /**
   * The sum of the forecasts of many components, in one pass. Its chances are expected numbers.
   *
   * @param starts how many components have each
   */
  public Forecast forecast(Map<Start, Double> starts, Periods periods) {
    double components = starts.values().stream().mapToDouble(it -> it).sum();
    Map<Double, List<Start>> byDate =
        starts.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    it -> it.untilDate(period()), TreeMap::new, Collectors.toList()));
    return summed(
        periods,
        components,
        care,
        resolution -> {
          var books = new Books(periods, alone.conditions.count(), discount, budget);
          byDate.forEach(
              (date, alike) -> {
                var sweep = new Sweep(network(resolution, true), periods, date, books);
                alike.forEach(
                    start ->
                        sweep.begin(start, Objects.requireNonNull(starts.get(start)) / components));
                sweep.run();
              });
          return books.close(components);
        });
  }

  /** That of the calendar timer, or else infinite. */
  double period() {
    return policy.calendar().map(Timer::age).orElse(Double.POSITIVE_INFINITY);
  }

  /** Refines the figures of so many components. */
  Forecast summed(
      Periods periods, double components, Care effort, Function<Resolution, Projection> figures) {
    double tick = Math.min(life, periods.until()) / 8;
    double cell = Math.min(periods.every(), Math.max(tick, periods.until() / MOST_COARSE_CELLS));
    double step = blueprint.steps().length();
    // With a cell for each step, whatever keeps to the steps is exact.
    cell = step * MOST_COARSE_CELLS / 4 >= periods.until() ? Math.min(cell, step) : cell;
    // A sensor's readings take the same work in wide cells, which would only blur them.
    boolean sensed =
        step > 0
            && policy.rules().stream()
                .flatMap(List::stream)
                .anyMatch(it -> it.decision() instanceof Decision.Monitor);
    cell =
        sensed ? Math.min(cell, Math.max(step, periods.until() / (8 * MOST_COARSE_CELLS))) : cell;
    var coarsest = new Resolution(0, cell, tick, periods.until() + 4 * tick);
    List<Projection> last =
        refined(
            effort,
            level -> figures.apply(coarsest.at(level)),
            (fine, coarse) -> change(fine, fine.gapTo(coarse), components));
    return new Forecast(periods, last.get(1), last.get(1).gapTo(last.get(0)), 0);
  }

  private static double change(Projection figures, Projection gaps, double components) {
    double change = gaps.mostChance() / components / 2;
    for (Item count : Item.COUNTS) {
      change = Math.max(change, gaps.most(count) / Math.max(0.1 * components, figures.most(count)));
    }
    return Math.max(change, gaps.mostCost() / Math.max(Double.MIN_NORMAL, figures.mostCost()));
  }

  /** The time until a replacement starts, under the policy. Empty if the policy has none. */
  public Optional<RemainingLife> untilReplacement(Start start) {
    if (!replaces()) {
      return Optional.empty();
    }
    double own = untilFailure(start).percentiles().getOrDefault(50, life);
    double scale =
        Math.min(
            policy.calendar().map(Timer::age).orElse(life),
            Math.max(Math.min(own, life), life / 8));
    budget.allow(care.mostWork());
    RemainingLife rough = replacement(start, scale, 0);
    double near = scale;
    for (int tried = 0;
        tried < 3 && rough.mean().isEmpty() && budget.spent() < care.usualWork() / 4;
        tried++) {
      RemainingLife longer = replacement(start, 8 * scale, 0);
      if (longer.beyond() > 0.999 * rough.beyond() && rough.beyond() < 0.999) {
        break;
      }
      scale *= 8;
      near = longer.percentiles().size() > rough.percentiles().size() ? scale : near;
      rough = longer;
    }
    RemainingLife body = untilReplacement(start, near, it -> it);
    if (near == scale || rough.mean().isEmpty()) {
      return Optional.of(body);
    }
    // A long tail needs wide cells, which would blur the percentiles. They serve only the mean.
    RemainingLife tail = untilReplacement(start, scale, it -> it.with(body.percentiles(), 0));
    return Optional.of(tail.with(body.percentiles(), Math.max(body.error(), tail.error())));
  }

  private RemainingLife untilReplacement(
      Start start, double scale, UnaryOperator<RemainingLife> kept) {
    List<RemainingLife> last =
        refined(
            care,
            level -> kept.apply(replacement(start, scale, level)),
            (fine, coarse) -> fine.checkedAgainst(coarse).error() / fine.mean().orElse(scale) / 10);
    return last.get(1).checkedAgainst(last.get(0));
  }

  /** Whether any rule or timer replaces. */
  private boolean replaces() {
    Stream<Remedy> ruled =
        policy.rules().stream()
            .flatMap(List::stream)
            .map(Policy.Rule::decision)
            .flatMap(
                it ->
                    it instanceof Decision.Act act
                        ? Stream.of(act.remedy())
                        : it instanceof Decision.ActLater later
                            ? Stream.of(later.remedy())
                            : Stream.empty());
    Stream<Remedy> timed =
        Stream.concat(policy.timers().stream(), policy.calendar().stream())
            .flatMap(it -> it.remedy().stream());
    return Stream.concat(ruled, timed).anyMatch(Remedy::replaces);
  }

  private RemainingLife replacement(Start start, double scale, int level) {
    double reach = 48 * scale;
    Resolution resolution =
        new Resolution(0, scale / 6, Math.min(life, scale) / 6, reach * (1 + 1e-6)).at(level);
    var sweep =
        new Sweep(
            network(resolution, false), new Periods(reach, reach), start.untilDate(period()), null);
    sweep.begin(start, 1);
    return Lump.life(sweep.run(), reach);
  }

  /** The time until the component fails, if nothing is done. It is 0 for one that has failed. */
  public RemainingLife untilFailure(Start start) {
    RemainingLife fine = survival(start, ALONE).life(start.ago());
    return alone.flows() ? fine.checkedAgainst(survival(start, ALONE - 1).life(start.ago())) : fine;
  }

  private Survival survival(Start start, int level) {
    double age = wearsWithAge ? start.ageWhenFound() : 0;
    var origin = new Origin(level, start.condition(), start.wear(), age);
    Survival known = survivals.get(origin);
    if (known == null) {
      if (keptAlone > MOST_KEPT_ALONE) {
        survivals.clear();
        keptAlone = 0;
      }
      budget.allow(Care.FULL.mostWork());
      double step = blueprint.steps().length();
      double reach = step > 0 ? Math.min(1e3 * life, MOST_STEPS_ALONE * step) : 1e6 * life;
      known =
          new Survival(
              alone,
              new Resolution(0, life, life / 4, reach).at(level),
              alone.siteOf(start),
              age,
              Walk.EXTINCT);
      survivals.put(origin, known);
      keptAlone += known.size();
    }
    return known;
  }

  private Network network(Resolution resolution, boolean booked) {
    return networks.computeIfAbsent(
        new Grids(resolution, booked), it -> network(resolution, booked ? discount : null, 0));
  }

  /** A network that is not kept. */
  Network network(Resolution resolution, @Nullable Discount booked, double latestDate) {
    Wearout wearout = Wearout.of(blueprint, policy, resolution.level(), true, budget);
    wearout.horizon = alone.horizon;
    return new Network(wearout, policy, resolution, jumps, booked, latestDate);
  }

  /** The answers on the last two grids, the finer last. */
  private <T> List<T> refined(Care care, IntFunction<T> answer, ToDoubleBiFunction<T, T> change) {
    budget.allow(care.mostWork());
    T coarse = answer.apply(0);
    long before = budget.spent();
    long earlier = before;
    T fine = answer.apply(1);
    for (int level = 2; level <= FINEST; level++) {
      long latest = budget.spent() - before;
      double next = latest * Math.max(2, Math.min(8, (double) latest / earlier));
      // Two coarse grids can agree by luck, unless both are exact.
      double enough = level == 2 ? care.accuracy() / 8 : care.accuracy();
      if (change.applyAsDouble(fine, coarse) <= enough
          || budget.spent() + next > care.usualWork()) {
        break;
      }
      before = budget.spent();
      earlier = latest;
      try {
        T finer = answer.apply(level);
        coarse = fine;
        fine = finer;
      } catch (OutOfReach tooFine) {
        break;
      }
    }
    return List.of(coarse, fine);
  }
}
