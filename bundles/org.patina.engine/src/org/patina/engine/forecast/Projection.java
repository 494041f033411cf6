package org.patina.engine.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Figures at the end of each period: the running total of each {@link Item} and of its present
 * value, the chance of being stopped, and that of running in each of the {@link Conditions}.
 */
public final class Projection {
  /** The columns before this one are running totals, and the others chances. */
  public static final int STOPPED = Item.SPEND.presentColumn() + 1;

  public static final int FIRST_CONDITION = STOPPED + 1;

  private final double[][] rows;

  /** Takes over one row for each period. */
  public Projection(double[][] rows) {
    this.rows = rows;
  }

  public int periods() {
    return rows.length;
  }

  public int conditions() {
    return rows[0].length - FIRST_CONDITION;
  }

  /** From now to the period's end. */
  public double total(Item item, int period) {
    return rows[period][item.column()];
  }

  /** Within the period. */
  public double in(Item item, int period) {
    return gain(item.column(), period);
  }

  /** The present value of a cost, from now to the period's end. */
  public double presentTotal(Item cost, int period) {
    return rows[period][cost.presentColumn()];
  }

  /** The present value of a cost within the period. */
  public double presentIn(Item cost, int period) {
    return gain(cost.presentColumn(), period);
  }

  public double stopped(int period) {
    return rows[period][STOPPED];
  }

  public double chance(int condition, int period) {
    return rows[period][FIRST_CONDITION + condition];
  }

  /** The largest size of an item's running total. */
  public double most(Item item) {
    return most(item.column(), item.column() + 1);
  }

  /** The largest running total of any count. */
  public double mostCount() {
    return most(0, Item.COUNTS.size());
  }

  /** The largest running total of any cost, or of their sum. */
  public double mostCost() {
    return most(Item.COUNTS.size(), STOPPED);
  }

  public double mostChance() {
    return most(STOPPED, rows[0].length);
  }

  /** Only the ends of every so many periods. */
  public Projection every(int periods) {
    return new Projection(
        IntStream.rangeClosed(1, rows.length / periods)
            .mapToObj(at -> rows[at * periods - 1])
            .toArray(double[][]::new));
  }

  /** The running totals, with no chances. */
  public Projection totalsAlone() {
    return new Projection(
        Arrays.stream(rows)
            .map(row -> Arrays.copyOf(Arrays.copyOf(row, STOPPED), FIRST_CONDITION))
            .toArray(double[][]::new));
  }

  /** How far each figure lies from that of another. */
  public Projection gapTo(Projection other) {
    double[][] gaps = new double[rows.length][rows[0].length];
    for (int period = 0; period < rows.length; period++) {
      for (int column = 0; column < gaps[period].length; column++) {
        gaps[period][column] = Math.abs(rows[period][column] - other.rows[period][column]);
      }
    }
    return new Projection(gaps);
  }

  private double most(int from, int to) {
    double most = 0;
    for (double[] row : rows) {
      for (int column = from; column < to; column++) {
        most = Math.max(most, Math.abs(row[column]));
      }
    }
    return most;
  }

  private double gain(int column, int period) {
    double gain = rows[period][column] - (period == 0 ? 0 : rows[period - 1][column]);
    // What is left of subtracting equal totals is rounding, and may even be negative.
    return Math.abs(gain) <= 1e-12 * Math.abs(rows[period][column]) ? 0 : gain;
  }
}
