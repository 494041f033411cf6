package org.patina.solver.renewal;

import java.util.List;
import java.util.Optional;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.BuiltInStrategy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.search.Leeway;
import org.patina.engine.search.Menu;
import org.patina.engine.search.PolicyIteration;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;

/** Acts on failures only, with the best repair or replacement for each. */
public final class RunToFailure implements BuiltInStrategy {
  @Override
  public Declaration declaration() {
    return new Declaration("run_to_failure", "Act on failure only.", List.of(), 0);
  }

  @Override
  public Optional<String> objection(Enquiry question, Options options) {
    Component component = question.component();
    if (component.remedies().stream().noneMatch(Remedy::replaces) && Failures.escalate(question)) {
      return Optional.of(
          "A repair leaves `"
              + component.name()
              + "` as old as it was, and its hazard rises without end, so failures come ever"
              + " faster and there is no finite long-run cost. Add a `replace`.");
    }
    return Failures.objection(component);
  }

  @Override
  public Proposal solve(Enquiry question, Options options) {
    return question.objective() instanceof Objective.TotalCost
        ? ToHorizon.runToFailure(question, remedy -> true)
        : best(question).proposal();
  }

  static Candidate best(Enquiry question) {
    Component component = question.component();
    if (Failures.ageMatters(component)
        || component.blueprint().wearing() instanceof Wearing.Wear
        || component.remedies().stream().anyMatch(remedy -> remedy.mostTimes().isPresent())) {
      return ResponseSearch.withoutTimer(question, remedy -> true);
    }
    Menu menu =
        (condition, appraisal) ->
            component.conditions().get(condition).failed()
                ? component.remediesFor(condition).stream()
                    .<Decision>map(Decision.Act::new)
                    .toList()
                : List.of(Decision.WAIT);
    PolicyIteration.Optimum optimum = question.policyIteration().optimise(menu);
    return new Candidate(Policy.of(optimum.decisions()), optimum.rate(), List.of(), true);
  }

  @Override
  public Leeway leeway(Enquiry question, Options options) {
    return Leeway.of(Leeway.Shape.ON_FAILURE);
  }
}
