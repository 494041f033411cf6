package org.patina.solver.inspection;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Lifetime;
import org.patina.engine.policy.Decision;
import org.patina.engine.search.BuiltInStrategy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.search.Menu;
import org.patina.engine.search.PolicyIteration;
import org.patina.engine.search.TimeSearch;
import org.patina.engine.solving.Solver;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;

/** One interval for all conditions; after each inspection, act or carry on (Lam and Yeh). */
public final class PeriodicInspection implements BuiltInStrategy {
  @Override
  public Declaration declaration() {
    return new Declaration(
        "periodic_inspection",
        "Inspect at one fixed interval, and act on what is found.",
        Intervals.OPTIONS,
        30);
  }

  @Override
  public Optional<String> objection(Enquiry question, Options options) {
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
  public Proposal solve(Enquiry question, Options options) {
    if (question.component().ages()) {
      return new PeriodicByAge(question, options).solve();
    }
    var intervals = new Intervals(question, options);
    var search = new ActOrRun(question, options);
    var every = new BestAtInterval(search, question.component().inspections());
    Optional<Double> valley =
        TimeSearch.piecewise(intervals.range(), time -> every.apply(time).rate())
            .map(TimeSearch.Point::time);
    PolicyIteration.Optimum best = every.apply(valley.orElse(intervals.range().typical()));
    if (question.component().deterioration().wearOrder().stream().allMatch(intervals::mayWait)) {
      PolicyIteration.Optimum never =
          search.optimise((condition, appraisal) -> List.of(Decision.WAIT));
      if (never.rate() <= best.rate() + Solver.TIE * Math.abs(best.rate())) {
        best = never;
      }
    }
    return intervals.propose(
        search, best.decisions(), valley.isEmpty() ? List.of(Intervals.NO_BEST) : List.of());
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
      PolicyIteration.Optimum best =
          last.isEmpty()
              ? search.optimise(running)
              : search.optimise(running, last.stream().map(retime).toList());
      last = best.decisions();
      return best;
    }
  }
}
