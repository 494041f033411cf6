package org.patina.solver.inspection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Lifetime;
import org.patina.engine.policy.Decision;
import org.patina.engine.search.Enquiry;
import org.patina.engine.search.Leeway;
import org.patina.engine.search.Menu;
import org.patina.engine.search.PolicyIteration;
import org.patina.engine.search.TimeRange;
import org.patina.engine.search.TimeSearch;
import org.patina.engine.solving.Solver;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;

/** One interval for all conditions; after each inspection, act or carry on (Lam and Yeh). */
public final class PeriodicInspection extends ByCondition {
  private static final int MOST_TURNS = 6;
  private static final double SETTLED = 1e-5;

  @Override
  public Declaration declaration() {
    return new Declaration(
        "periodic_inspection",
        "Inspect at one fixed interval, and act on what is found.",
        Intervals.OPTIONS,
        30);
  }

  @Override
  Optional<String> objectionOnConditions(Enquiry question, Options options) {
    Component component = question.component();
    if (component.deterioration() instanceof Lifetime && component.blueprint().noticed() == 1) {
      return Optional.of(
          "`"
              + component.name()
              + "` has a lifetime and its failures show at once, so an inspection has nothing to find."
              + " Describe it by states or by wear, or give `noticed` in `failure`.");
    }
    return Intervals.objection(component, options);
  }

  @Override
  Proposal solveToHorizon(ToHorizon search) {
    return search.periodic();
  }

  @Override
  Proposal solveOnConditions(Enquiry question, Options options, Sketch sketch) {
    if (question.component().ages()) {
      return new PeriodicByAge(question, options, sketch).solve();
    }
    var intervals = new Intervals(question, options, sketch);
    var search = new ActOrRun(question, options);
    Best best = best(question.component(), intervals, search, sketch);
    return intervals.propose(
        search,
        best.optimum().decisions(),
        best.inValley() ? List.of() : List.of(Intervals.NO_BEST));
  }

  /** A policy, and whether its interval is better than those on either side. */
  record Best(PolicyIteration.Optimum optimum, boolean inValley) {}

  static Best best(Component component, Intervals intervals, ActOrRun search, Sketch sketch) {
    var every = new BestAtInterval(search, component.inspections());
    DoubleUnaryOperator rate = time -> every.apply(time).rate();
    Optional<Double> valley =
        search.holdingSettings(
            () -> bestInterval(sketch.interval(0), intervals.range(), sketch, search, rate));
    PolicyIteration.Optimum best = every.apply(valley.orElse(intervals.range().typical()));
    for (int turn = 0; turn < MOST_TURNS && search.hasSettings() && valley.isPresent(); turn++) {
      // The tuned settings move the best interval a little, and that moves them.
      Optional<Double> last = valley;
      valley =
          search
              .holdingSettings(() -> bestInterval(last, intervals.range(), sketch, search, rate))
              .or(() -> last);
      PolicyIteration.Optimum before = best;
      PolicyIteration.Optimum again = every.apply(valley.orElseThrow());
      best = again.rate() < before.rate() ? again : before;
      if (before.rate() - best.rate() <= SETTLED * Math.abs(best.rate())) {
        break;
      }
    }
    if (component.deterioration().wearOrder().stream().allMatch(intervals::mayWait)) {
      PolicyIteration.Optimum never =
          search.optimise((condition, appraisal) -> List.of(Decision.WAIT));
      if (never.rate() <= best.rate() + Solver.TIE * Math.abs(best.rate())) {
        best = never;
      }
    }
    return new Best(best, valley.isPresent());
  }

  private static Optional<Double> bestInterval(
      Optional<Double> guess,
      TimeRange range,
      Sketch sketch,
      ActOrRun search,
      DoubleUnaryOperator rate) {
    Map<Double, Double> known = new HashMap<>();
    DoubleUnaryOperator cost = time -> known.computeIfAbsent(time, rate::applyAsDouble);
    TimeRange part =
        guess
            .map(range::near)
            .orElseGet(() -> sketch.onGrid() ? TimeSearch.promising(range, cost) : range);
    // Cells that each have their own settings leave only ripples for a close look to find.
    boolean closely = !(sketch.onGrid() && search.hasSettings());
    return TimeSearch.within(
        part,
        range,
        cost,
        some -> closely ? TimeSearch.piecewise(some, cost) : TimeSearch.smooth(some, cost, 0));
  }

  /** The best policy for each interval, each search starting from the answer to the last. */
  private static final class BestAtInterval implements DoubleFunction<PolicyIteration.Optimum> {
    private final ActOrRun search;
    private final List<Inspection> inspections;
    private List<Decision> last = List.of();

    BestAtInterval(ActOrRun search, List<Inspection> inspections) {
      this.search = search;
      this.inspections = inspections;
    }

    @Override
    public PolicyIteration.Optimum apply(double time) {
      List<Decision> looks =
          inspections.stream().<Decision>map(it -> new Decision.Inspect(it, time)).toList();
      Menu running = (condition, appraisal) -> looks;
      UnaryOperator<Decision> retime =
          old ->
              old instanceof Decision.Inspect inspect
                  ? new Decision.Inspect(inspect.inspection(), time)
                  : old;
      PolicyIteration.Optimum best = search.optimise(running, last.stream().map(retime).toList());
      last = best.decisions();
      return best;
    }
  }

  @Override
  public Leeway leeway(Enquiry question, Options options) {
    return Intervals.leeway(Leeway.Shape.ONE_INTERVAL, options);
  }
}
