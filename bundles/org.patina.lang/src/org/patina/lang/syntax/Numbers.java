package org.patina.lang.syntax;

import java.util.List;
import java.util.regex.Pattern;
import org.patina.lang.problem.Correction;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.problem.TextFault;

/** The ways in which a number is mistyped. None of them may be read as another number. */
final class Numbers {
  private static final Pattern COMPLETE =
      Pattern.compile("\\d++(\\.\\d*+)?([eE][+-]?+\\d++)?|\\.\\d++([eE][+-]?+\\d++)?");
  private static final Pattern NOT_ZERO = Pattern.compile("[0.]*+[1-9]");
  private static final Pattern SEPARATORS = Pattern.compile("[^\\d.eE+-]");

  /** Such as 0,5 and 1,5e-3 and 1.234,5. */
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("(\\d++|[1-9]\\d{0,2}\\.\\d{3}),\\d++([eE].*)?");

  /** Such as 14,000 and 14,000.50. */
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})++(\\.\\d++)?");

  private Numbers() {}

  /** Whether a double holds this number without turning it into infinity or zero. */
  static boolean isInRange(String number) {
    double value = Double.parseDouble(number);
    return Double.isFinite(value)
        && (value >= Double.MIN_NORMAL || !NOT_ZERO.matcher(number).lookingAt());
  }

  static Problem flaw(String text, int start) {
    if (COMPLETE.matcher(text).matches() && !isInRange(text)) {
      return TextFault.NUMBER_OUT_OF_RANGE.error(
          Wording.quote(text)
              + " is too "
              + (Double.parseDouble(text) > 1 ? "large" : "small")
              + " to calculate with. Write 0, or a number from 1e-307 to 1e308.",
          new Span(start, text.length()));
    }
    // The lexer has also taken the character at which the number broke off.
    String number = text.replaceFirst("[^\\d.eE+-]$", "");
    return TextFault.MALFORMED_NUMBER.error(
        Wording.quote(number)
            + " is an unfinished number. Write it like `5`, `5.0` or `5e-3`,"
            + " with a space before any word that follows.",
        new Span(start, number.length()));
  }

  /** Whether this token is a comma that may have been meant as part of one number. */
  static boolean isDoubtfulComma(Tokens tokens, int index) {
    if (!isCommaBetweenDigits(tokens, index)) {
      return false;
    }
    String pair = tokens.text(index - 1, index + 1);
    return DECIMAL_COMMA.matcher(pair).matches() || THOUSANDS.matcher(pair).matches();
  }

  /** The last number in a run such as 1,000,000 that goes on from this comma. */
  static int endOfRun(Tokens tokens, int comma) {
    int last = comma + 1;
    while (isCommaBetweenDigits(tokens, last + 1)) {
      last += 2;
    }
    return last;
  }

  /** The number that starts before this comma, as it should be written: one way, or two. */
  static String asOneNumber(Tokens tokens, int comma) {
    List<String> ways =
        meanings(tokens, comma).stream().map(way -> Wording.quote(way.replacement())).toList();
    return ways.size() == 1
        ? ways.get(0)
        : ways.get(0) + " (or " + ways.get(1) + ", if the comma is a decimal one)";
  }

  /** Adds the same ways to a problem, as corrections. */
  static Problem offeringOne(Tokens tokens, int comma, Problem problem) {
    Problem offered = problem;
    for (Correction way : meanings(tokens, comma)) {
      offered = offered.offering(way.span(), way.replacement());
    }
    return offered;
  }

  private static List<Correction> meanings(Tokens tokens, int comma) {
    int last = endOfRun(tokens, comma);
    String run = tokens.text(comma - 1, last);
    String pair = tokens.text(comma - 1, comma + 1);
    Span pairSpan = tokens.span(comma - 1, comma + 1);
    var decimal = new Correction(pairSpan, pair.replace(".", "").replace(',', '.'));
    if (!THOUSANDS.matcher(run).matches()) {
      return List.of(
          DECIMAL_COMMA.matcher(pair).matches()
              ? decimal
              : new Correction(pairSpan, pair.replace(",", "")));
    }
    var whole = new Correction(tokens.span(comma - 1, last), run.replace(",", ""));
    return DECIMAL_COMMA.matcher(run).matches() ? List.of(whole, decimal) : List.of(whole);
  }

  /** For digits in groups, as in 14 000, where {@code last} is the second group. */
  static Problem grouped(Tokens tokens, int first, int last) {
    int end = last;
    while (!tokens.startsLine(end + 1) && tokens.kind(end + 1) == TokenKind.NUMBER) {
      end++;
    }
    String digits = SEPARATORS.matcher(tokens.text(first, end)).replaceAll("");
    String fixed =
        digits.indexOf('.') == digits.lastIndexOf('.') ? digits : digits.replace(".", "");
    return TextFault.MALFORMED_NUMBER
        .error(
            tokens.quoted(first, end)
                + " is not one number, since digits cannot be grouped. Write "
                + Wording.quote(fixed)
                + ".",
            tokens.span(first, end))
        .offering(fixed);
  }

  private static boolean isCommaBetweenDigits(Tokens tokens, int index) {
    return tokens.is(index, ",")
        && tokens.kind(index - 1) == TokenKind.NUMBER
        && tokens.kind(index + 1) == TokenKind.NUMBER
        && tokens.touchesPrevious(index)
        && tokens.touchesPrevious(index + 1);
  }
}
