package org.patina.report;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.patina.engine.Numerals;
import org.patina.study.Terms;

/**
 * Writes a study's figures for people: few digits, with units, the same in every locale.
 *
 * @param valueDigits how many significant digits the objective's value gets
 */
public record Figures(Terms terms, int valueDigits) {
  private static final int DIGITS = 4;

  public Figures(Terms terms) {
    this(terms, DIGITS);
  }

  /** Four significant digits, and every digit before the point. */
  public static String number(double value) {
    return number(value, DIGITS);
  }

  public static String number(double value, int digits) {
    double size = Math.abs(value);
    if (size == 0 || size < 1e-6 || size >= 1e15) {
      return Numerals.significant(value, digits);
    }
    int before = (int) Math.floor(Math.log10(Numerals.rounded(size, digits))) + 1;
    var format = new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(Locale.ROOT));
    format.setMinimumFractionDigits(Math.max(0, digits - before));
    return format.format(value);
  }

  public static String percent(double share) {
    return number(100 * share, Math.abs(share) < 0.1 ? 2 : 3) + "%";
  }

  /** With as many nines as it takes to show two digits of what is missing. */
  public static String availability(double share) {
    return availability(share, DIGITS);
  }

  private static String availability(double share, int digits) {
    if (share > 1 - 1e-12) {
      return "100%";
    }
    int decimals =
        digits - DIGITS + Math.max(2, 1 - (int) Math.floor(Math.log10(100 * (1 - share))));
    return String.format(Locale.ROOT, "%." + decimals + "f%%", 100 * share);
  }

  public String money(double amount) {
    return (number(amount) + " " + currency()).strip();
  }

  public String currency() {
    return Printable.of(terms.currency());
  }

  /**
   * As in "35.066 days". A label is inflected only if it looks like a plain noun: `cycle`, but not
   * `km`.
   */
  public String time(double length) {
    String number = Numerals.significant(length, 5);
    boolean plural =
        !number.equals("1")
            && (terms.calendar() || terms.timeUnit().matches("[a-z ]{3,}[a-gi-rt-w]"));
    return number + " " + terms.timeUnit() + (plural ? "s" : "");
  }

  /** To be read at a glance, as in "35 days" or "2.5 years". */
  public String roughTime(double length) {
    return time(length >= 10 ? Math.rint(length) : Numerals.rounded(length, 2));
  }

  public String perUnit(double amount) {
    return money(amount) + " per " + terms.timeUnit();
  }

  /** Whether figures per year say something that those per time unit do not. */
  public boolean addsYear() {
    return terms.unitsPerYear().orElse(1) != 1;
  }

  /** The period of figures that read best per year. */
  public String period() {
    return terms.unitsPerYear().isPresent() ? "year" : terms.timeUnit();
  }

  public double perPeriod(double perUnit) {
    return perUnit * terms.unitsPerYear().orElse(1);
  }

  /** Whether the value is a sum over time: discounted, or up to a horizon. */
  public boolean isTotal() {
    return terms.goal() == Terms.Goal.DISCOUNTED_COST || terms.goal() == Terms.Goal.TOTAL_COST;
  }

  /** What follows such a sum: "in present value", "over 2 years", or both. */
  public String totalled() {
    String present = terms.interest().isEmpty() ? "" : "in present value ";
    return (present + (terms.horizon().isPresent() ? "over " + horizon() : "")).strip();
  }

  /** A heading for such a sum. */
  public String totalName() {
    return terms.interest().isEmpty() ? "Total cost" : "Present value";
  }

  /** In years, if it is a whole number of them. Only a total cost has a horizon. */
  public String horizon() {
    double length = terms.horizon().orElseThrow();
    double years =
        Numerals.rounded(length / terms.unitsPerYear().orElse(Double.POSITIVE_INFINITY), 9);
    return years >= 1 && years == Math.rint(years)
        ? Numerals.brief(years) + (years == 1 ? " year" : " years")
        : time(length);
  }

  /** The objective's value with no unit, for a table. */
  public String bareValue(double value) {
    return terms.goal() == Terms.Goal.AVAILABILITY
        ? availability(value, valueDigits)
        : number(value, valueDigits);
  }

  /** The objective's value, as in "32.28 EUR per day (11,789 EUR per year)". */
  public String value(double value) {
    String amount = (bareValue(value) + " " + currency()).strip();
    return switch (terms.goal()) {
      case AVERAGE_COST ->
          amount
              + " per "
              + terms.timeUnit()
              + (addsYear() ? " (" + money(perPeriod(value)) + " per year)" : "");
      case DISCOUNTED_COST, TOTAL_COST -> amount + " " + totalled();
      case AVAILABILITY -> bareValue(value) + " availability";
    };
  }

  /** How much better one value is than another, as in "saves 372.0 EUR per year (3.1%)". */
  public String advantage(double better, double worse) {
    double gap = Math.abs(worse - better);
    String share = worse > 0 ? " (" + percent(gap / worse) + ")" : "";
    return switch (terms.goal()) {
      case AVERAGE_COST -> "saves " + money(perPeriod(gap)) + " per " + period() + share;
      case DISCOUNTED_COST, TOTAL_COST -> "saves " + money(gap) + share;
      case AVAILABILITY -> "cuts the time out of service by " + percent(gap / (1 - worse));
    };
  }
}
