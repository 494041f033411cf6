package org.patina.dossier.chart;

/** The least and the greatest of the values that an axis can show. */
final class Extent {
  final Axis axis;
  double low = Double.POSITIVE_INFINITY;
  double high = Double.NEGATIVE_INFINITY;

  Extent(Axis axis) {
    this.axis = axis;
  }

  Extent add(double... values) {
    for (double value : values) {
      if (axis.holds(value)) {
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
    return this;
  }

  boolean isEmpty() {
    return low > high;
  }
}
