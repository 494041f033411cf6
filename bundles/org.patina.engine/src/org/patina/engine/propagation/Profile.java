package org.patina.engine.propagation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Projection;

/**
 * The figures of one step of a policy against the time since it began, in the columns of a {@link
 * Projection}. Each is a broken line that may jump.
 */
final class Profile {
  private final double[] knots;
  private final int[] columns;

  /** For each knot and then each column: the value just before it, at it, and the area up to it. */
  private final double[] before;

  private final double[] values;
  private final double[] areas;

  private @Nullable Profile premature;
  private double step;

  private Profile(double[] knots, int[] columns, double[] rises, double[] jumps) {
    this.knots = knots;
    this.columns = columns;
    before = rises;
    values = jumps;
    areas = new double[jumps.length];
    int width = columns.length;
    for (int at = width; at < jumps.length; at++) {
      before[at] += values[at - width];
      values[at] += before[at];
      areas[at] =
          areas[at - width]
              + (values[at - width] + before[at]) / 2 * (knots[at / width] - knots[at / width - 1]);
    }
  }

  /** Sets what to add within a step that a date cuts short: such a step ends in no failure. */
  Profile lessIfCut(Profile correction, double stepLength) {
    premature = correction.columns.length == 0 ? null : correction;
    step = stepLength;
    return this;
  }

  /** What to add at a time, if a date cuts the run short at {@code cut}. */
  @Nullable Profile correction(double time, double cut) {
    return premature != null && Math.floor(time / step + 1e-9) == Math.floor(cut / step + 1e-9)
        ? premature
        : null;
  }

  /** The time after which nothing changes. */
  double length() {
    return knots[knots.length - 1];
  }

  /** Adds the counts and costs up to a time, times a factor, to a row of running totals. */
  void addTotals(double time, double slack, double factor, double[] row) {
    double[] reading = new double[columns.length];
    add(time, slack, false, factor, reading);
    for (int at = 0; at < columns.length && columns[at] < Projection.STOPPED; at++) {
      row[columns[at]] += reading[at];
    }
  }

  /** The sum of the costs in such a row, or of their present values. */
  static double spend(double[] row, boolean present) {
    double sum = 0;
    for (Item cost : Item.COSTS) {
      sum += row[present ? cost.presentColumn() : cost.column()];
    }
    return sum;
  }

  /** All that the step costs, or its present value. */
  double spend(boolean present) {
    double[] row = new double[Projection.STOPPED];
    addTotals(length(), 0, 1, row);
    return spend(row, present);
  }

  int[] columns() {
    return columns;
  }

  /**
   * Puts the mean of each column over a stretch of times into {@code means}; at one time if {@code
   * half} is 0.
   */
  void read(double time, double half, double slack, double[] means) {
    Arrays.fill(means, 0, columns.length, 0);
    if (half == 0 || time - half >= length()) {
      add(time, slack, false, 1, means);
    } else {
      add(time + half, 0, true, 0.5 / half, means);
      add(time - half, 0, true, -0.5 / half, means);
    }
  }

  /** A knot that lies no more than {@code slack} ahead has been reached. */
  private void add(double time, double slack, boolean area, double factor, double[] sums) {
    int found = Arrays.binarySearch(knots, time + slack);
    int knot = found >= 0 ? found : -found - 2;
    if (knot < 0) {
      return;
    }
    int width = columns.length;
    boolean last = knot == knots.length - 1;
    double past = Math.max(0, time - knots[knot]);
    double share = last ? 0 : past / (knots[knot + 1] - knots[knot]);
    for (int column = 0; column < width; column++) {
      int at = knot * width + column;
      double rise = last ? 0 : (before[at + width] - values[at]) * share;
      sums[column] +=
          factor * (area ? areas[at] + (values[at] + rise / 2) * past : values[at] + rise);
    }
  }

  /** Collects amounts, each at a moment or spread evenly over a stretch. */
  static final class Builder {
    private static final int MOST_PARTS = 256;

    private final Discount discount;
    private final Budget budget;
    private int[] columns = new int[8];

    /** The amount, start and end of each. */
    private double[] pieces = new double[24];

    private int size;

    Builder(Discount discount, Budget budget) {
      this.discount = discount;
      this.budget = budget;
    }

    void add(int column, double amount, double from, double to) {
      if (amount == 0) {
        return;
      }
      if (size == columns.length) {
        columns = Arrays.copyOf(columns, 2 * size);
        pieces = Arrays.copyOf(pieces, 6 * size);
      }
      columns[size] = column;
      pieces[3 * size] = amount;
      pieces[3 * size + 1] = from > 0 ? from : 0;
      pieces[3 * size + 2] = to > 0 ? to : 0;
      size++;
      budget.spend(2);
    }

    /** Into how many parts to cut a stretch, for its present value to be nearly even in each. */
    int partsFor(double length, double tolerance) {
      return length <= 0
          ? 0
          : 1 + (int) Math.min(MOST_PARTS, Math.sqrt(discount.force() * length / tolerance / 8));
    }

    /** A cost that is paid as it comes. */
    void pay(Item cost, double amount, double from, double to) {
      double mean = to > from ? discount.over(to - from) / (to - from) : 1;
      pay(cost, amount, from, to, discount.at(from) * mean);
    }

    /** A cost that is booked over a stretch but paid at another moment. */
    void prepay(Item cost, double amount, double from, double to, double paidAt) {
      pay(cost, amount, from, to, discount.at(Math.max(0, paidAt)));
    }

    private void pay(Item cost, double amount, double from, double to, double weight) {
      add(cost.column(), amount, from, to);
      add(cost.presentColumn(), discount.applies() ? amount * weight : 0, from, to);
    }

    Profile build() {
      double[] knots = knots();
      int[] used = Arrays.stream(columns, 0, size).distinct().sorted().toArray();
      budget.spend((long) knots.length * used.length);
      double[] rises = new double[knots.length * used.length];
      double[] jumps = new double[rises.length];
      for (int piece = 0; piece < size; piece++) {
        int column = Arrays.binarySearch(used, columns[piece]);
        double amount = pieces[3 * piece];
        double from = pieces[3 * piece + 1];
        double to = pieces[3 * piece + 2];
        int knot = Arrays.binarySearch(knots, from);
        if (to <= from) {
          jumps[knot * used.length + column] += amount;
        }
        for (; knots[knot] < to; knot++) {
          rises[(knot + 1) * used.length + column] +=
              amount * (knots[knot + 1] - knots[knot]) / (to - from);
        }
      }
      return new Profile(knots, used, rises, jumps);
    }

    private double[] knots() {
      double[] times = new double[2 * size + 1];
      int count = 1;
      for (int at = 0; at < 3 * size; at++) {
        if (at % 3 != 0
            && pieces[at] != times[count - 1]
            && (count < 2 || pieces[at] != times[count - 2])) {
          times[count++] = pieces[at];
        }
      }
      Arrays.sort(times, 0, count);
      int kept = 1;
      for (int at = 1; at < count; at++) {
        if (times[at] > times[kept - 1]) {
          times[kept++] = times[at];
        }
      }
      return Arrays.copyOf(times, kept);
    }
  }
}
