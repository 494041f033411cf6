package org.patina.engine.search;

import java.util.OptionalDouble;

/**
 * How a strategy's policy can be changed without leaving its family.
 *
 * @param multiple of which every interval must be one, if not just of the step
 */
public record Leeway(
    Shape shape,
    OptionalDouble shortest,
    OptionalDouble longest,
    OptionalDouble multiple,
    boolean controlLimit) {
  /** What the policies of a family do while the component works. */
  public enum Shape {
    /** Only the strategy knows. It judges policies by their rate alone. */
    UNKNOWN,
    ON_FAILURE,
    AT_AGE,
    ON_CALENDAR,
    ONE_INTERVAL,
    OWN_INTERVALS,
    ZONES,
    MONITORED,
    BELIEF;

    /** Whether each working condition has its own choice between acting and running on. */
    public boolean decidesByCondition() {
      return this == ONE_INTERVAL || this == OWN_INTERVALS || this == MONITORED;
    }
  }

  public static Leeway of(Shape shape) {
    OptionalDouble open = OptionalDouble.empty();
    return new Leeway(shape, open, open, open, false);
  }

  public Leeway withIntervals(OptionalDouble least, OptionalDouble most, OptionalDouble unit) {
    return new Leeway(shape, least, most, unit, controlLimit);
  }

  public Leeway withControlLimit(boolean demanded) {
    return new Leeway(shape, shortest, longest, multiple, demanded);
  }
}
