package org.patina.solver.inspection;

import java.util.Optional;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.level.MeasuredWear;
import org.patina.engine.level.SearchGrid;
import org.patina.engine.search.BuiltInStrategy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.solving.GridSearch;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;

/**
 * A strategy that decides condition by condition. It tunes every {@code setting}, and takes
 * measured wear on ever finer grids, each with what the last one led to.
 */
abstract class ByCondition implements BuiltInStrategy {
  abstract Optional<String> objectionOnConditions(Enquiry question, Options options);

  abstract Proposal solveOnConditions(Enquiry question, Options options, Sketch sketch);

  abstract Proposal solveToHorizon(ToHorizon search);

  @Override
  public final boolean tunesThresholds() {
    return true;
  }

  @Override
  public final Optional<String> objection(Enquiry question, Options options) {
    Blueprint blueprint = question.component().blueprint();
    if (blueprint.dependsOn(Factor.LIMIT)) {
      return Optional.of(
          "`"
              + blueprint.name()
              + "` uses `limit`, so its costs depend on the policy. Use `thresholds`, or write a"
              + " `policy`.");
    }
    return Dials.objection(blueprint)
        .or(
            () ->
                objectionOnConditions(
                    isMeasured(question)
                        ? question.about(SearchGrid.of(blueprint).component())
                        : question,
                    options));
  }

  @Override
  public final Proposal solve(Enquiry question, Options options) {
    if (question.objective() instanceof Objective.TotalCost) {
      return solveToHorizon(new ToHorizon(question, options));
    }
    return isMeasured(question)
        ? GridSearch.solve(
            question,
            (onGrid, coarser) ->
                solveOnConditions(onGrid, options, new Sketch(true, coarser.get())))
        : solveOnConditions(question, options, Sketch.NONE);
  }

  private static boolean isMeasured(Enquiry question) {
    return question.component().deterioration() instanceof MeasuredWear;
  }
}
