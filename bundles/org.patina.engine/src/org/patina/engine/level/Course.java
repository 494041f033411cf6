package org.patina.engine.level;

import org.patina.engine.chain.Spread;
import org.patina.engine.deterioration.Passage;

/** What becomes of a component that is left alone from one place on a grid, at one age. */
interface Course {
  /** Runs for {@code time}, or until a failure shows. */
  Passage after(double time);

  /** Runs until a failure shows, or for ever. */
  Passage toTheEnd();

  /** Numbers some masses from {@code first} on. */
  static void list(Spread.Builder spread, double[] masses, int first, double weight) {
    for (int at = 0; at < masses.length; at++) {
      if (masses[at] * weight > 1e-30) {
        spread.add(first + at, masses[at] * weight);
      }
    }
  }
}
