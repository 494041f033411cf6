package org.patina.fit.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thread's way through runs of legs: forward with the chances, and back with derivatives. */
final class Walk {
  /** Legs held at once. A longer run is gone through again, block by block, on the way back. */
  private static final int BLOCK = 512;

  private static final double LOG_TINY = Math.log(Logs.TINY);

  private final Course course;
  private final int size;
  private final List<Passage> route = new ArrayList<>();
  private final List<double[]> blockStarts = new ArrayList<>();

  /** The chances before each passage, and what each passage's result was multiplied by. */
  private double[][] way;

  private double[] factors = new double[0];
  private double[] after;
  private double[] before;
  private @Nullable Slopes scrap;

  Walk(Course course) {
    this.course = course;
    size = course.graph.size;
    way = new double[1][size];
    after = new double[size];
    before = new double[size];
  }

  /**
   * The log-likelihood of one run. Its derivatives, so many {@code times}, go to any {@code
   * slopes}.
   *
   * @return NaN, and nothing is added, if underflow may have spoilt it: then use {@link #inLogs}
   */
  double along(int first, int length, int times, @Nullable Slopes slopes) {
    int end = first + length;
    for (int state = 0; state < size; state++) {
      way[0][state] = state == course.legs.startState(first) ? 1 : 0;
    }
    blockStarts.clear();
    double log = 0;
    for (int block = first; block < end; block += BLOCK) {
      if (block > first) {
        System.arraycopy(way[route.size()], 0, way[0], 0, size);
      }
      if (length > BLOCK) {
        blockStarts.add(way[0].clone());
      }
      log += forward(block, Math.min(end, block + BLOCK));
      if (Double.isNaN(log)) {
        return log;
      }
    }
    if (log < LOG_TINY) {
      // A state whose chance underflowed may explain the later visits best after all. It then has
      // a huge derivative, which a trial of the way back shows.
      scrap = scrap != null ? scrap : new Slopes(course.tape, new double[course.inputs()]);
      if (!backward(first, end, 1, scrap, true)) {
        return Double.NaN;
      }
    }
    if (slopes != null) {
      backward(first, end, times, slopes, false);
    }
    return log;
  }

  /** The log-likelihood of one run, however small. For one thread only. */
  static double inLogs(Course course, int first, int length) {
    double[] logs = Logs.surely(course.legs.startState(first), course.graph.size);
    List<Passage> route = new ArrayList<>();
    double log = 0;
    for (int leg = first; leg < first + length; leg++) {
      route.clear();
      course.route(leg, route);
      route.add(course.finding(leg));
      logs = Logs.through(logs, route, course.graph);
      double total = Logs.total(logs);
      if (total == Logs.NEVER) {
        return total;
      }
      for (int state = 0; state < logs.length; state++) {
        logs[state] -= total;
      }
      log += total;
    }
    return log;
  }

  private double forward(int first, int end) {
    route.clear();
    double log = 0;
    double product = 1;
    for (int leg = first; leg < end; leg++) {
      int from = route.size();
      course.route(leg, route);
      route.add(course.finding(leg));
      int count = route.size();
      makeRoom(count);
      for (int at = from; at < count; at++) {
        boolean[] wanted = at == count - 2 ? course.sources(leg) : course.graph.all;
        route.get(at).forward(way[at], way[at + 1], wanted);
        factors[at] = 1;
      }
      double[] chances = way[count];
      double total = 0;
      for (double chance : chances) {
        total += chance;
      }
      if (!(total >= Logs.TINY)) {
        return Double.NaN;
      }
      double factor = 1 / total;
      factors[count - 1] = factor;
      for (int state = 0; state < size; state++) {
        chances[state] *= factor;
      }
      product *= total;
      if (product < 1e-100) {
        log += Math.log(product);
        product = 1;
      }
    }
    return log + Math.log(product);
  }

  /** Returns false if this is a {@code trial} and a derivative is huge. */
  private boolean backward(int first, int end, double weight, Slopes slopes, boolean trial) {
    for (int state = 0; state < size; state++) {
      after[state] = weight;
    }
    for (int block = (end - first - 1) / BLOCK; block >= 0; block--) {
      if (!blockStarts.isEmpty()) {
        System.arraycopy(blockStarts.get(block), 0, way[0], 0, size);
        forward(first + block * BLOCK, Math.min(end, first + (block + 1) * BLOCK));
      }
      for (int at = route.size() - 1; at >= 0; at--) {
        for (int state = 0; state < size && factors[at] != 1; state++) {
          after[state] *= factors[at];
          if (trial && !(after[state] * Logs.TINY < 1)) {
            return false;
          }
        }
        if (at == 0 && block == 0) {
          route.get(at).backwardToStart(way[at], after, before, slopes);
        } else {
          route.get(at).backward(way[at], after, before, slopes);
        }
        double[] spare = after;
        after = before;
        before = spare;
      }
    }
    return true;
  }

  private void makeRoom(int passages) {
    if (passages >= way.length) {
      int old = way.length;
      way = Arrays.copyOf(way, 2 * passages);
      factors = Arrays.copyOf(factors, way.length);
      for (int at = old; at < way.length; at++) {
        way[at] = new double[size];
      }
    }
  }
}
