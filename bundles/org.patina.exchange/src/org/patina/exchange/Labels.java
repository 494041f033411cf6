package org.patina.exchange;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns what a table calls things into names of the language, each different from the others. */
final class Labels {
  private static final int LONGEST = 40;
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,30}([.,]\\d{1,30})?");

  /** Letters and accents, less the blocks that the grammar leaves out. */
  private static final Pattern WORD =
      Pattern.compile(
          "[\\w\\p{L}\\p{M}&&[^\\u2000-\\u2BFF\\u2E00-\\u3004\\u3008-\\u303F\\uFE00-\\uFE6F\\x{E0000}-\\x{E0FFF}]]+");

  private final Set<String> taken = new HashSet<>();

  /** The same for all spellings that a {@code data} block takes to be one. */
  static String key(String label) {
    String text = label.strip();
    return isNumber(text)
        ? new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString()
        : Normalizer.normalize(text, Normalizer.Form.NFC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[\\s\\p{Z}_]+|(?<=\\p{L})-(?=\\p{L})", "");
  }

  static boolean isNumber(String label) {
    return NUMBER.matcher(label).matches();
  }

  /** It starts with a capital, as no keyword does. {@code kind} goes before a number. */
  String name(String label, String kind) {
    String spoken =
        Normalizer.normalize(label, Normalizer.Form.NFKC)
            .replaceAll("(?<=\\d)[-.,–](?=\\d)", "_")
            .replaceAll("^-(?=\\d)|(?<=\\w)-$", " minus ")
            .replace("+", " plus ")
            .replaceAll("[<≤]", " below ")
            .replaceAll("[>≥]", " above ");
    var name = new StringBuilder();
    for (Matcher words = WORD.matcher(spoken); words.find(); ) {
      int first = words.group().codePointAt(0);
      int capital = Character.toUpperCase(first);
      name.appendCodePoint(WORD.matcher(Character.toString(capital)).matches() ? capital : first);
      name.append(words.group().substring(Character.charCount(first)));
    }
    boolean fit =
        !name.isEmpty() && (Character.isLetter(name.codePointAt(0)) || name.charAt(0) == '_');
    return free(ModelText.cut((fit ? "" : kind) + name, LONGEST));
  }

  /** For the rate or probability of a transition, as in {@code very_good_to_worn}. */
  String parameter(String from, String to) {
    return free(
        (from + "_to_" + to).replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT));
  }

  private String free(String name) {
    String free = name;
    for (int number = 2; !taken.add(free.toLowerCase(Locale.ROOT)); number++) {
      free = name + "_" + number;
    }
    return free;
  }
}
