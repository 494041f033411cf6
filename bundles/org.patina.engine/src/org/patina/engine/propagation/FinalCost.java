package org.patina.engine.propagation;

import java.util.HashMap;
import java.util.Map;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;

/** The cost to go up to a horizon, the end cost included. Each step is forecast that far. */
final class FinalCost implements CostToGo {
  /** Just more than a whole number of steps, by this share of one. */
  private static final double JUST = 1e-5;

  private record Key(int step, double left) {}

  private final Network network;
  private final Discount discount;
  private final Horizon horizon;
  private final Map<Key, Double> known = new HashMap<>();

  FinalCost(Network network, Discount discount, Horizon horizon) {
    this.network = network;
    this.discount = discount;
    this.horizon = horizon;
  }

  /** The cost jumps wherever one more step fits, and is nearly straight in between. */
  @Override
  public double from(int step, double left) {
    int steps = horizon.stepsIn(left);
    if (steps == 0) {
      Step.Standing at = network.step(step).at();
      return at == null ? Double.NaN : network.wearout.endCost(at.site(), at.age());
    }
    double missing = steps - left / horizon.step();
    double whole = at(step, steps * horizon.step());
    return missing < 1e-9
        ? whole
        : whole + missing * (at(step, (steps - 1 + JUST) * horizon.step()) - whole);
  }

  private double at(int step, double left) {
    return known.computeIfAbsent(
        new Key(step, left),
        key -> {
          var periods = new Periods(left, left);
          var books =
              new Books(
                  periods, network.wearout.conditions.count(), discount, network.wearout.budget);
          var sweep = new Sweep(network, periods, network.period(), books);
          sweep.endAt(left);
          sweep.begin(step, new Lump(1, 0, 0));
          sweep.run();
          return discount.at(left) * books.endCost() + books.close(1).presentTotal(Item.SPEND, 0);
        });
  }

  @Override
  public double rate() {
    return 0;
  }
}
