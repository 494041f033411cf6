package org.patina.engine.deterioration;

/** The time that a component spends in service, working or failed, and what that costs. */
public record Exposure(double uptime, double runningCost, double failedTime, double failedCost) {
  public static final Exposure NONE = new Exposure(0, 0, 0, 0);

  /**
   * A stretch in one condition.
   *
   * @param billedTime differs from {@code time} where costs are paid in advance and discounted
   */
  static Exposure in(Condition condition, double time, double billedTime) {
    return condition instanceof Condition.Failed failed
        ? new Exposure(0, 0, time, billedTime * failed.runningCost())
        : new Exposure(time, billedTime * ((Condition.Working) condition).runningCost(), 0, 0);
  }

  public double time() {
    return uptime + failedTime;
  }

  Exposure plus(Exposure other, double weight) {
    return new Exposure(
        uptime + weight * other.uptime,
        runningCost + weight * other.runningCost,
        failedTime + weight * other.failedTime,
        failedCost + weight * other.failedCost);
  }
}
