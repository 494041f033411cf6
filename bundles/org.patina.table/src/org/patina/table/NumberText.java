package org.patina.table;

import org.patina.table.Conventions.DecimalMark;

/**
 * Reads a number as people write it. Thousands must be grouped properly, which tells the marks
 * apart.
 */
final class NumberText {
  private static final int LONGEST = 400;

  /** Up to so many digits, a long divided by a power of ten is correctly rounded. */
  private static final int EXACT_DIGITS = 15;

  private NumberText() {}

  /** The finite number that the text is with this decimal mark, or NaN. */
  static double read(String text, DecimalMark decimalMark) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return Double.NaN;
    }
    char mark = decimalMark == DecimalMark.POINT ? '.' : ',';
    double simple = simple(text, mark);
    return Double.isNaN(simple) ? general(Texts.plain(text), mark) : simple;
  }

  /** A number as a workbook stores it, or NaN. */
  static double stored(String text) {
    return text.indexOf(',') < 0 ? read(text, DecimalMark.POINT) : Double.NaN;
  }

  static boolean isNumber(String text) {
    return !Double.isNaN(read(text, DecimalMark.POINT))
        || !Double.isNaN(read(text, DecimalMark.COMMA));
  }

  /** Most cells are a few digits with at most a decimal mark. */
  private static double simple(String text, char mark) {
    if (text.length() > EXACT_DIGITS) {
      return Double.NaN;
    }
    long digits = 0;
    long scale = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Texts.isDigit(c)) {
        digits = 10 * digits + (c - '0');
        scale *= 10;
      } else if (c == mark && scale == 0 && text.length() > 1) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    return scale == 0 ? (double) digits : (double) digits / (double) scale;
  }

  private static double general(String written, char mark) {
    boolean percent = written.endsWith("%");
    String text = percent ? written.substring(0, written.length() - 1).stripTrailing() : written;
    StringBuilder plain = new StringBuilder();
    int start = sign(text, 0, plain);
    int at = whole(text, start, mark, plain);
    if (at < 0) {
      return Double.NaN;
    }
    boolean anyDigit = at > start;
    if (at < text.length() && text.charAt(at) == mark) {
      int end = digits(text, at + 1);
      anyDigit |= end > at + 1;
      plain.append('.').append(text, at + 1, end);
      at = end;
    }
    int exponent = 0;
    if (at < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
      StringBuilder power = new StringBuilder();
      int from = sign(text, at + 1, power);
      at = digits(text, from);
      if (at == from || at - from > 4) {
        return Double.NaN;
      }
      exponent = Integer.parseInt(power.append(text, from, at).toString());
    }
    if (!anyDigit || at < text.length()) {
      return Double.NaN;
    }
    // Moving the exponent gives the double nearest to 0.07 for 7%, as dividing may not.
    exponent -= percent ? 2 : 0;
    double value = Double.parseDouble(plain.append('e').append(exponent).toString());
    return Double.isFinite(value) ? value + 0.0 : Double.NaN;
  }

  private static int sign(String text, int at, StringBuilder plain) {
    char c = at < text.length() ? text.charAt(at) : ' ';
    if (c == '-' || c == '−' || c == '–') {
      plain.append('-');
      return at + 1;
    }
    return c == '+' ? at + 1 : at;
  }

  /** Copies the digits before the decimal mark. Returns their end, or -1 if badly grouped. */
  private static int whole(String text, int start, char mark, StringBuilder plain) {
    int at = digits(text, start);
    plain.append(text, start, at);
    char separator = at < text.length() ? text.charAt(at) : mark;
    if (separator == mark || ".,' ’".indexOf(separator) < 0) {
      return at;
    }
    int lead = at - start;
    if (lead == 0 || lead > 3 || text.charAt(start) == '0') {
      return -1;
    }
    // India groups by two above the thousands: 12,34,567.
    boolean threes = true;
    boolean twos = lead < 3 && separator == ',';
    while (at < text.length() && text.charAt(at) == separator) {
      int end = digits(text, at + 1);
      boolean last = end == text.length() || text.charAt(end) != separator;
      threes &= end - at - 1 == 3;
      twos &= end - at - 1 == (last ? 3 : 2);
      plain.append(text, at + 1, end);
      at = end;
    }
    // Nobody groups thousands before an exponent, so 1.234e5 has a decimal point.
    boolean exponent = at < text.length() && Character.toLowerCase(text.charAt(at)) == 'e';
    return (threes || twos) && !exponent ? at : -1;
  }

  private static int digits(String text, int start) {
    int at = start;
    while (at < text.length() && Texts.isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
