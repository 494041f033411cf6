package org.patina.engine.constraint;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.search.Enquiry;
import org.patina.engine.search.Leeway;
import org.patina.engine.solving.Solution;
import org.patina.engine.solving.Solver;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Strategy;

/** The search within one family, once its best policy has turned out to break a bound. */
final class Pursuit {
  /** A gain below this share of the value is none: grids are refined no further. */
  static final double NO_GAP = 1e-6;

  /** The same for a strategy whose own search is rough. */
  private static final double ROUGH_GAP = 1e-4;

  /** At this multiple of a price's size, the objective only breaks ties. */
  static final double OVERRIDING = 1e6;

  /** Links between stages that the direct search may price: a second or two. */
  private static final double MOST_EFFORT = 6e6;

  private static final int MOST_TRIALS = 12_000;
  private static final int FEWEST_TRIALS = 24;

  private final Strategy strategy;
  private final Options options;
  private final Bounds bounds;
  private final Family family;
  private final Trials trials;
  private final Trial free;
  private final List<Double> guesses;
  private final double tolerance;
  private List<Multipliers.Round> rounds = List.of();
  private double untried = Double.NEGATIVE_INFINITY;
  private double leastShortfall = Double.NaN;
  private boolean scanned;

  Pursuit(Strategy strategy, Options options, Bounds bounds, Solution unconstrained) {
    this.strategy = strategy;
    this.options = options;
    this.bounds = bounds;
    family = Family.of(strategy, bounds.question(), options);
    trials = new Trials(bounds, unconstrained);
    free = trials.best();
    double size = free.rate() == 0 ? 1e-3 : Math.abs(free.rate());
    guesses = bounds.sizes(unconstrained.evaluation()).stream().map(it -> size / it).toList();
    tolerance = family.isRough() ? ROUGH_GAP : NO_GAP;
  }

  Finding run() {
    scanned = family.shape() == Leeway.Shape.ON_FAILURE && family.isPlain();
    if (!scanned) {
      search();
    }
    Trial best = trials.best();
    double floor = floor();
    boolean proven =
        scanned
            || untried == Double.POSITIVE_INFINITY
            || (!family.isRough()
                && (best.isMet()
                    ? hasNoGap()
                    : Math.abs(best.shortfall() - leastShortfall) <= NO_GAP * best.shortfall()));
    // A requirement cannot improve on the best, unless it led to where the strategy does not look.
    boolean sound = best.rate() >= free.rate() - tolerance * Math.abs(free.rate());
    boolean priced =
        bounds.areLinear()
            && untried == Double.NEGATIVE_INFINITY
            && best.isMet()
            && hasNoGap()
            && sound;
    Trial shown = family.isClosed() ? best : Rounding.of(best, family, trials);
    return new Finding(
        shown.solution(),
        proven && sound,
        sound && best.isMet()
            ? OptionalDouble.of(Math.max(0, shown.rate() - floor) * bounds.span())
            : OptionalDouble.empty(),
        family.isRough(),
        priced ? shadowPrices(shown) : Map.of(),
        !family.isClosed() && isAtOpenEnd(shown));
  }

  private void search() {
    rounds = multipliers(bounds);
    if (!trials.best().isMet()) {
      approach();
    }
    if (!isDone() && (family.isClosed() || family.shape() == Leeway.Shape.AT_AGE)) {
      judge();
    }
    if (!isDone() && !family.isClosed()) {
      new Exchanges(family, bounds, trials, merit(prices()))
          .search(budget(), () -> hasGapBelow(tolerance / 4));
    }
    if (!isDone() && family.isTabular()) {
      untried =
          new Enumeration(
                  family,
                  bounds,
                  trials,
                  bounds.areLinear() && trials.best().isMet() ? prices() : rounds.get(0).prices())
              .search();
    }
  }

  private List<Multipliers.Round> multipliers(Bounds under) {
    Multipliers.Point start = under.point(free.solution().evaluation());
    int most = family.isRough() ? 6 : under.areLinear() ? 16 : 8;
    return new Multipliers(
            prices -> ask(under, prices).map(trial -> under.point(trial.solution().evaluation())),
            under.areLinear() && under.equals(bounds),
            tolerance / 4,
            most)
        .search(start, guesses);
  }

