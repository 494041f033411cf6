package org.patina.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.horizon.Endgame;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;

/**
 * Merges nearly equal intervals, or minds the steps left for less long, until a policy is short
 * enough to keep in a file.
 */
final class Simplifier {
  static final int MOST_RULES = 200;

  private Simplifier() {}

  /** Every interval of the result is one of the policy's own, so it keeps within any bounds. */
  static Policy shorten(Policy policy, Variant variant) {
    Optional<Policy> plainer =
        variant.objective() instanceof Objective.TotalCost
            ? Endgame.shortened(policy, variant.question(), it -> !isTooLong(it, variant))
            : Optional.empty();
    if (plainer.isPresent()) {
      return plainer.get();
    }
    List<Double> intervals =
        policy.rules().stream()
            .flatMap(List::stream)
            .flatMap(
                rule ->
                    rule.decision() instanceof Decision.Inspect inspect
                        ? Stream.of(inspect.after())
                        : Stream.empty())
            .distinct()
            .sorted()
            .toList();
    Policy shorter = policy;
    for (double spread = 1e-3; spread < 1e3 && isTooLong(shorter, variant); spread *= 1.25) {
      Map<Double, Double> merged = merge(intervals, 1 + spread);
      shorter = policy.mapTimes(time -> merged.getOrDefault(time, time));
    }
    return shorter;
  }

  private static boolean isTooLong(Policy policy, Variant variant) {
    return RuleText.of(Instructions.of(policy, variant.component())).size() > MOST_RULES;
  }

  /** Maps each run of intervals within one ratio of each other to the run's median. */
  private static Map<Double, Double> merge(List<Double> intervals, double ratio) {
    Map<Double, Double> merged = new HashMap<>();
    int start = 0;
    for (int end = 1; end <= intervals.size(); end++) {
      if (end == intervals.size() || intervals.get(end) > intervals.get(start) * ratio) {
        double median = intervals.get((start + end - 1) / 2);
        intervals.subList(start, end).forEach(interval -> merged.put(interval, median));
        start = end;
      }
    }
    return merged;
  }
}
