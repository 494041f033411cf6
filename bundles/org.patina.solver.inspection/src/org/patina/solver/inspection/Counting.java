package org.patina.solver.inspection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.patina.engine.Refusal;
import org.patina.engine.component.Component;
import org.patina.engine.component.RepairCounts;
import org.patina.engine.evaluation.Evaluator;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;

/** Lets a search tell conditions apart by how often each limited repair has been done. */
final class Counting {
  private Counting() {}

  /** An evaluator whose component has a layer of conditions for each count. */
  static Evaluator evaluator(Enquiry question) {
    Component component = question.component();
    RepairCounts counts = RepairCounts.limitsOf(component.remedies().stream());
    if (counts.layers() == 1) {
      return question.evaluator();
    }
    Component counted = component.counting(counts);
    List<Integer> stuck =
        IntStream.range(0, counted.conditions().size())
            .filter(
                at -> counted.conditions().get(at).failed() && counted.remediesFor(at).isEmpty())
            .boxed()
            .toList();
    if (!stuck.isEmpty()) {
      throw new Refusal(
          "Nothing can be done in "
              + counted.names(stuck)
              + " once the repairs are used up. Allow a replacement there.");
    }
    return new Evaluator(counted, question.objective());
  }

  /** One policy for all layers, with a rule on the count wherever that makes a difference. */
  static Policy folded(Component counted, List<List<Policy.Rule>> rules) {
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

  /** Whether every layer, on its own, acts from some wear on and not before. */
  static boolean isControlLimit(Component counted, IntPredicate acts, IntPredicate counts) {
    Set<Integer> actingLayers = new HashSet<>();
    for (int condition : counted.deterioration().wearOrder()) {
      int layer = condition - counted.uncounted(condition);
      if (counts.test(condition)) {
        if (acts.test(condition)) {
          actingLayers.add(layer);
        } else if (actingLayers.contains(layer)) {
          return false;
        }
      }
    }
    return true;
  }

  static Refusal noControlLimit() {
    return new Refusal(
        "The best policy is not a control limit, and Patina does not search among limits that move"
            + " with the age or with a count of repairs. Leave out `control_limit`.");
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
