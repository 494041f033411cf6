package org.patina.engine.system;

import java.util.Optional;
import org.patina.engine.Refusal;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;
import org.patina.engine.strategy.Question;
import org.patina.engine.strategy.Strategy;

/** Searches the policies of a system. It is registered and declared like any other strategy. */
public interface SystemStrategy extends Strategy {
  /**
   * The best policy that can be written in at most 200 rules, priced as {@link SystemPricing} does.
   *
   * @throws Refusal if the strategy does not apply, or reaches no answer
   */
  SystemSolution solve(SystemQuestion question, Options options);

  @Override
  default Proposal solve(Question question, Options options) {
    throw new Refusal(objection(question, options).orElseThrow());
  }

  @Override
  default Optional<String> objection(Question question, Options options) {
    return Optional.of(
        "It needs a `system`, and `" + question.blueprint().name() + "` is one component.");
  }
}
