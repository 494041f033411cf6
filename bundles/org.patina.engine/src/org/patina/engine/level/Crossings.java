package org.patina.engine.level;

/** How one increment of gamma wear carries each place of a grid to the points past failure. */
final class Crossings {
  private final Cells cells;
  private final Increment added;
  private final double[][] rows;

  Crossings(Cells cells, Increment added) {
    this.cells = cells;
    this.added = added;
    rows = new double[cells.working() + cells.failed()][];
  }

  /** The chance of each point, from one place. */
  double[] from(int place) {
    if (rows[place] == null) {
      double chance = place < cells.working() ? cells.chance(place, added, cells.span(), true) : 1;
      rows[place] = Cells.scaledTo(chance, cells.overshoot(place, added));
    }
    return rows[place];
  }

  /** The chance of each point, from the masses of the places from {@code first} on. */
  double[] from(double[] masses, int first) {
    double[] reached = new double[cells.failed()];
    for (int at = 0; at < masses.length; at++) {
      if (masses[at] > 0) {
        Cells.addTo(reached, from(first + at), masses[at]);
      }
    }
    return reached;
  }
}
