package org.patina.study;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.forecast.Periods;

/**
 * The periods of a forecast, and the unit in which people read them.
 *
 * @param unit in the singular
 * @param length of that unit, in the model's time
 */
public record ForecastCalendar(Periods periods, String unit, double length) {
  /** A time that is written with a few digits may miss the horizon by this share. */
  private static final double SAME = 1e-6;

  private static final int CYCLES = 3;
  private static final int MOST_BY_DEFAULT = 36;
  private static final int FEWEST_BY_DEFAULT = 12;

  /**
   * Fills in what the user left out: about three cycles or up to the horizon, in at most 36 round
   * periods.
   *
   * @param cycle about how long a component serves
   * @param step the model's; no period is shorter unless the user says so
   */
  static ForecastCalendar of(
      Optional<ForecastTime> until,
      Optional<ForecastTime> every,
      Terms terms,
      double cycle,
      double step) {
    double wanted = until.map(it -> it.in(terms)).orElse(terms.horizon().orElse(CYCLES * cycle));
    double horizon = terms.horizon().orElse(Double.POSITIVE_INFINITY);
    if (wanted > horizon * (1 + SAME)) {
      throw new Refusal(
          "Its horizon ends at "
              + terms.timeUnit()
              + " "
              + Numerals.brief(horizon)
              + ", and the policy says nothing of what follows. Leave out --until, or end sooner.");
    }
    wanted = wanted >= horizon * (1 - SAME) ? horizon : wanted;
    double least = Math.max(wanted / MOST_BY_DEFAULT, Math.min(step, wanted));
    ForecastTime period = every.orElseGet(() -> round(least, terms));
    if (every.isEmpty()
        && Double.isFinite(horizon)
        && !new Steps(step, false).fit(period.in(terms))) {
      // Up to a horizon, only periods of whole steps can be computed.
      period = new ForecastTime(step * round(Math.max(1, least / step) * (1 - SAME)), "");
    }
    double length = period.in(terms);
    double count = Math.max(FEWEST_BY_DEFAULT, Math.min(120, Math.ceil(wanted / length)));
    ForecastTime unit = period.one(terms);
    // Months come in whole years, and other round periods in fives.
    double bundle =
        unit.unit().equals("month") && 12 % period.amount() == 0 ? 12 / period.amount() : 5;
    double end =
        until.isPresent() || terms.horizon().isPresent()
            ? wanted
            : Math.ceil(count / bundle) * bundle * length;
    return new ForecastCalendar(new Periods(length, end), unit.unit(), unit.in(terms));
  }

  /** The shortest round time that is at least so long. */
  private static ForecastTime round(double least, Terms terms) {
    double enough = least * (1 - 1e-9);
    if (terms.unitsPerYear().isEmpty() || !(least > 0)) {
      return new ForecastTime(round(enough), "");
    }
    double years = enough / terms.unitsPerYear().getAsDouble();
    if (years > 1) {
      return new ForecastTime(round(years), "year");
    }
    return Stream.of(
            new ForecastTime(1, "hour"),
            new ForecastTime(6, "hour"),
            new ForecastTime(1, "day"),
            new ForecastTime(1, "week"),
            new ForecastTime(1, "month"),
            new ForecastTime(3, "month"),
            new ForecastTime(6, "month"))
        .filter(it -> it.in(terms) >= enough)
        .min(Comparator.comparingDouble(it -> it.in(terms)))
        .orElse(new ForecastTime(1, "year"));
  }

  private static double round(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 5)
        .map(it -> it * power)
        .filter(it -> it >= least)
        .findFirst()
        .orElse(10 * power);
  }

  /** The same, with periods so many times as long. */
  ForecastCalendar times(double factor) {
    return new ForecastCalendar(
        new Periods(factor * periods.every(), periods.until()), unit, length);
  }

  /** The end of a period, in the unit that people read. */
  public double end(int period) {
    return periods.end(period) / length;
  }

  /** The length of a period, in that unit. */
  public double every() {
    return periods.every() / length;
  }
}
