package org.patina.table;

import java.util.List;
import java.util.Optional;

/** Finds the heading that a user probably meant. */
final class NearHeadings {
  private static final int LONGEST = 100;

  private NearHeadings() {}

  /** The heading fewest slips away, or else one that holds the wanted, such as "Age (years)". */
  static Optional<String> closest(String wanted, List<String> headings) {
    String typed = Texts.key(wanted);
    int allowed = Math.min(3, (typed.length() + 1) / 4);
    String best = null;
    for (String heading : headings) {
      String key = Texts.key(heading);
      if (key.length() <= LONGEST && Math.abs(key.length() - typed.length()) <= allowed) {
        int slips = slips(typed, key);
        if (slips <= allowed) {
          best = heading;
          allowed = slips - 1;
        }
      }
    }
    return Optional.ofNullable(best)
        .or(
            () ->
                headings.stream()
                    .filter(heading -> overlaps(typed, Texts.key(heading)))
                    .findFirst());
  }

  private static boolean overlaps(String a, String b) {
    return Math.min(a.length(), b.length()) >= 3 && (a.contains(b) || b.contains(a));
  }

  /** Letters added, dropped, changed, or swapped with a neighbour. */
  private static int slips(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(changed, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
