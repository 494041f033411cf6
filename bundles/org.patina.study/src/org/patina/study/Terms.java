package org.patina.study;

import java.util.Locale;
import java.util.OptionalDouble;

/**
 * What a study's figures mean.
 *
 * @param currency empty if the model names none
 * @param timeUnit in the singular
 * @param calendar whether the time unit is an hour, day, week, month or year
 * @param unitsPerYear absent if nothing ties the time unit to the calendar
 * @param interest as in "5% per year"; empty unless costs are discounted
 * @param horizon in time units; absent unless the goal is a total cost
 */
public record Terms(
    Goal goal,
    String currency,
    String timeUnit,
    boolean calendar,
    OptionalDouble unitsPerYear,
    String interest,
    OptionalDouble horizon) {

  /** What a study optimises. */
  public enum Goal {
    AVERAGE_COST,
    DISCOUNTED_COST,
    AVAILABILITY,
    TOTAL_COST;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
