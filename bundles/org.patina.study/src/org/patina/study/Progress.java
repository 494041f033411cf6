package org.patina.study;

/**
 * How far the solving of a study has got.
 *
 * @param entrant the strategy or policy that it turns to
 * @param step counts from 1
 * @param doing what a long search is at; empty if it has not said
 */
public record Progress(String entrant, int step, int steps, String doing) {
  @Override
  public String toString() {
    String place = " (" + step + " of " + steps + ")";
    // A terminal's line has no room for both.
    return doing.isEmpty() ? entrant + place : steps == 1 ? doing : doing + place;
  }
}