  /** The strategy's best policy at some prices. */
  private Optional<Trial> ask(Bounds under, List<Double> prices) {
    return ask(under.question().surcharged(under.surcharge(prices)));
  }

  private Optional<Trial> ask(Enquiry posed) {
    try {
      Solution found = Solver.solve(strategy, posed, options);
      return posed.objective().equals(bounds.question().objective())
          ? Optional.of(trials.add(found))
          : trials.of(found.policy());
    } catch (Refusal atThesePrices) {
      return Optional.empty();
    }
  }

  /** Goes for the bound alone. For a ratio that takes rounds, each from the last (Dinkelbach). */
  private void approach() {
    Bounds longRun = bounds.longRun();
    if (bounds.all().size() > 1) {
      if (!longRun.equals(bounds)) {
        multipliers(longRun);
      }
      return;
    }
    Requirement only = bounds.all().get(0);
    for (int round = 0; round < 6 && !trials.best().isMet(); round++) {
      Trial before = trials.best();
      double reached =
          before.solution().evaluation().indicators().getOrDefault(only.indicator(), only.bound());
      var eased =
          new Bounds(
              longRun.question(),
              List.of(new Requirement(only.indicator(), only.comparison(), reached)));
      Optional<Trial> nearest = ask(eased, List.of(OVERRIDING * guesses.get(0)));
      if (!Bounds.isPerCycle(only.indicator())
          || trials.best().shortfall() >= before.shortfall() * (1 - NO_GAP)) {
        leastShortfall =
            eased.areLinear() ? nearest.map(Trial::shortfall).orElse(Double.NaN) : Double.NaN;
        // Where cost can rise without end no price overrides it, and a higher one comes closer.
        ask(eased, List.of(100 * OVERRIDING * guesses.get(0)));
        return;
      }
    }
  }

  /** Lets a strategy that goes by rates alone see the bounds themselves, as a penalty. */
  private void judge() {
    Enquiry priced = bounds.question().surcharged(bounds.surcharge(prices()));
    double wall =
        OVERRIDING
            * Math.max(1e-9, Math.max(Math.abs(free.rate()), Math.abs(trials.best().rate())));
    if (family.shape() != Leeway.Shape.AT_AGE && trials.best().isMet()) {
      // A search in several dimensions follows a crease better than it follows a wall.
      ToDoubleFunction<Multipliers.Point> crease = creased(prices());
      ask(priced.judgedBy(it -> Math.min(wall, crease.applyAsDouble(bounds.point(it)))));
    }
    Optional<Trial> found =
        ask(
            priced.judgedBy(
                it -> {
                  double shortfall = Math.min(1e9, Compliance.of(bounds.all(), it).shortfall());
                  return bounds.rate(it) + (shortfall > 0 ? wall * (1e-3 + shortfall) : 0);
                }));
    scanned =
        family.isPlain()
            && !family.isRough()
            && found
                .filter(
                    it ->
                        it.isMet() == trials.best().isMet()
                            && it.shortfall() <= trials.best().shortfall() * (1 + NO_GAP)
                            && (!it.isMet()
                                || it.rate()
                                    <= trials.best().rate() + NO_GAP * Math.abs(it.rate())))
                .isPresent();
  }

  private ToDoubleFunction<Trial> merit(List<Double> prices) {
    ToDoubleFunction<Multipliers.Point> crease = creased(prices);
    return trials.best().isMet() || bounds.all().size() > 1
        ? trial -> crease.applyAsDouble(trial.point())
        : Trial::shortfall;
  }

  /** The value, with each excess charged at more than it can gain, and no reward for slack. */
  private ToDoubleFunction<Multipliers.Point> creased(List<Double> prices) {
    return point ->
        point.value()
            + IntStream.range(0, prices.size())
                .mapToDouble(
                    at ->
                        (prices.get(at) > 0 ? 2 * prices.get(at) : guesses.get(at))
                            * Math.max(0, point.excess().get(at)))
                .sum();
  }

