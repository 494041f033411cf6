package org.patina.solver.inspection;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.patina.engine.Refusal;
import org.patina.engine.component.Component;
import org.patina.engine.component.RepairCounts;
import org.patina.engine.evaluation.Evaluator;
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
}
