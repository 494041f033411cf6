package org.patina.lang.value;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.lang.problem.Suggestions;

/** The units of time that convert into each other. */
public enum CalendarUnit {
  HOUR(1),
  DAY(24),
  WEEK(7 * 24),
  MONTH(365.25 * 24 / 12),
  YEAR(365.25 * 24);

  private final double hours;

  CalendarUnit(double hours) {
    this.hours = hours;
  }

  /** The unit that a word names, in the singular or the plural. */
  public static Optional<CalendarUnit> named(String word) {
    return Stream.of(values())
        .filter(unit -> word.equals(unit.word()) || word.equals(unit.word() + "s"))
        .findFirst();
  }

  /** The unit that a word such as {@code Days} or {@code hrs} was probably meant to name. */
  public static Optional<CalendarUnit> resembling(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "h", "hr", "hrs" -> Optional.of(HOUR);
      case "d" -> Optional.of(DAY);
      case "w", "wk", "wks" -> Optional.of(WEEK);
      case "mo", "mos", "mth", "mths" -> Optional.of(MONTH);
      case "y", "yr", "yrs", "annum" -> Optional.of(YEAR);
      default ->
          Suggestions.closest(
                  word,
                  Stream.of(values())
                      .flatMap(unit -> Stream.of(unit.word(), unit.word() + "s"))
                      .toList())
              .flatMap(CalendarUnit::named);
    };
  }

  /** In the singular. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The length of this unit, measured in another. */
  public double in(CalendarUnit other) {
    return hours / other.hours;
  }
}
