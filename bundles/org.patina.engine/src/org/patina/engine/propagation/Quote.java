package org.patina.engine.propagation;

import java.util.List;

/**
 * The figures of one errand, given that no failure has shown since the finding.
 *
 * @param failureChance by the time that it is done; within a year if nothing is planned
 * @param laterFailureChance a year after that
 * @param price of the task itself
 * @param delays for each further year by which it is put off; none where there is no such figure
 */
public record Quote(
    double failureChance, double laterFailureChance, double price, List<Delay> delays) {
  /**
   * Putting a task off by one more year.
   *
   * @param loss the expected extra cost of all that follows, as of now
   * @param saved what the task and the work that it sets off would have cost
   * @param failures what the failures in that year cost
   * @param moved what the task and that work cost a year later
   */
  public record Delay(double loss, double saved, double failures, double moved) {}
}
