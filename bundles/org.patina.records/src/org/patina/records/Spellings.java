package org.patina.records;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds a meaning by a cell's text, however a person or a spreadsheet has spelt it. */
public final class Spellings<T> {
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,30}([.,]\\d{1,30})?");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern GAPS = Pattern.compile("[ _]|(?<=\\p{L})-(?=\\p{L})");

  private final Map<String, T> exact = new HashMap<>();

  /** Empty for a spelling that has two meanings, as "a" and "A" may. */
  private final Map<String, Optional<T>> loose = new HashMap<>();

  public void put(String text, T meaning) {
    exact.putIfAbsent(text.strip(), meaning);
    loose.merge(
        loosely(text),
        Optional.of(meaning),
        (old, now) -> old.equals(now) ? old : Optional.empty());
  }

  public Optional<T> find(String cell) {
    T meaning = exact.get(cell);
    return meaning != null || loose.isEmpty()
        ? Optional.ofNullable(meaning)
        : loose.getOrDefault(loosely(cell), Optional.empty());
  }

  public static boolean isNumber(String text) {
    return NUMBER.matcher(text.strip()).matches();
  }

  private static String loosely(String text) {
    return isNumber(text)
        ? new BigDecimal(text.strip().replace(',', '.')).stripTrailingZeros().toPlainString()
        : GAPS.matcher(folded(text)).replaceAll("");
  }

  /** The same for any letter case, kind of space, width of letter and way to write an accent. */
  public static String folded(String text) {
    boolean plain = text.chars().allMatch(letter -> letter > ' ' && letter <= '~');
    return (plain
            ? text
            : SPACES.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll(" "))
        .toLowerCase(Locale.ROOT);
  }
}
