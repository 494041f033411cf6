package org.patina.engine.calendar;

import java.util.Arrays;

/** Weights over time, which are 0 until something is added. */
final class Series {
  private double[] weights = new double[0];
  private boolean empty = true;

  boolean isEmpty() {
    return empty;
  }

  double get(int place) {
    return place < weights.length ? weights[place] : 0;
  }

  void add(int place, double weight) {
    upTo(place)[place] += weight;
    empty = false;
  }

  /** Adds a multiple of {@code other}, put off by {@code shift}, between two places inclusive. */
  void addShifted(Series other, int shift, double factor, int from, int to) {
    double[] own = upTo(to);
    double[] source = other.weights;
    int end = Math.min(to, source.length - 1 + shift);
    for (int place = Math.max(from, shift); place <= end; place++) {
      own[place] += factor * source[place - shift];
    }
    empty = false;
  }

  /** The weights themselves, long enough to hold a place. */
  double[] upTo(int place) {
    if (place >= weights.length) {
      weights = Arrays.copyOf(weights, Math.max(place + 1, weights.length * 3 / 2));
    }
    return weights;
  }
}
