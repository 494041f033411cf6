package org.patina.solver.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.patina.engine.component.Inspection;
import org.patina.engine.policy.Decision;
import org.patina.engine.search.Menu;
import org.patina.engine.search.TimeSearch;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;
import org.patina.engine.strategy.Question;
import org.patina.engine.strategy.Strategy;

/**
 * Each condition has its own time until the next inspection (Lam and Yeh; Wijnmalen and Hontelez).
 */
public final class SequentialInspection implements Strategy {
  @Override
  public Declaration declaration() {
    return new Declaration(
        "sequential_inspection",
        "Inspect after an interval that depends on the condition last found.",
        Intervals.OPTIONS,
        40);
  }

  @Override
  public Optional<String> objection(Question question, Options options) {
    return Intervals.objection(question.component(), options);
  }

  @Override
  public Proposal solve(Question question, Options options) {
    var intervals = new Intervals(question, options);
    var search = new ActOrRun(question, options);
    Menu running =
        (condition, appraisal) -> {
          List<Decision> offers = new ArrayList<>();
          if (intervals.mayWait(condition)) {
            offers.add(Decision.WAIT);
          }
          for (Inspection inspection : question.component().inspections()) {
            DoubleFunction<Decision> after = time -> new Decision.Inspect(inspection, time);
            // Without a valley, one look in each mean life still keeps the component in service.
            double time =
                TimeSearch.smooth(
                        intervals.range(),
                        it -> appraisal.cost().applyAsDouble(after.apply(it)),
                        appraisal.size())
                    .map(TimeSearch.Point::time)
                    .orElse(intervals.range().typical());
            offers.add(after.apply(time));
          }
          return offers;
        };
    return intervals.propose(search, search.optimise(running).decisions());
  }
}
