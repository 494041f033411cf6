package org.patina.engine.constraint;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.policy.Policy;
import org.patina.engine.solving.Solution;

/** Every policy that has been tried, each priced once and in full, and the best of them. */
final class Trials {
  private final Bounds bounds;
  private final Map<Policy, Optional<Trial>> known = new LinkedHashMap<>();
  private Trial best;

  Trials(Bounds bounds, Solution first) {
    this.bounds = bounds;
    best = trial(first);
    known.put(first.policy(), Optional.of(best));
  }

  Trial best() {
    return best;
  }

  int count() {
    return known.size();
  }

  List<Trial> all() {
    return known.values().stream().flatMap(Optional::stream).toList();
  }

  Trial add(Solution solution) {
    Trial trial = trial(solution);
    known.put(solution.policy(), Optional.of(trial));
    if (trial.beats(best)) {
      best = trial;
    }
    return trial;
  }

  /** Empty if the policy cannot be priced, as when it would stop time. */
  Optional<Trial> of(Policy policy) {
    Cancelling.check();
    Optional<Trial> trial = known.get(policy);
    if (trial != null) {
      return trial;
    }
    try {
      return Optional.of(add(Solution.of(policy, bounds.question())));
    } catch (Refusal unpriced) {
      known.put(policy, Optional.empty());
      return Optional.empty();
    }
  }

  private Trial trial(Solution solution) {
    return new Trial(
        solution,
        bounds.point(solution.evaluation()),
        Compliance.of(bounds.all(), solution.evaluation()).shortfall());
  }
}
