package org.patina.fleet;

import java.time.LocalDate;
import org.patina.engine.forecast.Periods;
import org.patina.engine.propagation.Errand;

/**
 * The years of a plan, in a model's time.
 *
 * @param length of one
 */
record Years(LocalDate today, int count, double length) {
  private static final double DAYS = 365.25;
  private static final LocalDate LAST = LocalDate.of(9999, 12, 31);

  Periods periods() {
    return new Periods(length, count * length);
  }

  double since(LocalDate date) {
    return (today.toEpochDay() - date.toEpochDay()) / DAYS * length;
  }

  /** The nearest day. */
  LocalDate after(LocalDate date, double time) {
    return LocalDate.ofEpochDay(
        (long)
            Math.min(
                (double) LAST.toEpochDay(), date.toEpochDay() + Math.rint(time / length * DAYS)));
  }

  /** The time from now until an errand is done. */
  double until(Errand errand) {
    return Math.max(0, errand.dueAfter() - errand.start().ago());
  }

  /** The year that holds an errand, from 0; {@link #count} if none does. */
  int holding(Errand errand) {
    return errand.isPlanned() ? periods().holding(until(errand)) : count;
  }

  /** So many years. The first year holds both its ends, so what is due now needs a moment more. */
  double delay(Errand errand, int years) {
    double moment = 100 * periods().slack();
    return years == 0 ? 0 : years * length + (until(errand) < moment ? moment : 0);
  }
}
