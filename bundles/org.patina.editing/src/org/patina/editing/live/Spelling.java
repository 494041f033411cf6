package org.patina.editing.live;

import java.math.BigDecimal;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.patina.lang.problem.Lines;
import org.patina.model.PatinaPackage.Literals;

/** How the value of an attribute is written. */
final class Spelling {
  private static final Set<EAttribute> QUOTED =
      Set.of(
          Literals.MODEL__TITLE,
          Literals.MODEL__CURRENCY,
          Literals.SOLVED__INPUTS,
          Literals.DATASET__FILE,
          Literals.DATASET__SHEET,
          Literals.MISSING_VALUE__CELL,
          Literals.COLUMN__HEADING,
          Literals.CODE__CELL);
  private static final Pattern CALENDAR_UNIT = Pattern.compile("(hour|day|week|month|year)s?");
  private static final Pattern PLAIN_VALUE =
      Pattern.compile("true|false|-?(\\d++(\\.\\d++)?|\\.\\d++)([eE][+-]?\\d++)?");

  /** Loose beyond ASCII, where the parser has the last word. */
  private static final Pattern WORD = Pattern.compile("(?!\\d)[\\w[^\\p{ASCII}]]++");

  private Spelling() {}

  static String of(EObject owner, EAttribute attribute, Object value) {
    if (value instanceof Double number) {
      return number(owner, attribute, number);
    }
    if (!(value instanceof String text)) {
      return value.toString();
    }
    if (isQuoted(attribute)) {
      if (text.chars().anyMatch(Lines::isLineEnd)) {
        throw Mention.refusal(
            owner,
            "has a line break in its " + Mention.words(attribute) + ". Write it on one line.");
      }
      return '"' + text.replace("\"", "\"\"") + '"';
    }
    if (attribute.equals(Literals.NUMBER_LITERAL__UNIT)) {
      return matching(CALENDAR_UNIT, owner, attribute, "hours, days, weeks, months or years");
    }
    if (attribute.equals(Literals.RECORDED_VALUE__VALUE)) {
      return matching(PLAIN_VALUE, owner, attribute, "a number, `true` or `false`");
    }
    return matching(
        WORD, owner, attribute, "letters, digits and `_` without spaces, and start with a letter");
  }

  static boolean isQuoted(EAttribute attribute) {
    return QUOTED.contains(attribute);
  }

  /** True of -0 too, which is written with its sign. */
  static boolean isNegative(double number) {
    return Double.compare(number, 0) < 0;
  }

  private static String matching(Pattern form, EObject owner, EAttribute attribute, String fix) {
    String text = (String) owner.eGet(attribute);
    if (!form.matcher(text).matches()) {
      throw Mention.refusal(
          owner,
          "cannot have `" + text + "` as its " + Mention.words(attribute) + ". Use " + fix + ".");
    }
    return text;
  }

  private static String number(EObject owner, EAttribute attribute, double number) {
    double size = Math.abs(number);
    if (!Double.isFinite(number) || (size > 0 && size < Double.MIN_NORMAL)) {
      throw Mention.refusal(
          owner,
          "holds a number that cannot be calculated with. Use 0, or one from 1e-307 to 1e308.");
    }
    if (isNegative(number) && attribute.equals(Literals.LEVEL_RANGE__FIRST)) {
      throw Mention.refusal(owner, "starts at a negative level. Use 0 or more.");
    }
    BigDecimal digits = BigDecimal.valueOf(size).stripTrailingZeros();
    return (isNegative(number) ? "-" : "")
        + (size >= 1e-6 && size < 1e15
            ? digits.toPlainString()
            : digits.toString().replace("E+", "e").replace('E', 'e'));
  }
}
