package org.patina.editing;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.patina.lang.edit.Stretch;
import org.patina.lang.edit.Words;
import org.patina.lang.scoping.Names;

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

  /** For a part of a study, or of a component, which its studies and records may name too. */
  static FreeNames in(Plan plan, EObject holder) {
    return new FreeNames(
        plan.words,
        plan.model.eContents().stream()
            .filter(part -> part.equals(holder) || holder.equals(Names.componentAt(part)))
            .map(plan.words::of));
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
