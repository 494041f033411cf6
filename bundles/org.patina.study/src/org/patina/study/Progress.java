package org.patina.study;

/**
 * How far the solving of a study has got.
 *
 * @param entrant the strategy or policy that it turns to
 * @param step counts from 1
 */
public record Progress(String entrant, int step, int steps) {
  @Override
  public String toString() {
    return entrant + " (" + step + " of " + steps + ")";
  }
}
