package org.patina.engine.calendar;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.patina.engine.chain.Spread;

/** Weights by place, which are 0 until something is added. Only the stretch in use is stored. */
final class Weights {
  /** What a Fourier transform there and back counts as, for each place and each halving. */
  private static final int BUTTERFLY = 4;

  /** The rounding error of a convolution by transform, as a share of the product of the norms. */
  private static final double NOISE = 1e-15;

  private double[] weights = new double[0];
  private int origin;
  private int first = Integer.MAX_VALUE;
  private int last = -1;

  boolean isEmpty() {
    return last < 0;
  }

  int first() {
    return first;
  }

  int last() {
    return last;
  }

  int width() {
    return isEmpty() ? 0 : last - first + 1;
  }

  double get(int place) {
    return place < first || place > last ? 0 : weights[place - origin];
  }

  void add(int place, double weight) {
    cover(place, place);
    weights[place - origin] += weight;
  }

  /** Adds a multiple of a spread in rising order, put off by {@code shift}, up to a place. */
  void add(Spread spread, int shift, double factor, int to) {
    int entries = spread.size();
    while (entries > 0 && spread.node(entries - 1) > to - shift) {
      entries--;
    }
    if (entries > 0) {
      cover(spread.node(0) + shift, spread.node(entries - 1) + shift);
    }
    for (int entry = 0; entry < entries; entry++) {
      weights[spread.node(entry) + shift - origin] += factor * spread.weight(entry);
    }
  }

  void add(Weights other, double factor) {
    addShifted(other, 0, factor, other.first, other.last);
  }

  void clear() {
    if (!isEmpty()) {
      Arrays.fill(weights, first - origin, last - origin + 1, 0);
    }
    first = Integer.MAX_VALUE;
    last = -1;
  }

  /**
   * One term of a convolution: the sum of this at i times {@code other} at {@code place} - i.
   *
   * @param from the first i
   * @param stride from one i to the next
   */
  double convolvedAt(Weights other, int place, int from, int stride) {
    if (other.isEmpty()) {
      return 0;
    }
    int at = from - origin;
    int end = Math.min(last, place - other.first) - origin;
    int mirror = place - origin - other.origin;
    int unused = place - other.last - from;
    at += unused > 0 ? (unused + stride - 1) / stride * stride : 0;
    double[] own = weights;
    double[] theirs = other.weights;
    // Separate sums, so that no addition waits for the one before it.
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    if (stride == 1) {
      for (; at < end - 2; at += 4) {
        sum0 += own[at] * theirs[mirror - at];
        sum1 += own[at + 1] * theirs[mirror - at - 1];
        sum2 += own[at + 2] * theirs[mirror - at - 2];
        sum3 += own[at + 3] * theirs[mirror - at - 3];
      }
    }
    for (; at <= end; at += stride) {
      sum0 += own[at] * theirs[mirror - at];
    }
    return sum0 + sum1 + sum2 + sum3;
  }

  /**
   * Adds the convolution of two series, between two places inclusive.
   *
   * @param sparse the one that has fewer weights
   */
  void addConvolution(Weights sparse, Weights other, int from, int to, Budget budget) {
    if (sparse.isEmpty() || other.isEmpty()) {
      return;
    }
    var shifts = new Stretch(sparse, from - other.last, to - other.first);
    var shifted = new Stretch(other, from - sparse.last, to - sparse.first);
    if (shifts.size() <= 0 || shifted.size() <= 0) {
      return;
    }
    long direct = shifts.size() + shifts.used() * Math.min(shifted.size(), to - from + 1L);
    int halvings = Integer.SIZE - Integer.numberOfLeadingZeros(shifts.size() + shifted.size());
    long transformed = ((long) BUTTERFLY * halvings) << halvings;
    budget.spend(Math.min(direct, transformed));
    if (transformed < direct) {
      addByTransform(shifts, shifted, 1 << halvings, from, to);
      return;
    }
    for (int shift = shifts.from(); shift <= shifts.to(); shift++) {
      if (sparse.get(shift) != 0) {
        addShifted(other, shift, sparse.get(shift), from, to);
      }
    }
  }

  /**
   * The imaginary part of the square of a + ib is twice their product: one transform serves both.
   */
  private void addByTransform(Stretch one, Stretch other, int size, int from, int to) {
    double[][] data = new double[2][size];
    double scale = one.normalised(data[0]) * other.normalised(data[1]);
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
    for (int at = 0; at < size; at++) {
      double real = data[0][at];
      double imaginary = data[1][at];
      data[0][at] = (real * real - imaginary * imaginary) / 2;
      data[1][at] = real * imaginary;
    }
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
    int start = one.from() + other.from();
    int end = Math.min(to, one.to() + other.to());
    for (int place = Math.max(from, start); place <= end; place++) {
      if (data[1][place - start] > NOISE) {
        add(place, scale * data[1][place - start]);
      }
    }
  }

  private void addShifted(Weights other, int shift, double factor, int from, int to) {
    int start = Math.max(from, other.first + shift);
    int end = Math.min(to, other.last + shift);
    if (start <= end) {
      cover(start, end);
      double[] own = weights;
      double[] theirs = other.weights;
      int offset = origin - shift - other.origin;
      for (int at = start - origin; at <= end - origin; at++) {
        own[at] += factor * theirs[at + offset];
      }
    }
  }

  private void cover(int from, int to) {
    if (from < origin || to >= origin + weights.length) {
      makeRoom(Math.min(first, from), Math.max(last, to));
    }
    first = Math.min(first, from);
    last = Math.max(last, to);
  }

  private void makeRoom(int from, int to) {
    int spare = (to - from) / 2 + 2;
    int start = from < first ? Math.max(0, from - spare) : from;
    double[] wider = new double[to + spare - start + 1];
    if (!isEmpty()) {
      System.arraycopy(weights, first - origin, wider, first - start, width());
    }
    weights = wider;
    origin = start;
  }

  /** The part of a series that lies between two places inclusive. */
  private record Stretch(Weights whole, int from, int to) {
    Stretch {
      from = Math.max(from, whole.first);
      to = Math.min(to, whole.last);
    }

    int size() {
      return to - from + 1;
    }

    long used() {
      long used = 0;
      for (int place = from; place <= to; place++) {
        used += whole.get(place) == 0 ? 0 : 1;
      }
      return used;
    }

    /** Copies it at norm 1, and returns the norm that it had. */
    double normalised(double[] copy) {
      double squares = Double.MIN_NORMAL;
      for (int at = 0; at < size(); at++) {
        copy[at] = whole.get(from + at);
        squares += copy[at] * copy[at];
      }
      double norm = Math.sqrt(squares);
      for (int at = 0; at < size(); at++) {
        copy[at] /= norm;
      }
      return norm;
    }
  }
}
