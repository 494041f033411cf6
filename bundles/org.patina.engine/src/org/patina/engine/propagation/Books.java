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
    reading = new double[Projection.FIRST_CONDITION + conditions];
    open = new double[periods.count()][reading.length];
    closed = new double[periods.count()][Projection.STOPPED];
  }

  /** Enters a step that begins at some time, and is over by {@code cut} at the latest. */
  void enter(Profile profile, Lump start, double cut) {
    double half = start.half() < 1e3 * periods.slack() ? 0 : start.half();
    double time = start.time() - (half == 0 ? periods.slack() : 0);
    double weight =
        discount.at(start.time() - half) * (half == 0 ? 1 : discount.over(2 * half) / (2 * half));
    int over = periods.holding(Math.min(cut, start.time() + half + profile.length()));
    int first = periods.holding(start.time() - half);
    budget.spend((1L + over - first) * (1 + profile.columns().length / 6));
    for (int period = first; period < over; period++) {
      profile.read(periods.end(period) - time, half, reading);
      add(profile.columns(), open[period], start.chance(), weight);
    }
    if (over < periods.count()) {
      profile.read(Math.min(cut - time, profile.length() + half), half, reading);
      add(profile.columns(), closed[over], start.chance(), weight);
    }
  }

  private void add(int[] columns, double[] row, double chance, double weight) {
    for (int at = 0; at < columns.length && columns[at] < row.length; at++) {
      boolean present = columns[at] > Item.SPEND.column() && columns[at] < Projection.STOPPED;
      row[columns[at]] += (present ? chance * weight : chance) * reading[at];
    }
  }

  /** The figures for so many components. */
  Projection close(double components) {
    double[] sums = new double[Projection.STOPPED];
    for (int period = 0; period < open.length; period++) {
      double[] row = open[period];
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
