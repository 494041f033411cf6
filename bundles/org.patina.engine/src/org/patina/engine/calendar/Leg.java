package org.patina.engine.calendar;

import java.util.Arrays;
import org.patina.engine.chain.Spread;

/** One way from a start to another, with its weight for each cell of running in between. */
final class Leg {
  private final int target;
  private final boolean atStepEnd;
  private final Spread lags;
  private final Spread lagsIfLate;
  private final int first;
  private double[] weights = new double[1];
  private int size;

  /**
   * Begins a leg at its {@code first} cell.
   *
   * @param target the number of the start that it leads to
   * @param atStepEnd whether it leaves after that many cells, rather than within the next one
   * @param lagsIfLate for a run that began just after the end of a cell
   */
  Leg(int target, boolean atStepEnd, Spread lags, Spread lagsIfLate, int first) {
    this.target = target;
    this.atStepEnd = atStepEnd;
    this.lags = lags;
    this.lagsIfLate = lagsIfLate;
    this.first = first;
  }

  void add(int cells, double weight) {
    size = cells - first + 1;
    if (size > weights.length) {
      weights = Arrays.copyOf(weights, 2 * size);
    }
    weights[size - 1] += weight;
  }

  int target() {
    return target;
  }

  boolean atStepEnd() {
    return atStepEnd;
  }

  Spread lags(int side) {
    return side == 0 ? lags : lagsIfLate;
  }

  int first() {
    return first;
  }

  int last() {
    return first + size - 1;
  }

  double weight(int cells) {
    return weights[cells - first];
  }

  /**
   * The weight that leaves at cell {@code now}, of the runs that began in earlier cells: the
   * convolution in equation 21 of Pricopie et al.
   *
   * @param stride the cells between two of this leg's weights
   */
  double leaving(double[] begun, int now, int stride) {
    int end = Math.min(now, last()) - first;
    int from = now - first;
    int at = first == 0 ? stride : 0;
    // Separate sums, so that no addition waits for the one before it.
    double even = 0;
    double odd = 0;
    if (stride == 1) {
      for (; at < end; at += 2) {
        even += weights[at] * begun[from - at];
        odd += weights[at + 1] * begun[from - at - 1];
      }
    }
    for (; at <= end; at += stride) {
      even += weights[at] * begun[from - at];
    }
    return even + odd;
  }
}
