package org.patina.study;

import java.util.Optional;
import org.patina.engine.Numerals;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.constraint.Requirement;

/** Puts requirements into the language's words, for messages. */
public final class Requirements {
  private static final int FEWEST_DIGITS = 5;
  private static final int MOST_DIGITS = 15;

  private Requirements() {}

  /** As in "availability >= 0.99". */
  public static String text(Requirement requirement) {
    return requirement.indicator().key()
        + " "
        + requirement.comparison().sign()
        + " "
        + Numerals.significant(requirement.bound(), 10);
  }

  /** A sentence on the first requirement that a policy misses, if it misses any. */
  static Optional<String> miss(Compliance compliance) {
    return compliance.checks().stream()
        .filter(it -> !it.isMet())
        .findFirst()
        .map(it -> "It misses `" + text(it.requirement()) + "`: it " + achievement(it) + ".");
  }

  /** As in "has 0.98712", with enough digits to tell a miss from the bound. */
  static String achievement(Compliance.Check check) {
    if (check.achieved().isEmpty()) {
      return "has no `" + check.requirement().indicator().key() + "`";
    }
    double figure = check.achieved().getAsDouble();
    int digits = FEWEST_DIGITS;
    while (digits < MOST_DIGITS
        && Numerals.rounded(figure, digits)
            == Numerals.rounded(check.requirement().bound(), digits)) {
      digits++;
    }
    return "has " + Numerals.significant(figure, digits);
  }
}
