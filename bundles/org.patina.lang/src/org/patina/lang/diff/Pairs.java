package org.patina.lang.diff;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** Pairs the entries of two lists, from the surest match to the loosest. */
final class Pairs {
  /** Entries with equal keys are taken for one. */
  interface Key {
    Object of(EObject entry);
  }

  private final List<EObject> olds;
  private final List<EObject> news;
  private final Map<EObject, EObject> former = new HashMap<>();
  private final Set<EObject> taken = new HashSet<>();

  Pairs(List<? extends EObject> olds, List<? extends EObject> news) {
    this.olds = List.copyOf(olds);
    this.news = List.copyOf(news);
  }

  /** Pairs what is left. */
  Pairs by(Key key) {
    Map<Object, Deque<EObject>> waiting = new HashMap<>();
    gone().forEach(it -> waiting.computeIfAbsent(key.of(it), k -> new ArrayDeque<>()).add(it));
    for (EObject entry : news) {
      Deque<EObject> equal = former.containsKey(entry) ? null : waiting.get(key.of(entry));
      if (equal != null && !equal.isEmpty()) {
        taken.add(equal.element());
        former.put(entry, equal.remove());
      }
    }
    return this;
  }

  Optional<EObject> former(EObject current) {
    return Optional.ofNullable(former.get(current));
  }

  /** The entries of the old list that have no counterpart. */
  List<EObject> gone() {
    return olds.stream().filter(it -> !taken.contains(it)).toList();
  }

  /** Whether the paired entries stand in the same order in both lists. */
  boolean keepOrder() {
    return news.stream()
        .flatMap(it -> former(it).stream())
        .toList()
        .equals(olds.stream().filter(taken::contains).toList());
  }
}
