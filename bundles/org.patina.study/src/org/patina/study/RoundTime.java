package org.patina.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Steps;
import org.patina.lang.value.CalendarUnit;

/**
 * A length of time that a planner would put in a schedule.
 *
 * @param time in the model's unit, and in whole steps if it has any
 * @param count how many of the {@code unit}; of the model's own if that is absent
 */
public record RoundTime(double time, double count, Optional<CalendarUnit> unit) {
  /** A month is 30 steps of a day, though not quite. */
  private static final double SLACK = 0.02;

  /** A figure that is further off than this ratio is another plan, not the same one rounded. */
  private static final double REACH = 1.5;

  private static final List<Double> LEADS =
      List.of(1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0);

  /**
   * The nearest round figure to a time and then the nearest on its other side, where they exist.
   */
  static List<RoundTime> around(double time, Terms terms, Steps steps) {
    List<RoundTime> near =
        candidates(time, terms)
            .flatMap(it -> it.inWhole(steps).stream())
            .filter(it -> it.time < time * REACH && it.time > time / REACH)
            .sorted(Comparator.comparingDouble(it -> Math.abs(Math.log(it.time / time))))
            .toList();
    if (near.isEmpty() || Math.abs(near.get(0).time - time) <= 1e-9 * time) {
      return near.stream().limit(1).toList();
    }
    RoundTime nearest = near.get(0);
    return Stream.concat(
            Stream.of(nearest),
            near.stream().filter(it -> it.time < time != nearest.time < time).limit(1))
        .toList();
  }

  private Optional<RoundTime> inWhole(Steps steps) {
    double whole = steps.exist() ? steps.length() * Math.rint(time / steps.length()) : time;
    return Math.abs(whole - time) <= (unit.isPresent() ? SLACK : 1e-9) * time
        ? Optional.of(new RoundTime(whole, count, unit))
        : Optional.empty();
  }

  private static Stream<RoundTime> candidates(double time, Terms terms) {
    Stream<RoundTime> plain = numbers(time).map(it -> new RoundTime(it, it, Optional.empty()));
    // With a `used` line, the model's times are running times, which no calendar shows.
    Optional<CalendarUnit> own =
        CalendarUnit.named(terms.timeUnit())
            .filter(it -> Result.isTie(CalendarUnit.YEAR.in(it), terms.unitsPerYear().orElse(0)));
    if (own.isEmpty() || time * own.get().in(CalendarUnit.HOUR) < 1) {
      return plain;
    }
    CalendarUnit unit = own.get();
    Stream<Double> years =
        numbers(time / CalendarUnit.YEAR.in(unit)).filter(it -> it >= 1 && it == Math.rint(it));
    return Stream.of(
            of(CalendarUnit.YEAR, unit, years),
            of(CalendarUnit.MONTH, unit, Stream.of(1.0, 2.0, 3.0, 4.0, 6.0, 9.0, 18.0)),
            of(CalendarUnit.WEEK, unit, Stream.of(1.0, 2.0, 3.0, 6.0)),
            of(CalendarUnit.DAY, unit, Stream.of(1.0, 2.0, 3.0, 4.0, 5.0, 10.0)),
            of(CalendarUnit.HOUR, unit, Stream.of(1.0, 2.0, 3.0, 4.0, 6.0, 8.0, 12.0, 36.0)),
            // Hours are read off a meter as often as off a calendar.
            plain.filter(it -> unit == CalendarUnit.HOUR))
        .flatMap(it -> it);
  }

  private static Stream<RoundTime> of(
      CalendarUnit period, CalendarUnit unit, Stream<Double> counts) {
    return counts.map(count -> new RoundTime(count * period.in(unit), count, Optional.of(period)));
  }

  /** The round numbers of about a size. */
  private static Stream<Double> numbers(double size) {
    int power = (int) Math.floor(Math.log10(size));
    return IntStream.rangeClosed(power - 1, power + 1)
        .boxed()
        .flatMap(at -> LEADS.stream().map(lead -> Numerals.rounded(lead * Math.pow(10, at), 2)));
  }
}
