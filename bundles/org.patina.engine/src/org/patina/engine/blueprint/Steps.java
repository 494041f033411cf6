package org.patina.engine.blueprint;

/**
 * The grid on which decisions fall.
 *
 * @param length 0 where time is continuous
 * @param failedFromStart whether the step in which a failure happens counts as failed
 */
public record Steps(double length, boolean failedFromStart) {
  public static final Steps NONE = new Steps(0, false);

  /** A time written with a few digits, such as 0.4166667 for five months, is on the grid. */
  private static final double SLACK = 1e-6;

  public boolean exist() {
    return length > 0;
  }

  /** The number of whole steps in {@code time}. */
  public double whole(double time) {
    return fit(time) ? Math.rint(time / length) : Math.floor(time / length);
  }

  /** What is left of {@code time} after its whole steps. */
  public double rest(double time) {
    return fit(time) ? 0 : time - whole(time) * length;
  }

  /** Whether {@code time} is on the grid. */
  public boolean fit(double time) {
    return !exist() || Math.abs(time / length - Math.rint(time / length)) <= SLACK * time / length;
  }

  /** The last time on the grid that is not after {@code time}. */
  public double floor(double time) {
    return exist() ? whole(time) * length : time;
  }
}
