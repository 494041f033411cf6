package org.patina.study;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.patina.engine.Refusal;
import org.patina.lang.value.CalendarUnit;

/**
 * A length of time as a user gives it.
 *
 * @param unit empty for the model's own
 */
public record ForecastTime(double amount, String unit) {
  private static final Pattern FORM =
      Pattern.compile(
          "\\s*((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?)?\\s*(\\p{L}[\\p{L}\\p{N}_]*)?\\s*");

  /** Reads {@code 90}, {@code 10 years}, {@code 18months} or {@code month}. */
  public static Optional<ForecastTime> parse(String text) {
    Matcher form = FORM.matcher(text);
    if (text.isBlank() || !form.matches()) {
      return Optional.empty();
    }
    double amount = form.group(1) == null ? 1 : Double.parseDouble(form.group(1));
    return amount < 1e30
        ? Optional.of(new ForecastTime(amount, Objects.requireNonNullElse(form.group(2), "")))
        : Optional.empty();
  }

  /**
   * In the model's time units. Another calendar unit is time on the calendar, so {@code used}
   * counts.
   */
  public double in(Terms terms) {
    Optional<CalendarUnit> calendar = calendar(terms);
    if (calendar.isEmpty()) {
      return amount;
    }
    if (terms.unitsPerYear().isEmpty()) {
      throw new Refusal(
          "Nothing says how long a "
              + calendar.get().word()
              + " is in the model's time, which is counted by the "
              + terms.timeUnit()
              + ". Give a plain number, or add a `used` line to the component.");
    }
    return amount * terms.unitsPerYear().getAsDouble() / CalendarUnit.YEAR.in(calendar.get());
  }

  /** One of its units, named in the singular. */
  ForecastTime one(Terms terms) {
    return new ForecastTime(1, calendar(terms).map(CalendarUnit::word).orElse(terms.timeUnit()));
  }

  /** Empty for the model's own unit. */
  private Optional<CalendarUnit> calendar(Terms terms) {
    String own = terms.timeUnit();
    if (unit.isEmpty() || unit.equals(own) || unit.equals(own + "s") || own.equals(unit + "s")) {
      return Optional.empty();
    }
    return Optional.of(
        CalendarUnit.named(unit)
            .orElseThrow(
                () ->
                    new Refusal(
                        "`"
                            + unit
                            + "` is not a unit of time. "
                            + CalendarUnit.resembling(unit)
                                .map(it -> "Did you mean `" + it.word() + "s`?")
                                .orElse(
                                    "Use `hours`, `days`, `weeks`, `months` or `years`, or a plain number."))));
  }
}
