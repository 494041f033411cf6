package org.patina.solver.grouped;

/** The move for a group's units in one grade, as a must or once the system has stopped. */
record Cell(boolean whenStopped, int group, int grade, int move) {
  boolean sharesPlaceWith(Cell other) {
    return whenStopped == other.whenStopped && group == other.group && grade == other.grade;
  }
}
