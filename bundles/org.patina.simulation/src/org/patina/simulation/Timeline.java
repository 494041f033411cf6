package org.patina.simulation;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.forecast.Conditions;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Projection;

/** Books one history by period, once it has been opened. What lies before time 0 is left out. */
final class Timeline {
  private final Blueprint blueprint;
  private final Conditions conditions;
  private final Specimen specimen;
  private final Ledger ledger;
  private final Dice dice;
  private @Nullable Periods periods;
  private double[][] rows = {};
  private double replaced = Double.POSITIVE_INFINITY;

  Timeline(Blueprint blueprint, Specimen specimen, Ledger ledger, Dice dice) {
    this.blueprint = blueprint;
    this.specimen = specimen;
    this.ledger = ledger;
    this.dice = dice;
    conditions = new Conditions(blueprint.wearing());
  }

  void open(Periods wanted) {
    periods = wanted;
    rows = new double[wanted.count()][Projection.FIRST_CONDITION + conditions.count()];
  }

  void clear() {
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
    replaced = Double.POSITIVE_INFINITY;
  }

  boolean isOpen() {
    return periods != null;
  }

  /** In the columns of a {@link Projection}, but with each period's own amounts. */
  double[][] rows() {
    return rows;
  }

  /** When the first replacement started; infinite if none has. */
  double replaced() {
    return replaced;
  }

  /** Books a count or a cost at this moment. */
  void add(Item item, double amount) {
    if (periods != null && (item != Item.FAILURES || now() > periods.slack())) {
      book(item, amount, periods.holding(now()), now());
      replaced = item == Item.REPLACEMENTS ? Math.min(replaced, now()) : replaced;
    }
  }

  /**
   * Books a cost over the time to come. It is read at one random moment in each period, which has
   * no bias.
   *
   * @param rate by the time from now
   * @param step if above 0, each step is read and paid for at its start
   */
  void spread(Item cost, DoubleUnaryOperator rate, double length, double step) {
    if (periods == null) {
      return;
    }
    for (int period = periods.holding(now());
        period < rows.length && periods.start(period) < now() + length;
        period++) {
      double from = Math.max(0, periods.start(period) - now());
      double share = Math.min(length, periods.end(period) - now()) - from;
      if (share > 0) {
        double drawn = from + share * dice.uniform();
        double offset = step > 0 ? Math.floor(drawn / step) * step : drawn;
        book(cost, share * rate.applyAsDouble(offset), period, Math.max(0, now() + offset));
      }
    }
  }

  /** The component stands still for the time to come. */
  void stop(double length) {
    if (periods != null) {
      spread(Item.DOWNTIME_COST, offset -> blueprint.costs().downtime(), length, 0);
      mark(periods, length, offset -> Projection.STOPPED);
    }
  }

  /** It runs through the stretch that it has planned, between these moments of its spell. */
  void run(double from, double to) {
    if (periods != null) {
      mark(
          periods,
          to - from,
          offset -> Projection.FIRST_CONDITION + shown(() -> specimen.wearAt(from + offset)));
    }
  }

  /** The history ends now, in the condition that it has unless it is stopped. */
  void finish() {
    if (periods != null && periods.holding(now()) < rows.length) {
      double[] last = rows[rows.length - 1];
      if (last[Projection.STOPPED] == 0) {
        last[Projection.FIRST_CONDITION + shown(specimen::wear)] = 1;
      }
    }
  }

  private int shown(DoubleSupplier wearThen) {
    if (specimen.failed() || !(blueprint.wearing() instanceof Wearing.Wear wear)) {
      return conditions.of(specimen.condition(), 0);
    }
    double worn = wearThen.getAsDouble();
    return wear.isGraded()
        ? wear.scale().levelOf(wear.scale().measureOf(worn))
        : conditions.of(0, worn);
  }

  private void mark(Periods open, double length, DoubleToIntFunction column) {
    for (int period = open.holding(now()); period < open.holding(now() + length); period++) {
      rows[period][column.applyAsInt(Math.max(0, open.end(period) - now()))] = 1;
    }
  }

  private void book(Item item, double amount, int period, double paidAt) {
    if (period < rows.length && amount != 0) {
      rows[period][item.column()] += amount;
      if (!Item.COUNTS.contains(item)) {
        double worth = amount * Math.exp(-ledger.force() * paidAt);
        rows[period][item.presentColumn()] += worth;
        rows[period][Item.SPEND.column()] += amount;
        rows[period][Item.SPEND.presentColumn()] += worth;
      }
    }
  }

  private double now() {
    return ledger.get(Account.TIME);
  }
}
