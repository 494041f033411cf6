package org.patina.engine.propagation;

/**
 * How fine the grids are. Each level halves them all.
 *
 * @param cell the width of a cell of time
 * @param tick the longest stretch of wearing, or of age, that is taken as even
 * @param reach how far ahead anything is followed
 */
record Resolution(int level, double cell, double tick, double reach) {
  Resolution at(int finer) {
    return new Resolution(
        finer, Math.scalb(cell, level - finer), Math.scalb(tick, level - finer), reach);
  }

  /** How far a chance may stray from a straight line within a stretch. */
  double tolerance() {
    return Math.scalb(1e-3, -2 * level);
  }

  /** Stretches grow with the time since they began, so that a long tail takes few. */
  double tickAfter(double time) {
    return Math.max(tick, Math.scalb(time / 16, -level));
  }
}
