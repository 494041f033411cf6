package org.patina.solver.inspection;

import java.util.List;
import java.util.Optional;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.NormalWear;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.search.Leeway;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;

/** The condition is always known; in each, act or carry on. */
public final class ContinuousMonitoring extends ByCondition {
  /** Each level leads to most others, so the work grows with their square. */
  private static final int MOST_LEVELS = 5000;

  @Override
  public Declaration declaration() {
    return new Declaration(
        "continuous_monitoring",
        "Know the condition at all times, and act on it.",
        List.of(ActOrRun.CONTROL_LIMIT),
        50);
  }

  @Override
  Optional<String> objectionOnConditions(Enquiry question, Options options) {
    Component component = question.component();
    if (component.deterioration() instanceof NormalWear wear
        && wear.wearOrder().size() > MOST_LEVELS) {
      return Optional.of("Monitoring is solved for up to 5000 levels. Use fewer `levels`.");
    }
    return ActOrRun.objection(component);
  }

  @Override
  Proposal solveToHorizon(ToHorizon search) {
    return search.monitoring();
  }

  @Override
  Proposal solveOnConditions(Enquiry question, Options options, Sketch sketch) {
    if (question.component().ages()) {
      var byAge = new ByAge(question, options, sketch);
      return byAge.propose(
          byAge.tuned(horizon -> byAge.plan(List.of(Decision.MONITOR), horizon)), List.of(), true);
    }
    var search = new ActOrRun(question, options);
    List<Decision> decisions =
        search
            .optimise((condition, appraisal) -> List.of(Decision.MONITOR), sketch.decisions())
            .decisions();
    Policy policy = Policy.of(decisions);
    return search.propose(decisions, search.notes(policy, search.reachable(policy)), true);
  }

  @Override
  public Leeway leeway(Enquiry question, Options options) {
    return Leeway.of(Leeway.Shape.MONITORED).withControlLimit(options.isOn(ActOrRun.CONTROL_LIMIT));
  }
}
