package org.patina.solver.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.component.Component;
import org.patina.engine.evaluation.Objective;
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

/**
 * Each condition has its own time until the next inspection (Lam and Yeh; Wijnmalen and Hontelez).
 */
public final class SequentialInspection extends ByCondition {
  @Override
  public Declaration declaration() {
    return new Declaration(
        "sequential_inspection",
        "Inspect after an interval that depends on the condition last found.",
        Intervals.OPTIONS,
        40);
  }

  @Override
  Optional<String> objectionOnConditions(Enquiry question, Options options) {
    Component component = question.component();
    return ActOrRun.objection(component)
        .or(
            () ->
                component.ages() && !(question.objective() instanceof Objective.TotalCost)
                    ? Optional.of(
                        "`"
                            + component.name()
                            + "` depends on `age`, so the condition alone cannot set the next interval. Use `periodic_inspection`.")
                    : Optional.empty())
        .or(() -> Intervals.objection(component, options));
  }

  @Override
  Proposal solveToHorizon(ToHorizon search) {
    return search.sequential();
  }

  @Override
  Proposal solveOnConditions(Enquiry question, Options options, Sketch sketch) {
    var intervals = new Intervals(question, options, sketch);
    var search = new ActOrRun(question, options);
    var open = new BestIntervals(question, intervals, intervals.range(), sketch);
    PolicyIteration.Optimum best = search.optimise(open, sketch.decisions());
    if (open.metGivingUp) {
      // While a policy costs more than giving up, every interval slopes toward giving up, which
      // hides the valleys. The way to a policy that beats both may lead through giving up.
      var closed = new BestIntervals(question, intervals, intervals.range().closed(), sketch);
      PolicyIteration.Optimum through = search.optimise(closed, best.decisions());
      if (through.rate() < best.rate() - Solver.TIE * Math.abs(best.rate())
          && !intervals.givesUp(search, through.decisions())) {
        best = search.optimise(open, through.decisions());
      }
      // With no valley to lead it on, the search can also stop short of the best single interval.
      PolicyIteration.Optimum periodic =
          PeriodicInspection.best(question.component(), intervals, search, sketch).optimum();
      if (periodic.rate() < best.rate() - Solver.TIE * Math.abs(best.rate())) {
        best = search.optimise(open, periodic.decisions());
      }
    }
    return intervals.propose(search, best.decisions(), List.of());
  }

  /** Offers to wait, and each inspection after its best interval. */
  private static final class BestIntervals implements Menu {
    private final List<Inspection> inspections;
    private final Intervals intervals;
    private final TimeRange range;
    private final Sketch sketch;

    /** Whether an open end of the range has ever looked better than what was offered. */
    private boolean metGivingUp;

    BestIntervals(Enquiry question, Intervals intervals, TimeRange range, Sketch sketch) {
      this.sketch = sketch;
      inspections = question.component().inspections();
      this.intervals = intervals;
      this.range = range;
    }

    @Override
    public List<Decision> offers(int condition, Appraisal appraisal) {
      List<Decision> offers = new ArrayList<>();
      boolean mayWait = intervals.mayWait(condition);
      if (mayWait) {
        offers.add(Decision.WAIT);
      }
      for (Inspection inspection : inspections) {
        DoubleUnaryOperator cost =
            time -> appraisal.cost().applyAsDouble(new Decision.Inspect(inspection, time));
        double time = bestTime(condition, cost, appraisal.size());
        offers.add(new Decision.Inspect(inspection, time));
        metGivingUp |=
            range.openEnds().stream()
                .filter(end -> !mayWait || end < range.longest())
                .anyMatch(end -> cost.applyAsDouble(end) < cost.applyAsDouble(time));
      }
      return offers;
    }

    private double bestTime(int condition, DoubleUnaryOperator cost, double size) {
      Optional<Double> guess = sketch.interval(condition);
      if (guess.isPresent()) {
        TimeRange near = range.near(guess.get());
        double beyond = TimeSearch.atOpenEnds(near, cost);
        Optional<TimeSearch.Point> valley =
            TimeSearch.smooth(near, cost, size).filter(it -> it.cost() <= beyond);
        // A cost of 0 is that of the present policy.
        if (valley.isPresent() || beyond >= 0) {
          return valley.map(TimeSearch.Point::time).orElse(guess.get());
        }
      }
      // Without a valley, one look in each mean life still keeps the component in service.
      return TimeSearch.smooth(range, cost, size)
          .map(TimeSearch.Point::time)
          .orElse(range.typical());
    }
  }

  @Override
  public Leeway leeway(Enquiry question, Options options) {
    return Intervals.leeway(Leeway.Shape.OWN_INTERVALS, options);
  }
}