  /** The best estimate of the multipliers. */
  private List<Double> prices() {
    Optional<Multipliers.Round> highest =
        bounds.areLinear()
            ? trusted().skip(1).max(Comparator.comparingDouble(Multipliers.Round::floor))
            : Optional.empty();
    return highest.orElse(rounds.get(rounds.size() - 1)).prices();
  }

  /** The rounds whose answer no other known policy beats at their own prices. */
  private Stream<Multipliers.Round> trusted() {
    List<Trial> known = trials.all();
    return rounds.stream()
        .filter(
            round ->
                Double.isFinite(round.floor())
                    && known.stream()
                        .allMatch(
                            it ->
                                it.point().at(round.prices())
                                    >= round.floor()
                                        - tolerance * Math.abs(round.point().value())));
  }

  /** No policy within the bounds has a lower rate. */
  private double floor() {
    double priced =
        bounds.areLinear()
            ? trusted().mapToDouble(Multipliers.Round::floor).max().orElse(free.rate())
            : free.rate();
    return Math.max(Math.max(free.rate(), priced), Math.min(untried, trials.best().rate()));
  }

  private boolean isDone() {
    return hasGapBelow(tolerance / 4)
        || (!trials.best().isMet() && trials.best().shortfall() == leastShortfall);
  }

  private boolean hasNoGap() {
    return hasGapBelow(tolerance);
  }

  private boolean hasGapBelow(double share) {
    Trial best = trials.best();
    double needed = best.rate() - share * Math.abs(best.rate());
    // The first test is only there to spare the second, which looks at every policy tried.
    return best.isMet()
        && rounds.stream().anyMatch(it -> it.floor() >= needed)
        && floor() >= needed;
  }

  /**
   * What the objective would gain for each unit by which a bound that the policy lies on is eased.
   */
  private Map<Requirement, Double> shadowPrices(Trial best) {
    Map<Requirement, Double> shadows = new LinkedHashMap<>();
    List<Double> prices = prices();
    Evaluation evaluation = best.solution().evaluation();
    boolean movable = !family.isRough() && !new Dials(family, best.policy()).free().isEmpty();
    for (int at = 0; at < prices.size(); at++) {
      if (movable && prices.get(at) > 0 && prices.get(at) < OVERRIDING * guesses.get(at)) {
        Requirement it = bounds.all().get(at);
        shadows.put(it, prices.get(at) * bounds.span() / bounds.per(it, evaluation));
      }
    }
    return shadows;
  }

  /** Whether some time would have gone on shrinking, had the search let it. */
  private boolean isAtOpenEnd(Trial trial) {
    double briefest = 1.01 * Dials.BRIEFEST * bounds.question().meanLife();
    return family.leeway().shortest().isEmpty()
        && new Dials(family, trial.policy())
            .free().stream().anyMatch(it -> it.isTime() && it.value() <= briefest);
  }

  /** How many policies can be priced, judged by the work that the best takes. */
  private int budget() {
    var fresh = new Enquiry(bounds.question().component(), bounds.question().objective());
    Trial best = trials.best();
    fresh.rate(best.policy());
    double each = fresh.evaluatorFor(best.policy()).effort();
    if (bounds.question().objective() instanceof Objective.TotalCost total) {
      double counts =
          fresh.blueprint().remedies().stream()
              .mapToDouble(it -> 1.0 + it.mostTimes().orElse(0))
              .reduce(1, (one, other) -> one * other);
      // A full pricing follows the horizon from each condition.
      each =
          Math.max(
              each,
              2
                  * counts
                  * total.steps()
                  * fresh.conditions()
                  * Math.pow(5 + fresh.conditions(), 2));
    }
    double refinements = best.solution().evaluation().error() > 0 ? 8 : 1;
    return (int)
        Math.max(FEWEST_TRIALS, Math.min(MOST_TRIALS, MOST_EFFORT / ((300 + each) * refinements)));
  }
}
