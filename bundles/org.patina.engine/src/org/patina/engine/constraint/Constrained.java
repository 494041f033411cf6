package org.patina.engine.constraint;

import java.util.List;
import java.util.OptionalDouble;
import org.patina.engine.Refusal;
import org.patina.engine.search.Enquiry;
import org.patina.engine.solving.Solution;
import org.patina.engine.solving.Solver;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Strategy;

/** Finds the best policy of a family that meets some requirements, or else the closest. */
public final class Constrained {
  /** A policy, and how it stands to the requirements. */
  public record Answer(Solution solution, Compliance compliance) {}

  private Constrained() {}

  /**
   * Solves the question.
   *
   * @throws Refusal if the strategy does not apply, or reaches no answer
   */
  public static Answer solve(
      Strategy strategy, Enquiry question, Options options, List<Requirement> requirements) {
    Solution free = Solver.solve(strategy, question, options);
    if (requirements.isEmpty()) {
      return new Answer(free, Compliance.NONE);
    }
    OptionalDouble unconstrained = OptionalDouble.of(free.evaluation().value());
    Compliance asItIs = Compliance.of(requirements, free.evaluation());
    if (asItIs.isMet()) {
      return new Answer(free, new Compliance(asItIs.checks(), true, unconstrained));
    }
    var bounds = new Bounds(question, requirements);
    Finding finding = new Pursuit(strategy, options, bounds, free).run();
    Solution found = finding.explained(bounds);
    return new Answer(
        found,
        new Compliance(
            Compliance.of(requirements, found.evaluation()).checks(),
            finding.proven(),
            unconstrained));
  }
}
