package org.patina.api;

/** How far the solving of a study has got. */
public final class Progress {
  private final String study;
  private final org.patina.study.Progress told;

  Progress(String study, org.patina.study.Progress told) {
    this.study = study;
    this.told = told;
  }

  /** The name of the study. */
  public String study() {
    return study;
  }

  /** The strategy or policy at hand, by the {@linkplain Result#name name of its result}. */
  public String name() {
    return told.entrant();
  }

  /** The step under way, counted from 1 in each study. A long one is reported more than once. */
  public int step() {
    return told.step();
  }

  /** How many steps the study has. They may differ widely in length. */
  public int steps() {
    return told.steps();
  }

  /** A line for a status bar, with what a long search is at. */
  @Override
  public String toString() {
    return study + ": " + told;
  }
}
