package org.patina.lang.validation;

import java.util.Collection;
import java.util.stream.Collectors;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Suggestions;
import org.patina.model.Named;

/** Pieces of messages. */
final class Phrases {
  private static final int MOST_LISTED = 15;

  private Phrases() {}

  static String quoted(Named named) {
    return "`" + named.getName() + "`";
  }

  /** As in "`A`, `B`, `C` and 7 more". */
  static String listed(Collection<String> names) {
    return names.stream().limit(MOST_LISTED).collect(Collectors.joining("`, `", "`", "`"))
        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
  }

  /** Ends a problem with an offer for its word, both in its message and as a correction. */
  static Problem offering(Problem problem, String word, Collection<String> known) {
    return problem.adding(offer(word, known)).offering(Suggestions.closest(word, known));
  }

  /** Offers the nearest of the known words, or else lists them. */
  static String offer(String word, Collection<String> known) {
    return Suggestions.closest(word, known)
        .map(name -> "Did you mean `" + name + "`?")
        .orElse(
            known.isEmpty()
                ? "There are none to choose from."
                : "Choose from " + listed(known) + ".");
  }
}
