package org.patina.fit;

/**
 * A place in the search, with its log-likelihood. The arrays are never changed.
 *
 * @param walls for each parameter, the direction in which it leans on the end of the possible
 *     values, or 0 if it is free
 */
@SuppressWarnings("ArrayRecordComponent") // Points are never compared.
record Point(double[] place, int[] walls, double height) {
  boolean isPossible() {
    return height > Double.NEGATIVE_INFINITY;
  }

  /** The place, with one parameter elsewhere. */
  double[] with(int parameter, double where) {
    double[] moved = place.clone();
    moved[parameter] = where;
    return moved;
  }

  /** The walls, with one parameter leaning otherwise. */
  int[] leaning(int parameter, int direction) {
    int[] changed = walls.clone();
    changed[parameter] = direction;
    return changed;
  }

  boolean leans() {
    for (int wall : walls) {
      if (wall != 0) {
        return true;
      }
    }
    return false;
  }

  Point orHigher(Point other) {
    return other.height > height ? other : this;
  }
}
