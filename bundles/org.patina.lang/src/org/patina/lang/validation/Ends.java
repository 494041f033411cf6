package org.patina.lang.validation;

import org.patina.engine.Numerals;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.Values;
import org.patina.model.Expression;

/** The range of a parameter or a setting. */
record Ends(double low, double high) {
  /** Throws {@link ValueException} unless the ends have values, in the right order. */
  static Ends of(Expression low, Expression high, Values values) {
    Ends ends = new Ends(values.number(low), values.number(high));
    if (ends.low > ends.high) {
      throw Mistake.REVERSED_RANGE.raise(
          Spans.of(low), "The range " + ends.text() + " runs backwards. Put the lower end first.");
    }
    return ends;
  }

  boolean contains(double value) {
    return low <= value && value <= high;
  }

  String text() {
    return "[" + Numerals.brief(low) + ", " + Numerals.brief(high) + "]";
  }
}
