package org.patina.engine.propagation;

import java.util.ArrayList;
import java.util.List;
import org.patina.engine.forecast.Periods;

/**
 * Cells of time, each of which holds its end but not its start. The ends of periods and the dates
 * of a calendar timer are edges. A cell of no width holds time 0, and one follows each date for
 * what the timer sets off.
 */
final class Cells {
  private static final int MOST_DATES = 20_000;

  private final double[] ends;
  private final int[] dateCells;
  private final int[] buckets;
  private final double width;

  /**
   * The {@code period} of the calendar may be infinite. Cells go on for {@code overrun} past the
   * end.
   */
  Cells(Periods periods, double width, double firstDate, double period, double overrun) {
    this.width = width;
    if (periods.until() / period > MOST_DATES) {
      throw new OutOfReach();
    }
    List<Double> edges = new ArrayList<>(List.of(0.0));
    List<Integer> dates = new ArrayList<>();
    for (int next = 0; next < periods.count(); ) {
      double from = edges.get(edges.size() - 1);
      double date = Double.isInfinite(period) ? period : firstDate + dates.size() * period;
      boolean endsPeriod = periods.end(next) <= date + periods.slack();
      double to = endsPeriod ? periods.end(next++) : date;
      int parts = (int) Math.max(1, Math.ceil((to - from) / width - 1e-6));
      for (int part = 1; part <= parts; part++) {
        edges.add(part == parts ? to : from + (to - from) * part / parts);
      }
      if (date <= to + periods.slack()) {
        dates.add(edges.size() - 1);
        edges.add(to);
      }
    }
    for (int more = 0; more * width < overrun; more++) {
      edges.add(periods.until() + (more + 1) * width);
    }
    ends = edges.stream().mapToDouble(it -> it).toArray();
    dateCells = new int[ends.length];
    int date = 0;
    for (int cell = 0; cell < ends.length; cell++) {
      date += date < dates.size() && dates.get(date) < cell ? 1 : 0;
      dateCells[cell] = date < dates.size() ? dates.get(date) : ends.length;
    }
    buckets = new int[(int) (periods.until() / width) + 2];
    int cell = 0;
    for (int bucket = 0; bucket < buckets.length; bucket++) {
      while (cell < ends.length && ends[cell] < (bucket - 1e-6) * width) {
        cell++;
      }
      buckets[bucket] = cell;
    }
  }

  int count() {
    return ends.length;
  }

  double start(int cell) {
    return ends[Math.max(0, cell - 1)];
  }

  double end(int cell) {
    return ends[cell];
  }

  /** The cell that ends on the next date; {@link #count} if there is none. */
  int nextDate(int cell) {
    return dateCells[cell];
  }

  /**
   * The cell that holds a time, but none before {@code first}; {@link #count} if it is too late.
   */
  int holding(double time, int first) {
    int cell =
        Math.max(first, buckets[(int) Math.max(0, Math.min(buckets.length - 1, time / width))]);
    while (cell < ends.length && ends[cell] < time) {
      cell++;
    }
    return cell;
  }
}
