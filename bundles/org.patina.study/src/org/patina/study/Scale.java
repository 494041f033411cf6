package org.patina.study;

/**
 * Wear as the user measures it, cut into equal levels. The measure may rise or fall.
 *
 * @param start the measure when new
 * @param end the measure at which the component fails
 */
record Scale(double start, double end, int levels) {
  /** The wear from new to failure. */
  double span() {
    return Math.abs(end - start);
  }

  /** The measure at a place counted in levels: 0 is new, and 0.5 the middle of the first level. */
  double measureAt(double place) {
    return start + (end - start) * place / levels;
  }

  /** The index, from 0, of the level that holds a measure. It may lie outside the scale. */
  int levelOf(double measure) {
    // An edge belongs to the worse level, even after a rounding error.
    return (int) Math.floor((measure - start) / (end - start) * levels + 1e-9);
  }
}
