package org.patina.engine.horizon;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;

/** The part of a policy that depends on the steps left. */
public final class Endgame {
  private static final int CUTS = 4;

  private Endgame() {}

  /** The most steps left that any rule asks for; 0 if none does. */
  public static int length(Policy policy) {
    return policy.rules().stream()
        .flatMap(List::stream)
        .flatMap(Endgame::ranges)
        .mapToInt(Guard.StepsLeft::most)
        .max()
        .orElse(0);
  }

  /** Says from when on a best policy changes. */
  public static String note(Policy policy, Objective.TotalCost objective) {
    int steps = length(policy);
    if (steps == 0) {
      return "The policy stays the same up to the horizon.";
    }
    if (2 * steps > objective.steps() && steps > 1) {
      return "The policy changes with the time left from "
          + steps
          + " steps before the end, which is "
          + (steps == objective.steps() ? "all" : "most")
          + " of the horizon.";
    }
    return "The policy starts to change "
        + steps
        + (steps == 1 ? " step" : " steps")
        + " before the end.";
  }

  /**
   * A solved policy cut down to a length that can be stored: it minds the steps left only close to
   * the end. It is the policy itself if that fits.
   *
   * @param fits whether a policy is short enough
   * @return empty if even the rules that hold far from the end are too many
   */
  public static Optional<Policy> shortened(
      Policy policy, Enquiry question, Predicate<Policy> fits) {
    if (fits.test(policy)) {
      return Optional.of(policy);
    }
    if (!fits.test(within(policy, 0))) {
      return Optional.empty();
    }
    int low = 0;
    int high = length(policy);
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (fits.test(within(policy, middle))) {
        low = middle;
      } else {
        high = middle;
      }
    }
    // An endgame that the usual rules run into badly can cost more than a shorter one.
    int most = low;
    return IntStream.range(0, CUTS)
        .mapToObj(cut -> within(policy, most * (CUTS - cut) / CUTS))
        .distinct()
        .min(Comparator.comparingDouble(question::rate));
  }

  private static Policy within(Policy policy, int steps) {
    return keeping(policy, rule -> ranges(rule).allMatch(range -> range.fewest() <= steps));
  }

  static Policy keeping(Policy policy, Predicate<Policy.Rule> kept) {
    return new Policy(
        policy.rules().stream().map(rules -> rules.stream().filter(kept).toList()).toList(),
        policy.timers(),
        policy.calendar());
  }

  private static Stream<Guard.StepsLeft> ranges(Policy.Rule rule) {
    return rule.guards().stream()
        .filter(Guard.StepsLeft.class::isInstance)
        .map(Guard.StepsLeft.class::cast);
  }
}
