package org.patina.engine.component;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/**
 * Writes rules for the layers of a component that counts repairs as rules for one that does not.
 */
public final class CountedRules {
  private CountedRules() {}

  /** One policy for all layers, with a rule on the count wherever that makes a difference. */
  public static Policy folded(Component counted, List<List<Policy.Rule>> rules) {
    RepairCounts counts = counted.counts();
    int layers = (int) counts.layers();
    int size = rules.size() / layers;
    List<List<Policy.Rule>> folded = new ArrayList<>();
    for (int condition = 0; condition < size; condition++) {
      List<Policy.Rule> own = new ArrayList<>();
      Deque<Integer> written = new ArrayDeque<>();
      for (int layer = 0; layer < layers; layer++) {
        int here = layer;
        int first = condition;
        List<Policy.Rule> wanted = rules.get(layer * size + condition);
        Optional<List<Policy.Rule>> inherited =
            written.stream()
                .filter(lower -> covers(counts, lower, here))
                .findFirst()
                .map(lower -> rules.get(lower * size + first));
        if (!inherited.equals(Optional.of(wanted))) {
          written.addFirst(layer);
          List<Guard> guards = guards(counts, layer);
          own.addAll(
              0,
              wanted.stream()
                  .map(it -> new Policy.Rule(it.fromAge(), guards, it.decision()))
                  .toList());
        }
      }
      lastResort(own).ifPresent(own::add);
      folded.add(own);
    }
    return new Policy(folded, List.of());
  }

  /** Rules that end with a limited repair would seem to leave a gap once it is used up. */
  private static Optional<Policy.Rule> lastResort(List<Policy.Rule> rules) {
    Predicate<Decision> limited =
        decision -> decision instanceof Decision.Act act && act.remedy().mostTimes().isPresent();
    return limited.test(rules.get(rules.size() - 1).decision())
        ? rules.stream()
            .map(Policy.Rule::decision)
            .filter(limited.negate())
            .findFirst()
            .map(decision -> new Policy.Rule(0, decision))
        : Optional.empty();
  }

  private static boolean covers(RepairCounts counts, int lower, int layer) {
    return counts.counted().stream()
        .allMatch(it -> counts.done(it.repair(), lower) <= counts.done(it.repair(), layer));
  }

  private static List<Guard> guards(RepairCounts counts, int layer) {
    return counts.counted().stream()
        .filter(it -> counts.done(it.repair(), layer) > 0)
        .<Guard>map(it -> new Guard.Repaired(it.repair(), counts.done(it.repair(), layer)))
        .toList();
  }
}
