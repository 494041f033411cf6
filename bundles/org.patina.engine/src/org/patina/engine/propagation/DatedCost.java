package org.patina.engine.propagation;

import java.util.HashMap;
import java.util.Map;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Projection;
import org.patina.engine.forecast.Start;
import org.patina.engine.policy.Timer;

/**
 * The cost to go under a calendar. Each step is forecast up to a date by which its start has been
 * forgotten, and every period from there on costs what that of a new component does.
 */
final class DatedCost implements CostToGo {
  private static final int LIVES = 6;
  private static final int PARTS = 16;

  private record Key(int step, double untilDate) {}

  private final Network network;
  private final Discount discount;
  private final double period;
  private final double window;
  private final double width;
  private final double perPeriod;
  private final Map<Key, Double> known = new HashMap<>();

  /** No date is more than a period or a {@code year} away. */
  DatedCost(Network network, Discount discount, Timer timer, double life, double year) {
    this.network = network;
    this.discount = discount;
    period = timer.age();
    boolean renews = timer.remedy().filter(Remedy::replaces).isPresent();
    window = period * Math.max(3, renews ? 0 : Math.ceil(LIVES * life / period));
    width = Math.min(life, Math.max(period, year)) / PARTS;
    // The mean of the last half, since a life of few periods leaves a ripple.
    double half = period * Math.ceil(window / period / 2);
    Projection renewed = forecast(network.first(Start.NEW), period, new Periods(half, 2 * half));
    perPeriod =
        renewed.presentIn(Item.SPEND, 1)
            / Math.max(Double.MIN_NORMAL, discount.at(half))
            * discount.over(period)
            / discount.over(half);
  }

  private Projection forecast(int step, double untilDate, Periods periods) {
    var books =
        new Books(periods, network.wearout.conditions.count(), discount, network.wearout.budget);
    var sweep = new Sweep(network, periods, untilDate, books);
    sweep.begin(step, new Lump(1, 0, 0));
    sweep.run();
    return books.close(1);
  }

  @Override
  public double from(int step, double untilDate) {
    if (untilDate == period) {
      return at(step, period);
    }
    double below = Math.floor(untilDate / width);
    double share = untilDate / width - below;
    return (1 - share) * at(step, below * width)
        + (share == 0 ? 0 : share * at(step, (below + 1) * width));
  }

  private double at(int step, double untilDate) {
    return known.computeIfAbsent(
        new Key(step, untilDate),
        key -> {
          double end = untilDate + window;
          double spend =
              forecast(step, untilDate, new Periods(end, end)).presentTotal(Item.SPEND, 0);
          return discount.applies()
              ? spend + discount.at(end) * perPeriod / (1 - discount.at(period))
              : spend - rate() * end;
        });
  }

  @Override
  public double rate() {
    return discount.applies() ? 0 : perPeriod / period;
  }
}
