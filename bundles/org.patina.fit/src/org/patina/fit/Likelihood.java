package org.patina.fit;

import java.util.List;

/** Evidence that knows the derivatives of its log-likelihood. One thread at a time may use it. */
public interface Likelihood extends Evidence {
  /** The log-likelihood, with its derivatives put into {@code gradient}. */
  double at(double[] parameters, double[] gradient);

  /**
   * An observation that cannot be.
   *
   * @param asset empty if the records name none
   * @param reason the cause and the fix, such as the transition that is missing
   */
  record Forbidden(String asset, int row, String reason) {}

  /**
   * One comparison, for a table and a chart.
   *
   * @param title as in "Found next after Good"
   * @param classes what the cells are classes of, as in "Condition" or "Age"
   */
  record Tally(String title, String classes, List<Cell> cells) {}

  /** How often something was seen, and how often it was to be expected. */
  record Cell(String name, double observed, double expected) {}
}
