package org.patina.simulation;

import java.util.Arrays;

/** A list of numbers that never fall, and that grows at its end. */
final class Series {
  private double[] values = new double[16];
  private int size = 1;

  Series(double first) {
    values[0] = first;
  }

  void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  int size() {
    return size;
  }

  double get(int index) {
    return values[index];
  }

  double last() {
    return values[size - 1];
  }

  /** The index of the first number above this one, or else the size. */
  int firstAbove(double value) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (values[middle] > value) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
