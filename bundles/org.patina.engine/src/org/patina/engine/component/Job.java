package org.patina.engine.component;

import java.util.List;

/**
 * A remedy in one condition.
 *
 * @param delay the lead time, if it is ordered in this condition
 * @param outcomes what follows if work starts in this condition; their chances sum to 1
 */
public record Job(double delay, List<Outcome> outcomes) {
  /** A condition that the work may leave behind, and what getting there takes. */
  public record Outcome(int condition, double chance, Work work) {}
}
