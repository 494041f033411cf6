package org.patina.engine.constraint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/** The decision in one condition for each number of steps left before a horizon, from 1 on. */
record Timetable(List<Decision> decisions) {
  /** Over a longer horizon, only the steps at which the decision changes are tried anew. */
  private static final int MOST_STEPS = 24;

  /** Empty if the rules depend on more than the steps left, or leave some out. */
  static Optional<Timetable> of(List<Policy.Rule> rules, int steps) {
    if (rules.stream()
        .anyMatch(
            it ->
                it.fromAge() > 0
                    || !it.guards().stream().allMatch(Guard.StepsLeft.class::isInstance)
                    || (it.decision() instanceof Decision.Act act
                        && act.remedy().mostTimes().isPresent()))) {
      return Optional.empty();
    }
    List<Decision> decisions =
        IntStream.rangeClosed(1, steps)
            .boxed()
            .flatMap(left -> rules.stream().filter(it -> holds(it, left)).limit(1))
            .map(Policy.Rule::decision)
            .toList();
    return decisions.size() == steps ? Optional.of(new Timetable(decisions)) : Optional.empty();
  }

  private static boolean holds(Policy.Rule rule, int left) {
    return rule.guards().stream()
        .map(Guard.StepsLeft.class::cast)
        .allMatch(it -> it.fewest() <= left && left <= it.most());
  }

  /** The rules with one step decided otherwise: as on offer, or as in a step beside it. */
  Stream<List<Policy.Rule>> exchanged(List<Decision> offers) {
    int last = decisions.size() - 1;
    return IntStream.rangeClosed(0, last)
        .boxed()
        .flatMap(
            at -> {
              List<Decision> near =
                  decisions.subList(Math.max(0, at - 1), Math.min(last, at + 1) + 1);
              boolean atEdge = at == 0 || at == last || near.stream().distinct().count() > 1;
              return atEdge || last < MOST_STEPS
                  ? Stream.concat(near.stream(), offers.stream())
                      .distinct()
                      .filter(it -> !it.equals(decisions.get(at)))
                      .map(it -> with(at, it))
                  : Stream.empty();
            });
  }

  private List<Policy.Rule> with(int step, Decision decision) {
    List<Decision> changed = new ArrayList<>(decisions);
    changed.set(step, decision);
    List<Policy.Rule> rules = new ArrayList<>();
    int from = 0;
    for (int at = 1; at < changed.size(); at++) {
      if (!changed.get(at).equals(changed.get(from))) {
        rules.add(
            new Policy.Rule(0, List.of(new Guard.StepsLeft(from + 1, at)), changed.get(from)));
        from = at;
      }
    }
    rules.add(new Policy.Rule(0, changed.get(from)));
    return rules;
  }
}
