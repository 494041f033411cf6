package org.patina.solver.inspection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.policy.Decision;
import org.patina.engine.search.Enquiry;
import org.patina.engine.search.TimeRange;
import org.patina.engine.search.TimeSearch;
import org.patina.engine.solving.Solver;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;

/** {@link PeriodicInspection} of a component that ages, and the failure-finding interval. */
final class PeriodicByAge {
  private static final int MOST_PER_LIFE = 512;

  private final Enquiry question;
  private final Intervals intervals;
  private final ByAge search;
  private final boolean onGrid;

  /** On a grid of wear, the interval that the last search led to, on this grid or a coarser one. */
  private Optional<Double> guess;

  private boolean inValley;
  private boolean atFloor;

  PeriodicByAge(Enquiry question, Options options, Sketch sketch) {
    this.question = question;
    onGrid = sketch.onGrid();
    guess = sketch.interval(0);
    intervals = new Intervals(question, options, sketch);
    search = new ByAge(question, options, sketch);
  }

  Proposal solve() {
    ByAge.Plan best = search.tuned(this::bestInterval);
    Optional<ByAge.Plan> never = withoutInspections();
    if (never.isPresent()
        && never.get().rate() <= best.rate() + Solver.TIE * Math.abs(best.rate())) {
      return search.propose(never.get(), List.of(Intervals.NEVER_PAYS), true);
    }
    double interval = ((Decision.Inspect) best.running().get(0)).after();
    List<String> notes = new ArrayList<>(intervals.binding(interval));
    if (!inValley) {
      notes.add(Intervals.NO_BEST);
    }
    if (atFloor) {
      notes.add(
          "A shorter interval may be better still, but Patina tries none below 1/512 of the mean"
              + " life. Give `shortest`, or the inspection a `cost` and the time it `takes`.");
    }
    return search.propose(best, notes, !(atFloor && intervals.hasFreeInspection()));
  }

  private Optional<ByAge.Plan> withoutInspections() {
    if (!question.component().deterioration().wearOrder().stream().allMatch(intervals::mayWait)) {
      return Optional.empty();
    }
    try {
      return Optional.of(search.tuned(it -> search.plan(List.of(Decision.WAIT), it)));
    } catch (Refusal mayNeverFail) {
      return Optional.empty();
    }
  }

  private ByAge.Plan bestInterval(double horizon) {
    Map<Double, Double> rates = new HashMap<>();
    // Intervals that agree in the digits that the lattice can tell apart share one search.
    int digits = search.hasRandomFailureAges() ? 3 : 6;

    DoubleUnaryOperator rate =
        time ->
            rates.computeIfAbsent(
                Numerals.rounded(time, digits), unused -> every(time, horizon).rate());
    double floor = question.timeScale().life() / MOST_PER_LIFE;
    TimeRange range =
        guess
            .map(time -> intervals.rangeFrom(Math.max(floor, time / 8)))
            .orElseGet(() -> worthTrying(rate));
    TimeRange part = guess.map(range::near).orElseGet(() -> TimeSearch.promising(range, rate));
    // Close looks would see only the lattice's own ripples, or what a coarser grid has seen.
    boolean closely = guess.isEmpty() && !search.hasRandomFailureAges();
    Optional<Double> valley =
        TimeSearch.within(
            part,
            range,
            rate,
            some -> closely ? TimeSearch.piecewise(some, rate) : TimeSearch.smooth(some, rate, 0));
    atFloor =
        range.shortest() > intervals.range().shortest()
            && valley
                .filter(
                    time ->
                        time
                            < 1.05
                                * Math.min(range.shortest(), intervals.rangeFrom(floor).shortest()))
                .isPresent();
    inValley = valley.isPresent();
    if (onGrid && inValley) {
      guess = valley;
    }
    return every(valley.orElse(intervals.range().typical()), horizon);
  }

  /** The work grows as the interval shrinks, so it is halved only until that costs more, twice. */
  private TimeRange worthTrying(DoubleUnaryOperator rate) {
    double life = question.timeScale().life();
    TimeRange range = intervals.rangeFrom(life);
    double best = rate.applyAsDouble(range.shortest());
    int rises = 0;
    for (int perLife = 2; perLife <= MOST_PER_LIFE && (rises < 2 || perLife <= 8); perLife *= 2) {
      TimeRange wider = intervals.rangeFrom(life / perLife);
      if (wider.shortest() < range.shortest()) {
        double there = rate.applyAsDouble(wider.shortest());
        rises = there > best ? rises + 1 : 0;
        best = Math.min(best, there);
        range = wider;
      }
    }
    return range;
  }

  private ByAge.Plan every(double time, double horizon) {
    return search.plan(
        question.component().inspections().stream()
            .<Decision>map(it -> new Decision.Inspect(it, time))
            .toList(),
        horizon);
  }
}
