package org.patina.fit;

import java.util.function.DoublePredicate;

/** The scale on which a parameter is searched, and on which its interval is symmetric. */
enum Axis {
  POSITIVE,
  NEGATIVE,
  CHANCE,
  SIGNED;

  /**
   * The axis that suits the values at which the model is valid. Any other end of those values is
   * met as a wall during the search.
   */
  static Axis of(double guess, DoublePredicate valid) {
    double size = guess == 0 ? 1e-3 : Math.abs(guess);
    double little = Math.max(1e-12, size * 1e-6);
    if (guess >= 0 && !valid.test(-little) && !valid.test(-size)) {
      boolean capped = guess <= 1 && !valid.test(1.001) && !valid.test(2) && !valid.test(1000);
      return capped ? CHANCE : POSITIVE;
    }
    return guess <= 0 && !valid.test(little) && !valid.test(size) ? NEGATIVE : SIGNED;
  }

  double value(double place) {
    return switch (this) {
      case POSITIVE -> Math.exp(place);
      case NEGATIVE -> -Math.exp(-place);
      case CHANCE -> 1 / (1 + Math.exp(-place));
      case SIGNED -> place;
    };
  }

  double place(double value) {
    return switch (this) {
      case POSITIVE -> Math.log(value);
      case NEGATIVE -> -Math.log(-value);
      case CHANCE -> Math.log(value) - Math.log1p(-value);
      case SIGNED -> value;
    };
  }

  /** How fast the value grows with the place. */
  double stretch(double place) {
    return switch (this) {
      case POSITIVE, NEGATIVE -> Math.abs(value(place));
      case CHANCE -> value(place) * value(-place);
      case SIGNED -> 1;
    };
  }

  /** The value at the far end in a direction, which may be infinite. */
  double end(int direction) {
    return value(direction * Double.POSITIVE_INFINITY) + 0.0;
  }

  /** Whether a distance of 1 means the same in any unit. */
  boolean isLogarithmic() {
    return this != SIGNED;
  }
}
