package org.patina.engine.deterioration;

import java.util.List;
import java.util.Optional;

/**
 * Answers what happens to a component that is left alone from a known condition and age. It keeps
 * what it has worked out, so one thread at a time may use it.
 */
public interface Dynamics {
  /** Runs for {@code time}, or until a failure shows. A last part of a step has no move. */
  Passage run(int condition, double age, double time);

  /** Runs for all of {@code time}, whether it fails or not. */
  Passage runUnheeded(int condition, double age, double time);

  /** Runs until a failure shows, or for ever. */
  Passage runToFailure(int condition, double age);

  /**
   * Runs for one step or, in continuous time, until the condition changes. The age must play no
   * part.
   */
  Passage runToChange(int condition);

  /** The same from an age, but for at most {@code time}, which is no longer than any step. */
  default Passage runToChange(int condition, double age, double time) {
    return run(condition, age, time);
  }

  /** Absent where the passages themselves are cheap, or nothing quicker is known. */
  default Optional<Preview> preview(Preview.Worths worths) {
    return Optional.empty();
  }

  /** Empty under discounting, where even an endless run has a finite weight. */
  List<Fate> fates();

  TimeScale timeScale();
}
