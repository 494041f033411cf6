package org.patina.lang.validation;

import org.patina.engine.Numerals;
import org.patina.lang.value.Mistake;

/** The values that a quantity may take. */
enum Bound {
  ANY,
  NOT_NEGATIVE,
  POSITIVE,
  CHANCE,
  COUNT;

  /** What rounding may add to a chance, or to a sum of chances. */
  static final double SLACK = 1e-9;

  /** The share of a law that may lie out of bounds: the far tail of a normal law always does. */
  static final double STRAY_SHARE = 0.01;

  boolean allows(double value) {
    return switch (this) {
      case ANY -> true;
      case NOT_NEGATIVE -> value >= 0;
      case POSITIVE -> value > 0;
      // 1 - 0.9 - 0.1 is a hair below 0.
      case CHANCE -> value >= -1e-15 && value <= 1 + SLACK;
      case COUNT -> value >= 1 && value == Math.rint(value);
    };
  }

  Mistake mistake() {
    return switch (this) {
      case ANY, NOT_NEGATIVE -> Mistake.NEGATIVE_VALUE;
      case POSITIVE -> Mistake.NOT_POSITIVE;
      case CHANCE -> Mistake.BAD_CHANCE;
      case COUNT -> Mistake.BAD_COUNT;
    };
  }

  /** The message for a value that is not allowed. */
  String complaint(String subject, double value, String where) {
    String demand =
        switch (this) {
          case ANY, NOT_NEGATIVE -> " must be 0 or more";
          case POSITIVE -> " must be above 0";
          case CHANCE -> " must be between 0 and 1";
          case COUNT -> " must be a whole number, 1 or more";
        };
    String text = Numerals.significant(value, 10);
    String fix =
        !where.isEmpty()
            ? " Keep it in range, for example with `min` or `max`."
            : this == CHANCE && value > 1 && value <= 100
                ? " For a percentage, write `" + text + "%`."
                : "";
    return subject + demand + ", but is " + text + where + "." + fix;
  }
}
