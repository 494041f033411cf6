package org.patina.engine.constraint;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    var trials = new Trials(bounds, free);
    double size = Math.max(1e-12, Math.abs(trials.best().rate()));
    new Multipliers(
            prices -> {
              try {
                return Optional.of(
                    trials
                        .add(
                            Solver.solve(
                                strategy, question.surcharged(bounds.surcharge(prices)), options))
                        .point());
              } catch (Refusal tooDear) {
                return Optional.empty();
              }
            },
            bounds.areLinear(),
            1e-7,
            12)
        .search(
            trials.best().point(),
            bounds.sizes(free.evaluation()).stream().map(it -> size / it).toList());
    Solution best = trials.best().solution();
    return new Answer(
        new Solution(
            best.policy(),
            best.evaluation(),
            List.of("This policy is not proven best."),
            best.bound(),
            Map.of()),
        new Compliance(
            Compliance.of(requirements, best.evaluation()).checks(), false, unconstrained));
  }
}
