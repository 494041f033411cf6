package org.patina.lang.syntax;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Small pieces of English that the messages share. */
final class Wording {
  private static final int LONGEST_QUOTE = 60;
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cc}]+");

  private Wording() {}

  static String quote(String text) {
    String shown =
        text.codePointCount(0, text.length()) > LONGEST_QUOTE
            ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..."
            : text;
    return "`" + BLANKS.matcher(shown).replaceAll(" ").strip() + "`";
  }

  /** Such as "a, b or c". */
  static String oneOf(List<String> choices) {
    int last = choices.size() - 1;
    return last < 1
        ? String.join("", choices)
        : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
  }

  static String count(int number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
