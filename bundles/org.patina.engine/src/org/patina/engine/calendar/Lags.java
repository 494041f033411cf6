package org.patina.engine.calendar;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Spread;
import org.patina.engine.deterioration.Discount;

/** Lays the time from an event to the next start on the ticks of a {@link TimeGrid}. */
final class Lags {
  /** Where an event lies, seen from the end of a cell. */
  enum Moment {
    /** At that end. */
    AT_END,
    /** Just after it. */
    AFTER_END,
    /** Anywhere in the next cell. */
    WITHIN,
    /** At the end of the next cell. */
    AT_NEXT_END
  }

  private final double cell;
  private final Discount discount;
  private final Map<Map.Entry<Gap, Moment>, Spread> known = new HashMap<>();

  Lags(double cell, Discount discount) {
    this.cell = cell;
    this.discount = discount;
  }

  /** The share of each number of ticks from the cell's end to the start. They sum to 1. */
  Spread of(Gap gap, Moment moment) {
    return known.computeIfAbsent(Map.entry(gap, moment), it -> layOut(gap, moment));
  }

  private Spread layOut(Gap gap, Moment moment) {
    Map<Integer, Double> shares = new TreeMap<>();
    for (Gap.Length length : gap.lengths(cell, discount)) {
      double cells = length.time() / cell + (moment == Moment.AT_NEXT_END ? 1 : 0);
      if (cells > 5e8) {
        throw new Refusal("A stop lasts millions of periods of the `every` timer. Lengthen those.");
      }
      boolean onEnd = TimeGrid.isWhole(cells);
      int whole = (int) (onEnd ? Math.rint(cells) : cells);
      double rest = onEnd ? 0 : cells - whole;
      if (moment == Moment.WITHIN) {
        split(shares, whole, (1 + rest) / 2, length.weight() * (1 - rest));
        split(shares, whole + 1, rest / 2, length.weight() * rest);
      } else if (onEnd) {
        shares.merge(
            2 * whole + (moment == Moment.AFTER_END ? 1 : 0), length.weight(), Double::sum);
      } else {
        split(shares, whole, rest, length.weight());
      }
    }
    double total = shares.values().stream().mapToDouble(share -> share).sum();
    var lags = new Spread.Builder();
    shares.forEach((ticks, share) -> lags.add(ticks, total > 0 ? share / total : 0));
    return lags.build();
  }

  /** Shares a weight between the two ends of its cell, so that its mean place is kept. */
  private static void split(Map<Integer, Double> shares, int cell, double place, double weight) {
    shares.merge(2 * cell + 1, weight * (1 - place), Double::sum);
    shares.merge(2 * cell + 2, weight * place, Double::sum);
  }
}
