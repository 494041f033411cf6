package org.patina.lang.problem;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a user probably meant. */
public final class Suggestions {
  private Suggestions() {}

  /**
   * The known word that is fewest slips away, ignoring case, if any is near enough. A slip is a
   * letter added, dropped, changed or swapped with its neighbour. The first wins a tie.
   */
  public static Optional<String> closest(String word, Collection<String> known) {
    String typed = word.toLowerCase(Locale.ROOT);
    int allowed = typed.length() < 3 ? 0 : typed.length() < 6 ? 1 : typed.length() < 12 ? 2 : 3;
    String best = null;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - typed.length()) > allowed) {
        continue;
      }
      String other = candidate.toLowerCase(Locale.ROOT);
      // Each match tightens the bound, so a later word must be strictly nearer.
      while (allowed >= 0 && near(typed, 0, other, 0, allowed)) {
        best = candidate;
        allowed--;
      }
    }
    return Optional.ofNullable(best);
  }

  /** With at most three slips, trying each kind at the first difference beats a full table. */
  private static boolean near(String a, int fromA, String b, int fromB, int slips) {
    int i = fromA;
    int j = fromB;
    while (i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j)) {
      i++;
      j++;
    }
    int restA = a.length() - i;
    int restB = b.length() - j;
    if (restA == 0 || restB == 0) {
      return restA + restB <= slips;
    }
    if (slips == 0 || Math.abs(restA - restB) > slips) {
      return false;
    }
    boolean swapped =
        restA > 1 && restB > 1 && a.charAt(i) == b.charAt(j + 1) && a.charAt(i + 1) == b.charAt(j);
    return (swapped && near(a, i + 2, b, j + 2, slips - 1))
        || near(a, i + 1, b, j + 1, slips - 1)
        || near(a, i + 1, b, j, slips - 1)
        || near(a, i, b, j + 1, slips - 1);
  }
}
