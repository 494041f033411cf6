package org.patina.engine.level;

import java.util.Arrays;

/**
 * The places on a grid of wear. Place 0 is new, each cell follows, and then come the points that
 * stand for wear past failure. Wear is spread evenly over a cell. Wear between two points is shared
 * out so as to keep its mean.
 */
final class Cells {
  /** A cell narrower than this share of the span is a point: its differences would be noise. */
  private static final double NARROW = 1e-6;

  private final double[] edges;
  private final double[] points;

  /**
   * Lays out the places.
   *
   * @param edges rising from 0 to the wear at failure
   * @param points rising from the wear at failure
   */
  Cells(double[] edges, double[] points) {
    this.edges = edges;
    this.points = points;
  }

  int working() {
    return edges.length;
  }

  int failed() {
    return points.length;
  }

  double span() {
    return points[0];
  }

  double low(int place) {
    return place < working() ? edges[Math.max(0, place - 1)] : points[place - working()];
  }

  double high(int place) {
    return place < working() ? edges[place] : low(place);
  }

  double middle(int place) {
    return (low(place) + high(place)) / 2;
  }

  /** The cell that holds some wear, or else the nearest. An edge belongs to the worse cell. */
  int holding(double wear) {
    int found = Arrays.binarySearch(edges, wear);
    return Math.max(1, Math.min(working() - 1, found >= 0 ? found + 1 : -found - 1));
  }

  /** The chance of ending at or above an edge, or else below it. */
  double chance(int from, Increment added, double edge, boolean above) {
    boolean point = high(from) - low(from) < NARROW * span();
    double near = edge - (point ? middle(from) : high(from));
    double far = point ? near : edge - low(from);
    return above ? added.above(near, far) : added.below(near, far);
  }

  /** The chance of each working place. Wear is never seen to go back. */
  double[] reached(int from, Increment added) {
    double[] masses = new double[working()];
    // Each edge's smaller tail, negative above the mean, so that far cells keep their digits.
    double before = 0;
    boolean pastMean = false;
    for (int to = Math.max(1, from); to < working(); to++) {
      boolean above = edges[to] > middle(from) + added.mean();
      double tail = (above ? -1 : 1) * chance(from, added, edges[to], above);
      masses[to] = Math.max(0, (above && !pastMean ? 1 : 0) + tail - before);
      if (above && -tail < 1e-30) {
        break;
      }
      before = tail;
      pastMean = above;
    }
    return masses;
  }

  /** The share of each point among those that end up failed. */
  double[] overshoot(int from, Increment added) {
    double[] shares = new double[failed()];
    double start = middle(from);
    double all = from >= working() ? 1 : failed() == 1 ? 0 : chance(from, added, span(), true);
    if (all < 1e-200) {
      shares[0] = 1;
      return shares;
    }
    double left = 1;
    int point = Math.max(0, from - working());
    for (; point < failed() - 1 && left > 1e-15; point++) {
      double further = added.above(points[point] - start, points[point + 1] - start) / all;
      shares[point] = Math.max(0, left - further);
      left -= shares[point];
    }
    shares[point] = left;
    return shares;
  }

  /** The mean wear past failure among those that end up failed. */
  double meanOvershoot(int from, Increment added) {
    double all = from >= working() ? 1 : chance(from, added, span(), true);
    return all < 1e-200 ? 0 : added.excess(span() - middle(from)) / all;
  }

  static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  static double dot(double[] one, double[] other, int offset) {
    double sum = 0;
    for (int at = 0; at < one.length; at++) {
      sum += one[at] * other[offset + at];
    }
    return sum;
  }

  static void addTo(double[] sums, double[] values, double weight) {
    for (int at = 0; at < sums.length; at++) {
      sums[at] += weight * values[at];
    }
  }

  /** The same proportions with another total; all in the first place if there are none. */
  static double[] scaledTo(double total, double[] values) {
    double[] scaled = new double[values.length];
    double sum = sum(values);
    if (sum > 1e-280) {
      addTo(scaled, values, total / sum);
    } else {
      scaled[0] = total;
    }
    return scaled;
  }
}
