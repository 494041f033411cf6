package org.patina.engine.horizon;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.evaluation.Evaluator;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.evaluation.Rulebook;
import org.patina.engine.evaluation.Stage;
import org.patina.engine.forecast.Conditions;
import org.patina.engine.forecast.Forecast;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Projection;
import org.patina.engine.level.LevelUnfolder;
import org.patina.engine.level.MeasuredWear;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;

/** Prices policies for one component up to a horizon. One thread at a time may use it. */
public final class HorizonPricing {
  /** The longest horizon, and the greatest age at the start. */
  public static final int MOST_STEPS = 100_000;

  /** Grids are refined until the value moves by less than this share. */
  private static final double SETTLED = 1e-6;

  private static final int FINEST = 10;

  /** A sharp clock may always cut a step into so many parts, or the horizon into so many points. */
  private static final int USUAL_PARTS = 12;

  private static final int USUAL_POINTS = 1500;

  /** The same for a final answer, as long as few of the points are reached. Hours of a year fit. */
  private static final int MOST_PARTS = 10_000;

  private static final int MOST_POINTS = 1_000_000;

  /** A forecast is refined until its chances move by less than this. */
  private static final double SETTLED_CHANCE = 1e-4;

  /** No grid after the second is begun that looks like more work than this, about a second. */
  private static final long USUAL_WORK = 60_000_000;

  private final Component component;
  private final Objective.TotalCost objective;
  private final Effort effort = new Effort();
  private final Wearers wearers;
  private final Optional<LevelUnfolder> cells;

  /** Refuses a horizon that it cannot follow. */
  public HorizonPricing(Component component, Objective.TotalCost objective) {
    objection(component, objective)
        .ifPresent(
            reason -> {
              throw new Refusal(reason);
            });
    this.component = component;
    this.objective = objective;
    wearers = new Wearers(component, effort);
    cells =
        component.deterioration() instanceof MeasuredWear
            ? Optional.of(new LevelUnfolder(component, objective.discount(), objective.endCost()))
            : Optional.empty();
  }

  private static Optional<String> objection(Component component, Objective.TotalCost objective) {
    if (!component.deterioration().steps().exist()) {
      return Optional.of(
          "`" + component.name() + "` has no `step` to count down to the horizon. Add one.");
    }
    return objective.steps() < 1 || objective.steps() > MOST_STEPS
        ? Optional.of(
            "The horizon is "
                + objective.steps()
                + " steps away, and Patina follows from 1 to 100,000. Change the `step` or the horizon.")
        : Optional.empty();
  }

  /** The work done so far, in multiplications. */
  public long effort() {
    return effort.spent();
  }

  /** The totals from new, each spread evenly over the discounted time to the horizon. */
  public Evaluator.Mean perTime(Policy policy, int fineness) {
    effort.allow(Effort.MOST);
    Lattice lattice = lattice(policy, fineness);
    double time = objective.discount().over(objective.steps() * step());
    var mean = new Stage.Builder();
    mean.include(lattice.totals(Position.atStart(objective), objective.discount()), 1 / time);
    return new Evaluator.Mean(mean.build(), lattice.isRough());
  }

  /** The conditions that can become known before the horizon, starting from new. */
  public Set<Integer> reachable(Policy policy) {
    effort.allow(Effort.MOST);
    return lattice(policy, 0).reachable();
  }

  /** What a policy achieves from new. */
  public Evaluation evaluate(Policy policy) {
    List<Evaluation> grids =
        refined(policy, 0, Lattice::evaluate, Evaluation::value, (fine, coarse) -> true);
    Estimate estimate = Estimate.of(grids.stream().map(Evaluation::value).toList());
    Evaluation finest = grids.get(grids.size() - 1);
    Evaluation best =
        estimate.extrapolated() ? finest.extrapolatedFrom(grids.get(grids.size() - 2)) : finest;
    Map<Indicator, Double> figures = new EnumMap<>(best.indicators());
    // Extrapolation can carry a chance just past 1.
    Stream.of(Indicator.AVAILABILITY, Indicator.FAILURE_CHANCE)
        .forEach(it -> figures.merge(it, 1.0, Math::min));
    double error = estimate.error();
    // Errors in the parts can cancel on the grids tried, and not beyond them.
    for (Indicator part :
        estimate.extrapolated() ? Set.<Indicator>of() : finest.discountedParts().keySet()) {
      error =
          Math.max(
              error,
              Estimate.of(
                      grids.stream()
                          .map(it -> it.discountedParts().getOrDefault(part, 0.0))
                          .toList())
                  .error());
    }
    return new Evaluation(
        estimate.value(),
        error,
        figures,
        best.discountedParts(),
        best.startValues(),
        best.monitoredTime(),
        best.warnings());
  }

  /** The expected total from a position, the end cost included, in money of that moment. */
  public double costToGo(Policy policy, Position from) {
    check(from);
    return Estimate.of(
            refined(
                policy,
                from.age(),
                it -> it.totals(from, objective.discount()).cost(),
                it -> it,
                (fine, coarse) -> true))
        .value();
  }

