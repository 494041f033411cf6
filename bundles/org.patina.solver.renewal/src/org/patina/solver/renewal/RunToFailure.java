package org.patina.solver.renewal;

import java.util.List;
import java.util.Optional;
import org.patina.engine.component.Component;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Menu;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;
import org.patina.engine.strategy.Question;
import org.patina.engine.strategy.Strategy;

/** Acts on failures only, with the best repair or replacement for each. */
public final class RunToFailure implements Strategy {
  @Override
  public Declaration declaration() {
    return new Declaration("run_to_failure", "Act on failure only.", List.of(), 0);
  }

  @Override
  public Optional<String> objection(Question question, Options options) {
    Component component = question.component();
    boolean mayStayFailed =
        component.deterioration().wearOrder().stream()
            .anyMatch(component.deterioration()::mayStayFailed);
    return mayStayFailed
        ? Optional.of(
            "A failure of `"
                + component.name()
                + "` may never show, so waiting for it would leave it failed for good. Inspect or"
                + " replace it on time, or say how it is `noticed later`.")
        : Optional.empty();
  }

  @Override
  public Proposal solve(Question question, Options options) {
    Component component = question.component();
    Menu menu =
        (condition, appraisal) ->
            component.conditions().get(condition).failed()
                ? component.remediesFor(condition).stream()
                    .<Decision>map(Decision.Act::new)
                    .toList()
                : List.of(Decision.WAIT);
    return new Proposal(
        Policy.of(question.policyIteration().optimise(menu).decisions()), List.of(), true);
  }
}
