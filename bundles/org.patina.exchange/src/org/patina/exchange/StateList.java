package org.patina.exchange;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.patina.engine.Refusal;

/** A table's states: their labels, the names that they get, and what the user has said of them. */
final class StateList {
  final List<String> labels;
  final List<String> names;

  /** The new state first, and failed states last. */
  final List<Integer> order = new ArrayList<>();

  private final Set<Integer> failed = new HashSet<>();

  StateList(List<String> labels, Labels namer) {
    this.labels = labels;
    names = labels.stream().map(label -> namer.name(label, "State")).toList();
  }

  int size() {
    return labels.size();
  }

  boolean isFailed(int state) {
    return failed.contains(state);
  }

  /** The states that an option lists, by label or by name. */
  List<Integer> find(String option, List<String> wanted) {
    List<String> keys = labels.stream().map(Labels::key).toList();
    List<Integer> found = new ArrayList<>();
    for (String word : wanted) {
      int state =
          labels.contains(word)
              ? labels.indexOf(word)
              : keys.contains(Labels.key(word))
                  ? keys.indexOf(Labels.key(word))
                  : names.indexOf(word);
      if (state < 0) {
        throw new Refusal(
            option
                + " names "
                + ModelText.cited(word)
                + ", but the table has "
                + ModelText.cited(labels)
                + ". Correct it.");
      }
      found.add(state);
    }
    return found.stream().distinct().toList();
  }

  /** The order that --states gives, if it does. */
  Optional<List<Integer>> givenOrder(ImportOptions options) {
    List<Integer> given = find("--states", options.states());
    if (!given.isEmpty() && given.size() < size()) {
      List<String> absent =
          IntStream.range(0, size())
              .filter(it -> !given.contains(it))
              .mapToObj(labels::get)
              .toList();
      throw new Refusal(
          "--states leaves out "
              + ModelText.cited(absent)
              + ". List every state, from new to most worn.");
    }
    return given.isEmpty() ? Optional.empty() : Optional.of(given);
  }

  void settle(List<Integer> byWear, Collection<Integer> failures) {
    failed.addAll(failures);
    if (failed.size() == size()) {
      throw new Refusal("Every state would be failed. Name only the failed ones with --failed.");
    }
    order.addAll(byWear);
    order.sort(Comparator.comparing(failed::contains));
  }

  String quoted(Collection<Integer> some) {
    return org.patina.engine.Names.quoted(some.stream().map(names::get).toList());
  }

  void declare(Draft draft) {
    for (int state = 0; state < size(); state++) {
      int twin =
          names.get(state).endsWith("_2")
              ? names.indexOf(names.get(state).replaceFirst("_2$", ""))
              : -1;
      if (twin >= 0 && !labels.get(state).equals(names.get(state))) {
        draft.note(
            ModelText.cited(List.of(labels.get(twin), labels.get(state)))
                + " look alike, and are taken as two states. If they are one, correct the table.");
      }
    }
    order.forEach(state -> draft.state(names.get(state), labels.get(state), isFailed(state)));
    draft.line("");
  }
}
