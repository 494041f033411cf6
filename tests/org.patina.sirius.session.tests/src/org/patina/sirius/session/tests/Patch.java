package org.patina.sirius.session.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;

/** The changes that a test expects, written as a diff. */
final class Patch {
  private Patch() {}

  /**
   * Each line starts with {@code -}, {@code +} or, if it stays, {@code =}. A line {@code ...}
   * stands between two hunks, each of which must fit in just one place.
   */
  static String apply(String text, String diff) {
    String patched = "\n" + text;
    for (String hunk : diff.isEmpty() ? new String[0] : diff.split("(?m)^\\.\\.\\.\n")) {
      String old = side(hunk, '+');
      assertThat(patched).containsOnlyOnce(old);
      patched = patched.replace(old, side(hunk, '-'));
    }
    return patched.substring(1);
  }

  private static String side(String hunk, char without) {
    return hunk.lines()
        .filter(line -> line.charAt(0) != without)
        .map(line -> line.substring(1) + "\n")
        .collect(Collectors.joining("", "\n", ""));
  }
}
