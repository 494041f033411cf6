package org.patina.table.write;

import java.util.stream.LongStream;
import org.patina.engine.Numerals;

/** Writes millions of figures fast, as {@link Numerals#significant} does with ten digits. */
public final class Digits {
  private static final int DIGITS = 10;
  private static final long[] POWERS = LongStream.iterate(1, it -> 10 * it).limit(17).toArray();

  private Digits() {}

  public static StringBuilder append(StringBuilder to, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("Not a figure: " + value);
    }
    double size = Math.abs(value);
    if (size < 1e15 && size == Math.rint(size)) {
      return to.append((long) value);
    }
    if (size < 1e-6 || size >= 1e9) {
      return to.append(Numerals.significant(value, size < 1 ? DIGITS : 15));
    }
    int decimals = DIGITS - 1 - (int) Math.floor(Math.log10(size));
    long digits = Math.round(size * (double) POWERS[decimals]);
    for (; decimals > 0 && digits % 10 == 0; decimals--) {
      digits /= 10;
    }
    to.append(value < 0 ? "-" : "").append(digits / POWERS[decimals]);
    if (decimals > 0) {
      // The leading 1 keeps the fraction's zeros, and then gives way to the point.
      int point = to.length();
      to.append(POWERS[decimals] + digits % POWERS[decimals]).setCharAt(point, '.');
    }
    return to;
  }
}
