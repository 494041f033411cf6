package org.patina.dossier.page;

import java.util.regex.Pattern;

/** Prepares text for any page. */
final class Prose {
  /** What would break a line, turn it round, or be no character at all. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]");

  private static final Pattern CODE = Pattern.compile("`([^`]*)`");

  private Prose() {}

  static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  /** Messages mark the model's words as a terminal would. */
  static String quoted(String sentences) {
    return CODE.matcher(sentences).replaceAll("“$1”");
  }
}
