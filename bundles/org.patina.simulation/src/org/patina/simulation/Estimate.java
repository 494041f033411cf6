package org.patina.simulation;

/** A simulated figure, with its 99% interval. */
public record Estimate(double value, double low, double high) {
  /** Whether a figure, which may itself be off by {@code error}, lies in the interval. */
  public boolean covers(double figure, double error) {
    double slack = error + 1e-9 * Math.abs(figure);
    return figure >= low - slack && figure <= high + slack;
  }

  /** The way to the farther end of the interval. */
  public double margin() {
    return Math.max(high - value, value - low);
  }
}
