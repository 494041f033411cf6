package org.patina.engine.level;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The gamma wear added by a moment that is drawn from a stretch of time. It gives the time spent in
 * each cell in one pass, where the moments one by one would need a pass each.
 *
 * <p>Its partial means are tabulated by Chebyshev series, in pieces that halve toward 0, where the
 * law is singular, and are about a standard deviation wide further out.
 */
final class Blend extends Increment {
  /** On such pieces, the series is then good to about 1 in 10^13. */
  private static final int TERMS = 16;

  /** Below this many jumps' worth of wear, distances are too few to be worth a table. */
  private static final int SMALLEST_POWER = -24;

  private static final double[][] COSINES = cosines();

  /** An increment, and the discounted time that it stands for. */
  record Part(Increment added, double time) {}

  private final List<Part> parts;
  private final double time;
  private final double jump;
  private final Map<Integer, double[]> pieces = new HashMap<>();

  /** Blends increments whose gamma laws have the scale {@code jump}. */
  Blend(List<Part> parts, double jump) {
    super(mean(parts, Increment::mean));
    this.parts = parts;
    this.jump = jump;
    time = parts.stream().mapToDouble(Part::time).sum();
  }

  /** The discounted length of the stretch. */
  double time() {
    return time;
  }

  @Override
  double tail(double distance, boolean upper) {
    return mean(parts, it -> it.tail(distance, upper));
  }

  @Override
  double gap(double distance) {
    if (distance <= 0) {
      return 0;
    }
    double jumps = distance / jump;
    int piece = jumps < 1 ? Math.getExponent(jumps) : (int) (2 * Math.sqrt(jumps)) - 2;
    double excess =
        piece < SMALLEST_POWER ? mean(parts, it -> it.excess(distance)) : read(piece, jumps);
    return Math.max(0, excess - Math.max(0, mean() - distance));
  }

  /** Clenshaw's recurrence. */
  private double read(int piece, double jumps) {
    double[] series = pieces.computeIfAbsent(piece, this::series);
    double place = 2 * (jumps - start(piece)) / (start(piece + 1) - start(piece)) - 1;
    double last = 0;
    double before = 0;
    for (int term = TERMS - 1; term > 0; term--) {
      double next = series[term] + 2 * place * last - before;
      before = last;
      last = next;
    }
    return series[0] / 2 + place * last - before;
  }

  private double[] series(int piece) {
    double[] values = new double[TERMS];
    for (int node = 0; node < TERMS; node++) {
      double distance =
          jump * (start(piece) + (start(piece + 1) - start(piece)) * (1 + COSINES[1][node]) / 2);
      values[node] = mean(parts, it -> it.excess(distance));
    }
    double[] series = new double[TERMS];
    Arrays.setAll(series, term -> 2 * Cells.dot(values, COSINES[term], 0) / TERMS);
    return series;
  }

  private static double start(int piece) {
    return piece < 0 ? Math.scalb(1.0, piece) : (piece + 2.0) * (piece + 2.0) / 4;
  }

  private static double mean(List<Part> parts, ToDoubleFunction<Increment> figure) {
    double sum = 0;
    double time = 0;
    for (Part part : parts) {
      sum += part.time() * figure.applyAsDouble(part.added());
      time += part.time();
    }
    return sum / time;
  }

  private static double[][] cosines() {
    double[][] cosines = new double[TERMS][TERMS];
    for (int term = 0; term < TERMS; term++) {
      for (int node = 0; node < TERMS; node++) {
        cosines[term][node] = Math.cos(Math.PI * term * (node + 0.5) / TERMS);
      }
    }
    return cosines;
  }
}
