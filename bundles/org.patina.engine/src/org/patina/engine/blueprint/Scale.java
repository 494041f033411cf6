package org.patina.engine.blueprint;

/**
 * Wear as the user measures it. The measure may rise or fall.
 *
 * @param start the measure when new
 * @param end the measure at which the component fails
 * @param levels how many equal levels an inspection tells apart; 0 if it reads the measure exactly
 */
public record Scale(double start, double end, int levels) {
  /** The wear from new to failure. */
  public double span() {
    return Math.abs(end - start);
  }

  public boolean rises() {
    return end > start;
  }

  /** The wear since new that a measure stands for. */
  public double wearOf(double measure) {
    return rises() ? measure - start : start - measure;
  }

  public double measureOf(double wear) {
    return rises() ? start + wear : start - wear;
  }

  /** The measure at a place counted in levels: 0 is new, and 0.5 the middle of the first level. */
  public double measureAt(double place) {
    return start + (end - start) * place / levels;
  }

  /** The index, from 0, of the level that holds a measure, or else of the nearest. */
  public int levelOf(double measure) {
    // An edge belongs to the worse level, even after a rounding error.
    double place = Math.floor((measure - start) / (end - start) * levels + 1e-9);
    return (int) Math.max(0, Math.min(levels - 1, place));
  }
}
