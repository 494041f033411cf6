package org.patina.editing.live;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;
import org.patina.model.Model;
import org.patina.model.PatinaPackage.Literals;

/** Decides which live object each part of a new reading is. */
final class Pairing {
  /** Something to know a part by; null if the part lacks it. */
  private interface Clue {
    @Nullable Object of(EObject part);
  }

  private record Key(EClass kind, Object clue) {}

  private final Optional<Revision> before;
  private final Map<EObject, EObject> liveOf = new HashMap<>();
  private final Set<EObject> taken = new HashSet<>();
  private final Map<EObject, Long> uses = new HashMap<>();
  private Likeness likeness = new Likeness(Map.of());

  Pairing(Optional<Revision> before) {
    this.before = before;
  }

  /** From written to live. The two of a pair are of one class, and their holders are a pair. */
  Map<EObject, EObject> of(Model live, Model written) {
    uses.putAll(likeness.uses(live));
    uses.putAll(likeness.uses(written));
    pair(live, written);
    // Named parts go first, so that a renamed state does not disguise its transitions.
    descend(live, written, true);
    Map<EObject, String> newNames = new HashMap<>();
    liveOf.forEach((part, object) -> newNames.put(object, Features.name(part)));
    likeness = new Likeness(newNames);
    descend(live, written, false);
    return liveOf;
  }

  private void descend(EObject live, EObject written, boolean namedOnly) {
    for (EReference feature : written.eClass().getEAllContainments()) {
      boolean named = Literals.NAMED.isSuperTypeOf(feature.getEReferenceType());
      List<EObject> parts = Features.objects(written, feature);
      if (named == namedOnly) {
        pairMembers(Features.objects(live, feature), parts, feature);
      }
      for (EObject part : parts) {
        EObject object = liveOf.get(part);
        if (object != null) {
          descend(object, part, namedOnly);
        }
      }
    }
  }

  private void pairMembers(List<EObject> old, List<EObject> parts, EReference feature) {
    if (old.isEmpty() || parts.isEmpty()) {
      return;
    }
    boolean values = feature.getEReferenceType().equals(Literals.EXPRESSION);
    if (!feature.isMany() || (values && old.size() == parts.size())) {
      for (int i = 0; i < parts.size(); i++) {
        if (old.get(i).eClass().equals(parts.get(i).eClass())) {
          pair(old.get(i), parts.get(i));
        }
      }
      return;
    }
    pairEqualEnds(old, parts);
    pairBy(likeness::whole, old, parts, false);
    pairBy(likeness::label, old, parts, false);
    pairBy(this::lastWrittenName, old, parts, false);
    pairBy(uses::get, old, parts, true);
    pairBy(likeness::body, old, parts, true);
    pairBy(places(old, parts)::get, old, parts, false);
  }

  /** Keeps twins from changing places. */
  private void pairEqualEnds(List<EObject> old, List<EObject> parts) {
    int most = Math.min(old.size(), parts.size());
    int head = 0;
    while (head < most && pairIfEqual(old.get(head), parts.get(head))) {
      head++;
    }
    int tail = 1;
    while (tail <= most - head
        && pairIfEqual(old.get(old.size() - tail), parts.get(parts.size() - tail))) {
      tail++;
    }
  }

  private boolean pairIfEqual(EObject object, EObject part) {
    boolean equal =
        object.eClass().equals(part.eClass()) && likeness.whole(object) == likeness.whole(part);
    if (equal) {
      pair(object, part);
    }
    return equal;
  }

  /** Pairs in order those still single that share a clue; a weak clue only if no third has it. */
  private void pairBy(Clue clue, List<EObject> old, List<EObject> parts, boolean weak) {
    Map<Key, Deque<EObject>> objects = singles(clue, old);
    singles(clue, parts)
        .forEach(
            (key, alike) -> {
              Deque<EObject> offered = objects.get(key);
              if (offered != null && (!weak || offered.size() + alike.size() == 2)) {
                while (!offered.isEmpty() && !alike.isEmpty()) {
                  pair(offered.remove(), alike.remove());
                }
              }
            });
  }

  private Map<Key, Deque<EObject>> singles(Clue clue, List<EObject> members) {
    Map<Key, Deque<EObject>> singles = new HashMap<>();
    for (EObject member : members) {
      Object found = taken.contains(member) ? null : clue.of(member);
      if (found != null) {
        singles
            .computeIfAbsent(new Key(member.eClass(), found), any -> new ArrayDeque<>(1))
            .add(member);
      }
    }
    return singles;
  }

  /** Recognises an object that was renamed in the model and not in the text. */
  private @Nullable String lastWrittenName(EObject part) {
    String name = Features.name(before.flatMap(it -> it.written(part)).orElse(part));
    return name.isEmpty() ? null : name;
  }

  /** For each member of both lists, how many of those that stay in place come before it. */
  private Map<EObject, Integer> places(List<EObject> old, List<EObject> parts) {
    List<EObject> wanted = new ArrayList<>();
    parts.forEach(part -> wanted.add(liveOf.getOrDefault(part, part)));
    int[] staying = Order.staying(old, wanted);
    Map<EObject, Integer> places = new HashMap<>();
    int place = 0;
    int next = 0;
    for (int i = 0; i < staying.length; i++) {
      places.put(parts.get(i), place);
      while (next <= staying[i]) {
        places.put(old.get(next++), place);
      }
      place += staying[i] == Order.NONE ? 0 : 1;
    }
    while (next < old.size()) {
      places.put(old.get(next++), place);
    }
    return places;
  }

  private void pair(EObject object, EObject part) {
    liveOf.put(part, object);
    taken.add(object);
    taken.add(part);
  }
}
