package org.patina.engine.forecast;

import java.util.function.LongFunction;
import org.patina.engine.system.Assembly;

/**
 * How a system's figures lie in a {@link Projection}. Its conditions are the states of each part in
 * turn, as shares of that part's units. A system has no inspections, so their two columns hold its
 * stops and their set-up cost.
 */
public final class SystemRows {
  public static final Item STOPS = Item.INSPECTIONS;
  public static final Item SETUP_COST = Item.INSPECTION_COST;

  private SystemRows() {}

  /** The place among the conditions of a part's first state; past the last part, their number. */
  public static int firstCondition(Assembly assembly, int part) {
    return assembly.parts().stream()
        .limit(part)
        .mapToInt(it -> it.blueprint().wearing().conditions())
        .sum();
  }

  public static int columns(Assembly assembly) {
    return Projection.FIRST_CONDITION + firstCondition(assembly, assembly.parts().size());
  }

  /** The last step whose actions fall at or before a moment. */
  public static long stepAt(double moment, Periods periods, double step) {
    return (long) Math.floor((moment + periods.slack()) / step);
  }

  /**
   * The row at each period's end. One that ends within a step gets its share of that step's running
   * cost, and the states and counts of the step's start.
   *
   * @param rowAt gives a new row for moment 2k, when the states are found at step k, and for moment
   *     2k + 1, after that step's actions. It is asked for later moments only.
   */
  public static double[][] byPeriod(Periods periods, double step, LongFunction<double[]> rowAt) {
    double[][] rows = new double[periods.count()][];
    double[] acted = {};
    double[] found = {};
    long current = -1;
    for (int period = 0; period < rows.length; period++) {
      long last = stepAt(periods.end(period), periods, step);
      double rest = periods.end(period) - last * step;
      if (last != current) {
        current = last;
        acted = rowAt.apply(2 * last + 1);
        found = new double[0];
      }
      rows[period] = acted.clone();
      if (rest > periods.slack()) {
        found = found.length == 0 ? rowAt.apply(2 * last + 2) : found;
        for (int column = Item.COUNTS.size(); column < Projection.STOPPED; column++) {
          rows[period][column] += rest / step * (found[column] - acted[column]);
        }
      }
    }
    return rows;
  }
}
