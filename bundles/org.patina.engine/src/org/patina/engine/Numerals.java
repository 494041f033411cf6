package org.patina.engine;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Writes numbers the same way in every locale, in a form that the language reads back.
 *
 * @apiNote Internal.
 */
public final class Numerals {
  private Numerals() {}

  /** At most six significant digits: enough for a message. */
  public static String brief(double value) {
    return significant(value, 6);
  }

  /** The shortest text that reads back as exactly this value. */
  public static String exact(double value) {
    return Double.isFinite(value) ? text(BigDecimal.valueOf(value)) : significant(value, 1);
  }

  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "infinite" : "minus infinite";
    }
    return text(BigDecimal.valueOf(value).round(new MathContext(digits)));
  }

  public static double rounded(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }

  private static String text(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    return exponent < -6 || exponent > 14
        ? bare.movePointLeft(exponent).toPlainString() + "e" + exponent
        : bare.toPlainString();
  }
}
