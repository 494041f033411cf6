package org.patina.engine.propagation;

import java.util.Arrays;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Projection;

/** Adds up the profiles of all steps, at the end of each period. */
final class Books {
  private final Periods periods;
  private final Discount discount;
  private final Budget budget;

  /** What steps that are under way have come to at each period's end. */
  private final double[][] open;

  /** The totals of the steps that are over by each period's end, and not by the one before. */
  private final double[][] closed;

  private final double[] reading;

  Books(Periods periods, int conditions, Discount discount, Budget budget) {
    this.periods = periods;
    this.discount = discount;
    this.budget = budget;
    reading = new double[Projection.FIRST_CONDITION + conditions + 1];
    open = new double[periods.count()][reading.length];
    closed = new double[periods.count()][Projection.STOPPED];
  }

  /** Enters a step that begins at some time, and is over by {@code cut} at the latest. */
  void enter(Profile profile, Lump start, Node.Blur blur, double cut) {
    double early = widened(start.half(), blur.start());
    double late = widened(start.half(), blur.end());
    double time = start.time();
    double weight =
        discount.at(start.time() - early)
            * (early == 0 ? 1 : discount.over(2 * early) / (2 * early));
    int over = periods.holding(Math.min(cut, start.time() + late + profile.length()));
    int first = periods.holding(start.time() - early);
    budget.spend((1L + over - first) * (1 + profile.columns().length / 6));
    for (int period = first; period < over; period++) {
      double elapsed = periods.end(period) - time;
      double half = elapsed + early > profile.length() ? late : early;
      read(profile, new Lump(start.chance(), elapsed, half), cut - time, open[period], weight);
    }
    if (over < periods.count()) {
      double end = Math.min(cut - time, profile.length() + late + periods.slack());
      read(profile, new Lump(start.chance(), end, late), cut - time, closed[over], weight);
    }
  }

  /** Enters a count or a cost that falls wholly in one period. It gets no present value. */
  void enter(int period, int column, double amount) {
    closed[period][column] += amount;
  }

  /** A mean over a very short stretch would lose its digits. */
  private double widened(double half, double blur) {
    double wider = blur == 0 ? half : Math.hypot(half, blur);
    return wider < 1e3 * periods.slack() ? 0 : wider;
  }

  private void read(Profile profile, Lump elapsed, double cut, double[] row, double weight) {
    profile.read(elapsed.time(), elapsed.half(), periods.slack(), reading);
    add(profile.columns(), row, elapsed.chance(), weight);
    Profile correction = profile.correction(elapsed.time(), cut);
    if (correction != null) {
      read(correction, elapsed, cut, row, weight);
    }
  }

  private void add(int[] columns, double[] row, double chance, double weight) {
    for (int at = 0; at < columns.length && columns[at] < row.length; at++) {
      boolean present = columns[at] > Item.SPEND.column() && columns[at] < Projection.STOPPED;
      row[columns[at]] += (present ? chance * weight : chance) * reading[at];
    }
  }

  /** What the conditions at the very end cost, under a horizon. Ask before closing. */
  double endCost() {
    return open[open.length - 1][reading.length - 1];
  }

  /** The figures for so many components. */
  Projection close(double components) {
    double[] sums = new double[Projection.STOPPED];
    for (int period = 0; period < open.length; period++) {
      double[] row = Arrays.copyOf(open[period], reading.length - 1);
      open[period] = row;
      for (int column = 0; column < sums.length; column++) {
        sums[column] += closed[period][column];
        row[column] += sums[column];
      }
      for (Item cost : Item.COSTS) {
        row[cost.presentColumn()] = row[discount.applies() ? cost.presentColumn() : cost.column()];
        row[Item.SPEND.column()] += row[cost.column()];
        row[Item.SPEND.presentColumn()] += row[cost.presentColumn()];
      }
      evenOut(row);
      Arrays.setAll(row, column -> components * row[column]);
    }
    return new Projection(open);
  }

  /** A step's end and the next one's start are rounded apart, so the chances miss 1 by a little. */
  private static void evenOut(double[] row) {
    for (int column = Projection.STOPPED; column < row.length; column++) {
      row[column] = row[column] < 1e-13 ? 0 : row[column];
    }
    double running = Arrays.stream(row, Projection.FIRST_CONDITION, row.length).sum();
    double stopped = running < 1e-9 ? 1 : Math.min(1, row[Projection.STOPPED]);
    row[Projection.STOPPED] = stopped;
    for (int column = Projection.FIRST_CONDITION; column < row.length; column++) {
      row[column] *= stopped == 1 ? 0 : (1 - stopped) / running;
    }
  }
}
