package org.patina.engine.search;

import java.util.Optional;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;
import org.patina.engine.strategy.Question;
import org.patina.engine.strategy.Strategy;

/** A strategy that is released together with the engine, and so may reach into it. */
public interface BuiltInStrategy extends Strategy {
  Optional<String> objection(Enquiry question, Options options);

  @Override
  default Optional<String> objection(Question question, Options options) {
    return objection((Enquiry) question, options);
  }

  Proposal solve(Enquiry question, Options options);

  /** The family, for a search that has to move a policy onto a bound. */
  default Leeway leeway(Enquiry question, Options options) {
    return Leeway.of(Leeway.Shape.UNKNOWN);
  }

  @Override
  default Proposal solve(Question question, Options options) {
    return solve((Enquiry) question, options);
  }
}
