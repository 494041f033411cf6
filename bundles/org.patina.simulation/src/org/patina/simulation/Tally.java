package org.patina.simulation;

import org.patina.engine.forecast.Forecast;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Projection;

/** The means of a forecast's figures over many histories, with their 99% margins. */
final class Tally {
  static final double SCORE_99 = 2.576;

  /** An event that was never seen may still be due so often in a sample, at 99%. */
  private static final double UNSEEN = 5.3;

  private final Periods periods;
  private final double[][] means;
  private final double[][] squares;
  private double dearest;
  private int size;

  Tally(Periods periods, int columns) {
    this.periods = periods;
    means = new double[periods.count()][columns];
    squares = new double[periods.count()][columns];
  }

  /** The margin of a mean, from the squared gaps to it and what a rare event might add. */
  static double margin(double squares, double stake, int size) {
    return (SCORE_99 * Math.sqrt(squares) + UNSEEN * stake) / size;
  }

  int size() {
    return size;
  }

  /** Adds one history, in the rows of a {@link Projection}. */
  void add(double[][] rows) {
    size++;
    double spent = 0;
    for (int period = 0; period < rows.length; period++) {
      dearest = Math.max(dearest, Math.abs(rows[period][Item.SPEND.column()] - spent));
      spent = rows[period][Item.SPEND.column()];
      for (int column = 0; column < rows[period].length; column++) {
        double value = rows[period][column];
        double gap = value - means[period][column];
        means[period][column] += gap / size;
        squares[period][column] += gap * (value - means[period][column]);
      }
    }
  }

  Forecast forecast() {
    double[][] margins = new double[squares.length][squares[0].length];
    for (int period = 0; period < margins.length; period++) {
      for (int column = 0; column < margins[period].length; column++) {
        boolean money = column >= Item.COUNTS.size() && column < Projection.STOPPED;
        margins[period][column] = margin(squares[period][column], money ? dearest : 1, size);
      }
    }
    return new Forecast(periods, new Projection(means), new Projection(margins), size);
  }
}
