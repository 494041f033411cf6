package org.patina.lang.syntax;

import java.util.Map;

/** The lines of a {@code data} block are short, and the next word says less than a whole one. */
final class DataLines {
  private static final Map<String, String> EXAMPLES =
      Map.of(
          "dates", "dates start with day",
          "columns", "columns(asset = \"Tag\", age = \"Age\")",
          "years", "years 2000 to 2013",
          "ages", "ages in months",
          "missing", "missing \"0\", \"n/a\"",
          "codes", "codes { \"1\": Good, \"2\": Worn }",
          "ranges", "ranges { 70 to 100: Good, 0 to 70: Worn }",
          "failure", "failure times unknown",
          "split", "split at repairs");

  private DataLines() {}

  /** A sentence that shows the line which starts with this word, or nothing. */
  static String example(String firstWord) {
    String line = EXAMPLES.get(firstWord);
    return line == null ? "" : " Such a line reads `" + line + "`.";
  }
}
