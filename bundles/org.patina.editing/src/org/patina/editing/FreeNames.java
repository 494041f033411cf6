package org.patina.editing;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.patina.lang.edit.Stretch;
import org.patina.lang.edit.Words;
import org.patina.lang.scoping.Names;
import org.patina.model.Assembly;

/** Names for new parts. They avoid every word in use, so that no stray reference comes alive. */
final class FreeNames {
  private final Set<String> taken = new HashSet<>();

  private FreeNames(Words words, Stream<Stretch> places) {
    places.forEach(
        place ->
            IntStream.rangeClosed(place.first(), place.last())
                .forEach(word -> taken.add(words.text(word))));
  }

  static FreeNames inFile(Plan plan) {
    return new FreeNames(plan.words, Stream.of(new Stretch(0, plan.words.count() - 1)));
  }

  /**
   * For a part of a study, or of a component or system, which its studies and records may name too.
   */
  static FreeNames in(Plan plan, EObject holder) {
    return new FreeNames(
        plan.words,
        plan.model.eContents().stream()
            .filter(
                part ->
                    part.equals(holder)
                        || holder.equals(Names.componentAt(part))
                        || names(Names.systemAt(part), holder))
            .map(plan.words::of));
  }

  private static boolean names(@Nullable Assembly studied, EObject holder) {
    return studied != null
        && (studied.equals(holder)
            || studied.getParts().stream().anyMatch(it -> holder.equals(it.getComponent())));
  }

  /** The name with the lowest free number, from 1. */
  String numbered(String name) {
    int number = 1;
    while (taken.contains(name + number)) {
      number++;
    }
    return name + number;
  }

  /** The name itself if it is free, or else with a number. */
  String like(String name) {
    String free = name;
    for (int number = 2; taken.contains(free); number++) {
      free = name + number;
    }
    return free;
  }
}
