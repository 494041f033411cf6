package org.patina.engine.calendar;

import org.patina.engine.chain.Spread;

/** One way from a start to another, with its weight for each cell of running in between. */
final class Leg {
  private final int target;
  private final boolean atStepEnd;
  private final Spread lags;
  private final Spread lagsIfLate;
  private final int first;
  private final Weights weights = new Weights();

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
    weights.add(cells, weight);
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
    return weights.last();
  }

  double weight(int cells) {
    return weights.get(cells);
  }

  /**
   * The weight that leaves at cell {@code now}, of the runs that began in earlier cells: the
   * convolution in equation 21 of Pricopie et al.
   *
   * @param stride the cells between two of this leg's weights
   */
  double leaving(Weights begun, int now, int stride) {
    return weights.convolvedAt(begun, now, first == 0 ? stride : first, stride);
  }
}
