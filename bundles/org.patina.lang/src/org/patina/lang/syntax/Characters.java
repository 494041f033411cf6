package org.patina.lang.syntax;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Names the characters that word processors and spreadsheets put into a text, and their cure. */
final class Characters {
  /** Each ASCII form, after the characters that are typed or pasted in its place. */
  private static final Map<String, String> ASCII_FORMS =
      Map.ofEntries(
          Map.entry("'`“”„‟‘’‚‛«»‹›″′´「」", "\""),
          Map.entry("−‐‑‒–—―", "-"),
          Map.entry("→⟶⇒⟹➔➜➝➞➡⇨↦⭢", "->"),
          Map.entry("×·∙⋅∗✕", "*"),
          Map.entry("÷∕⁄", "/"),
          Map.entry("≤⩽", "<="),
          Map.entry("≥⩾", ">="),
          Map.entry("≠", "!="),
          Map.entry("²", "^2"),
          Map.entry("³", "^3"),
          Map.entry("√", "sqrt(...)"),
          Map.entry("、", ","),
          Map.entry("&∧", "and"),
          Map.entry("|∨", "or"),
          Map.entry("!¬", "not"));

  /** Unicode files these under letters and marks, but they show as nothing. */
  private static final Set<Integer> BLANK_LETTERS =
      Set.of(0x034F, 0x115F, 0x1160, 0x17B4, 0x17B5, 0x3164, 0xFFA0);

  private Characters() {}

  static boolean looksLikeLineEnd(int character) {
    return character == 0x85 || character == 0x2028 || character == 0x2029;
  }

  /** The offset of the first character that may not be in this name, or -1. */
  static int misfitInName(String text, int start, int end) {
    int at = start;
    while (at < end) {
      int character = text.codePointAt(at);
      boolean joiner = character == 0x200C || character == 0x200D;
      // Persian and Indic words need joiners. Beside ASCII, one only makes two names look alike.
      boolean fits =
          joiner
              ? at + 1 < end && text.charAt(at - 1) > 0x7F && text.charAt(at + 1) > 0x7F
              : fitsName(character, at == start);
      if (!fits) {
        return at;
      }
      at += Character.charCount(character);
    }
    return -1;
  }

  private static boolean fitsName(int character, boolean first) {
    if (character < 0x80) {
      return true;
    }
    boolean fits =
        switch (Character.getType(character)) {
          case Character.NON_SPACING_MARK,
              Character.COMBINING_SPACING_MARK,
              Character.ENCLOSING_MARK,
              Character.DECIMAL_DIGIT_NUMBER ->
              !first;
          case Character.LETTER_NUMBER -> true;
          default -> Character.isLetter(character) || (character >= '₀' && character <= '₉');
        };
    return fits && !BLANK_LETTERS.contains(character);
  }

  /** Such as "`×` (U+00D7, multiplication sign)". */
  static String describe(int character) {
    String name = Character.isDefined(character) ? Character.getName(character) : "unassigned";
    String facts =
        String.format(Locale.ROOT, "(U+%04X, %s)", character, name.toLowerCase(Locale.ROOT));
    return isInvisible(character)
        ? "an invisible character " + facts
        : "`" + Character.toString(character) + "` " + facts;
  }

  static Optional<String> asciiForm(int character) {
    for (var form : ASCII_FORMS.entrySet()) {
      if (form.getKey().indexOf(character) >= 0) {
        return Optional.of(form.getValue());
      }
    }
    if (Character.isDigit(character)) {
      return Optional.of(Integer.toString(Character.digit(character, 10)));
    }
    // Full-width signs and digits. A superscript is a power, not the digit that it folds to.
    String folded = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKC);
    boolean plain = character > 0x7F && Character.getType(character) != Character.OTHER_NUMBER;
    return plain && folded.matches("[!-~]") ? Optional.of(folded) : Optional.empty();
  }

  private static boolean isInvisible(int character) {
    return switch (Character.getType(character)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.SPACE_SEPARATOR,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> BLANK_LETTERS.contains(character);
    };
  }
}
