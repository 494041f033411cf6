package org.patina.table;

import java.text.Normalizer;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The months by their names, and by any beginning of three letters or more that fits only one. */
final class MonthNames {
  private static final Map<String, Integer> ENGLISH = namesIn("en");

  /** Loaded only when needed, since the locales take a moment. */
  private static final class Others {
    static final Map<String, Integer> NAMES = namesIn("de", "fr", "es", "it", "nl", "pt");
  }

  private MonthNames() {}

  /** From 1 to 12, or 0 if the word is no month. */
  static int number(String word) {
    Integer english = ENGLISH.get(word);
    return english != null ? english : Others.NAMES.getOrDefault(bare(word), 0);
  }

  private static Map<String, Integer> namesIn(String... languages) {
    // Excel's German March, which the JDK does not know.
    Map<String, Integer> names = new HashMap<>(Map.of("mrz", 3));
    for (String language : languages) {
      for (Month month : Month.values()) {
        for (TextStyle style : new TextStyle[] {TextStyle.FULL, TextStyle.SHORT}) {
          String name = bare(month.getDisplayName(style, Locale.forLanguageTag(language)));
          for (int end = 3; end <= name.length(); end++) {
            names.merge(name.substring(0, end), month.getValue(), (a, b) -> a.equals(b) ? a : 0);
          }
        }
      }
    }
    return names;
  }

  private static String bare(String word) {
    return Normalizer.normalize(word, Normalizer.Form.NFD)
        .replaceAll("[\\p{M}.]", "")
        .toLowerCase(Locale.ROOT);
  }
}
