package org.patina.engine.deterioration;

import java.util.List;

/**
 * Answers what happens to a component that is left alone from a known condition and age. It keeps
 * what it has worked out, so one thread at a time may use it.
 */
public interface Dynamics {
  /** Runs for {@code time}, a whole number of any steps, or until a failure shows. */
  Passage run(int condition, double age, double time);

  /** Runs for all of {@code time}, whether it fails or not. */
  Passage runUnheeded(int condition, double age, double time);

  /** Runs until a failure shows, or for ever. */
  Passage runToFailure(int condition, double age);

  /** Runs for one step or, in continuous time, until the condition changes. */
  Passage runToChange(int condition);

  /** Empty under discounting, where even an endless run has a finite weight. */
  List<Fate> fates();

  TimeScale timeScale();
}