  /**
   * What to expect from a position, period by period. The end cost is not in it.
   *
   * @param periods which end on whole steps, and not after the horizon
   */
  public Forecast forecast(Policy policy, Position from, Periods periods) {
    check(from);
    Conditions.requireFew(component.blueprint());
    Steps steps = component.deterioration().steps();
    if (!steps.fit(periods.end(0))
        || !steps.fit(periods.until())
        || steps.whole(periods.until()) > from.stepsLeft()) {
      throw new Refusal(
          "Under a horizon, a forecast runs in whole steps of "
              + Numerals.brief(step())
              + ", for at most the "
              + Numerals.brief(from.stepsLeft() * step())
              + " that are left. Change its periods or its end.");
    }
    List<Projection> grids =
        refined(
            policy,
            from.age(),
            it -> it.project(from, periods),
            it -> it.presentTotal(Item.SPEND, it.periods() - 1),
            (fine, coarse) -> fine.gapTo(coarse).mostChance() <= SETTLED_CHANCE);
    Projection finest = grids.get(grids.size() - 1);
    // A cell can blur an event across a period's end on several grids in a row.
    List<Projection> gaps =
        grids.subList(Math.max(0, grids.size() - 4), grids.size()).stream()
            .map(finest::gapTo)
            .toList();
    return new Forecast(periods, finest, Accounts.largest(gaps), 0);
  }

  private void check(Position position) {
    if (position.stepsLeft() < 1
        || position.stepsLeft() > objective.steps()
        || position.age() < 0
        || position.age() > MOST_STEPS) {
      throw new Refusal(
          "A start must have from 1 to "
              + objective.steps()
              + " steps left, and an age of at most 100,000 steps. Start within the horizon.");
    }
  }

  /** The answers on ever finer grids; only one if that is exact. */
  private <T> List<T> refined(
      Policy policy,
      int age,
      Function<Lattice, T> answer,
      ToDoubleFunction<T> value,
      BiPredicate<T, T> agree) {
    Optional<T> exact = exactly(policy, age, answer);
    if (exact.isPresent()) {
      return List.of(exact.get());
    }
    List<T> answers = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    long last = Long.MAX_VALUE;
    for (int fineness = 0; fineness <= FINEST; fineness++) {
      long before = effort.spent();
      effort.allow(fineness < 2 ? Effort.MOST : 8 * USUAL_WORK);
      try {
        Lattice lattice = lattice(policy, fineness);
        answers.add(answer.apply(lattice));
        if (!lattice.isRough()) {
          break;
        }
      } catch (Refusal tooFine) {
        // With two grids behind it, there is an answer and a measure of its error.
        if (fineness < 2) {
          throw tooFine;
        }
        break;
      }
      values.add(value.applyAsDouble(answers.get(fineness)));
      Estimate estimate = Estimate.of(values);
      long work = effort.spent() - before;
      // Two coarse grids can agree by luck.
      boolean settled =
          fineness > 1
              && estimate.error() <= SETTLED * Math.abs(estimate.value())
              && agree.test(answers.get(fineness), answers.get(fineness - 1));
      if (settled
          || (fineness > 0
              && work * Math.max(2.0, (double) work / last)
                  > USUAL_WORK * (fineness == 1 ? 4 : 1))) {
        break;
      }
      last = work;
    }
    return answers;
  }

  /** The answer on a very fine clock that all stops fit, if one is needed, exists and is quick. */
  private <T> Optional<T> exactly(Policy policy, int age, Function<Lattice, T> answer) {
    if (cells.isPresent() || !lattice(policy, 0).isRough()) {
      return Optional.empty();
    }
    effort.allow(2 * USUAL_WORK);
    try {
      int parts = Math.min(MOST_PARTS, MOST_POINTS / (objective.steps() + age));
      return Optional.of(new Lattice(objective, wearers, policy, 0, parts, false))
          .filter(it -> !it.isRough())
          .map(answer);
    } catch (Refusal tooFine) {
      // If the policy itself is at fault, the cells will show that too.
      return Optional.empty();
    }
  }

  private Lattice lattice(Policy policy, int fineness) {
    requireFollowable(policy);
    int parts = Math.max(USUAL_PARTS, USUAL_POINTS / objective.steps());
    if (cells.isEmpty()) {
      return new Lattice(objective, wearers, policy, fineness, parts, false);
    }
    LevelUnfolder.OnCells laid = cells.get().lay(policy, fineness);
    return new Lattice(
        objective, new Wearers(laid.component(), effort), laid.policy(), fineness, parts, true);
  }

  private void requireFollowable(Policy policy) {
    List<Inspection> inspections = Repertoire.of(policy).inspections();
    if (policy.actsOnBelief() || !inspections.stream().allMatch(Inspection::isExact)) {
      throw new Refusal(
          "Patina does not follow `signals` and beliefs up to a horizon. Use an inspection that reveals the state, or minimize average or discounted cost.");
    }
    if (policy.calendar().filter(it -> it.age() == 0).isPresent()) {
      throw new Refusal("`every` needs a time above 0. Give it at least one step.");
    }
    if (policy.calendar().isPresent()
        && inspections.stream()
            .anyMatch(it -> it.isOnline() && component.work(it, 0, 0).duration() >= step())) {
      throw new Refusal(
          "A date of `every` could fall inside an `online` inspection, which Patina does not follow up to a horizon. Use `at age`, or leave out what the inspection `takes`.");
    }
    if (component.blueprint().wearing() instanceof Wearing.Life
        && new Rulebook(component, policy).decisions().anyMatch(Decision.MONITOR::equals)) {
      throw new Refusal(
          "A lifetime has no condition between new and failed for a sensor to see. Write `wait` in place of `monitor`.");
    }
  }

  private double step() {
    return component.deterioration().steps().length();
  }
}
