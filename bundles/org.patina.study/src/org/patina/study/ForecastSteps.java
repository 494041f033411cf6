package org.patina.study;

import java.util.List;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Projection;
import org.patina.engine.forecast.SystemRows;
import org.patina.engine.system.SystemSteps;

/** Adds up a system's expected steps into the running totals of a forecast. */
final class ForecastSteps {
  private final SystemSteps steps;
  private final Discount discount;
  private final double length;
  private final double[] row;
  private SystemSteps.Step step;

  /** As {@link SystemRows#byPeriod} counts them. */
  private long moment;

  ForecastSteps(SystemSteps steps, Discount discount, double length, int columns) {
    this.steps = steps;
    this.discount = discount;
    this.length = length;
    row = new double[columns];
    step = steps.next();
  }

  double[] rowAt(long wanted) {
    for (; moment < wanted; moment++) {
      Cancelling.check();
      long done = moment / 2;
      double weight = discount.at(done * length);
      if (moment % 2 == 0) {
        act(weight);
      } else {
        run(weight);
        step = steps.next();
      }
    }
    return row.clone();
  }

  private void act(double weight) {
    row[SystemRows.STOPS.column()] += step.stops();
    row[Item.REPAIRS.column()] += step.repairs();
    row[Item.REPLACEMENTS.column()] += step.replacements();
    row[Item.FAILURES.column()] += step.failures();
    pay(SystemRows.SETUP_COST, step.setupCost(), step.setupCost() * weight);
    pay(Item.FAILURE_COST, step.damage(), step.damage() * weight);
    pay(Item.REPAIR_COST, cost(Indicator.REPAIR_COST), worth(Indicator.REPAIR_COST) * weight);
    pay(
        Item.REPLACEMENT_COST,
        cost(Indicator.REPLACEMENT_COST),
        worth(Indicator.REPLACEMENT_COST) * weight);
    int column = Projection.FIRST_CONDITION;
    for (List<Double> part : step.shares()) {
      for (double share : part) {
        row[column++] = share;
      }
    }
  }

  private void run(double weight) {
    pay(Item.RUNNING_COST, cost(Indicator.RUNNING_COST), worth(Indicator.RUNNING_COST) * weight);
    pay(
        Item.FAILURE_COST,
        cost(Indicator.FAILURE_COST) - step.damage(),
        (worth(Indicator.FAILURE_COST) - step.damage()) * weight);
  }

  private double cost(Indicator kind) {
    return step.costs().getOrDefault(kind, 0.0);
  }

  private double worth(Indicator kind) {
    return step.worth().getOrDefault(kind, 0.0);
  }

  private void pay(Item cost, double amount, double presentValue) {
    for (Item item : List.of(cost, Item.SPEND)) {
      row[item.column()] += amount;
      row[item.presentColumn()] += presentValue;
    }
  }
}
