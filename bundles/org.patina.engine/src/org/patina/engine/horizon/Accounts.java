package org.patina.engine.horizon;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.chain.Spread;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Passage;
import org.patina.engine.evaluation.Tally;
import org.patina.engine.forecast.Conditions;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Projection;

/** Books a pass period by period, as the rows of a {@link Projection}. */
final class Accounts implements Books {
  private static final Map<Tally, Item> ITEMS = new EnumMap<>(Tally.class);

  static {
    for (Item item : Item.values()) {
      if (item != Item.SPEND && item != Item.FAILURES) {
        ITEMS.put(Tally.valueOf(item.name()), item);
      }
    }
  }

  private final Component component;
  private final int[] ends;
  private final int horizon;
  private final int[] shown;
  private final double[][] rows;

  Accounts(Component component, Clock clock, int start, Periods periods) {
    ends =
        IntStream.range(0, periods.count())
            .map(at -> start + clock.points(periods.end(at)))
            .toArray();
    this.component = component;
    horizon = clock.end();
    Wearing wearing = component.blueprint().wearing();
    var conditions = new Conditions(wearing);
    shown = new int[component.conditions().size()];
    for (int at = 0; at < shown.length; at++) {
      shown[at] =
          wearing instanceof Wearing.Wear wear && !wear.isGraded()
              ? conditions.of(
                  component.conditions().get(at).failed() ? 1 : 0,
                  wear.scale().wearOf(component.deterioration().level(at)))
              : component.uncounted(at);
    }
    rows = new double[ends.length][Projection.FIRST_CONDITION + conditions.count()];
  }

  /**
   * Running totals and chances from these books, and present values from those of a discounted
   * pass.
   */
  Projection close(Accounts present) {
    double[][] totals = new double[rows.length][];
    for (int period = 0; period < rows.length; period++) {
      double[] row = rows[period].clone();
      for (Item cost : Item.COSTS) {
        row[cost.presentColumn()] = present.rows[period][cost.column()];
        row[Item.SPEND.column()] += row[cost.column()];
        row[Item.SPEND.presentColumn()] += row[cost.presentColumn()];
      }
      for (int column = 0; period > 0 && column < Projection.STOPPED; column++) {
        row[column] += totals[period - 1][column];
      }
      totals[period] = row;
    }
    return new Projection(totals);
  }

  /** The largest of each figure. */
  static Projection largest(List<Projection> all) {
    Projection first = all.get(0);
    double[][] rows = new double[first.periods()][Projection.FIRST_CONDITION + first.conditions()];
    for (Projection one : all) {
      for (int period = 0; period < rows.length; period++) {
        double[] row = rows[period];
        for (Item item : Item.values()) {
          raise(row, item.column(), one.total(item, period));
          if (!Item.COUNTS.contains(item)) {
            raise(row, item.presentColumn(), one.presentTotal(item, period));
          }
        }
        raise(row, Projection.STOPPED, one.stopped(period));
        for (int condition = 0; condition < one.conditions(); condition++) {
          raise(row, Projection.FIRST_CONDITION + condition, one.chance(condition, period));
        }
      }
    }
    return new Projection(rows);
  }

  private static void raise(double[] row, int column, double figure) {
    row[column] = Math.max(row[column], figure);
  }

  @Override
  public void count(int point, Tally tally, double amount) {
    Item item = ITEMS.get(tally);
    int period = holding(point);
    if (item != null && period < rows.length) {
      rows[period][item.column()] += amount;
    }
  }

  @Override
  public void end(Spread conditions, double weight, boolean stopped) {
    if (ends[ends.length - 1] == horizon && stopped) {
      stopped(horizon, weight);
    } else if (ends[ends.length - 1] == horizon) {
      running(horizon, conditions, weight);
    }
  }

  @Override
  public int stocktaking(int point) {
    int period = holding(point);
    return period < ends.length ? ends[period] : Integer.MAX_VALUE;
  }

  @Override
  public void running(int point, Spread conditions, double weight) {
    double[] row = rows[holding(point)];
    for (int entry = 0; entry < conditions.size(); entry++) {
      row[Projection.FIRST_CONDITION + shown[conditions.node(entry)]] +=
          weight * conditions.weight(entry);
    }
  }

  @Override
  public void stopped(int point, double weight) {
    rows[holding(point)][Projection.STOPPED] += weight;
  }

  /** A forecast counts a failure when it happens, not when it is put right. */
  @Override
  public void wore(int point, Passage before, Passage after, double weight) {
    int period = holding(point);
    if (period < rows.length) {
      rows[period][Item.FAILURES.column()] += weight * (failed(after) - failed(before));
    }
  }

  private double failed(Passage passage) {
    Spread unseen = passage.unseen();
    double failed = passage.shown().total();
    for (int entry = 0; entry < unseen.size(); entry++) {
      failed += component.conditions().get(unseen.node(entry)).failed() ? unseen.weight(entry) : 0;
    }
    return failed;
  }

  private int holding(int point) {
    int found = Arrays.binarySearch(ends, point);
    return found >= 0 ? found : -found - 1;
  }
}
