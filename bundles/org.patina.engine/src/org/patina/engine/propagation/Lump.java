package org.patina.engine.propagation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.patina.engine.Numerals;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.forecast.RemainingLife;

/**
 * A chance that is spread evenly around a time.
 *
 * @param half half the width; 0 for one exact moment
 */
record Lump(double chance, double time, double half) {
  static Lump between(double chance, double from, double to) {
    return new Lump(chance, (from + to) / 2, (to - from) / 2);
  }

  /** The lump with these moments about an origin. */
  static Lump withMoments(double chance, double first, double second, double origin) {
    double mean = first / chance;
    double variance = second / chance - mean * mean;
    // Less than this is what rounding leaves of chances at one moment.
    boolean sharp = variance <= 1e-13 * second / chance;
    return new Lump(chance, origin + mean, sharp ? 0 : Math.sqrt(3 * variance));
  }

  double from() {
    return time - half;
  }

  double to() {
    return time + half;
  }

  /** The mean weight of its moments, seen from some time. */
  double worth(Discount discount, double now) {
    return discount.at(from() - now) * (half == 0 ? 1 : discount.over(2 * half) / (2 * half));
  }

  /** The part of the chance that has come by a time. */
  double upTo(double moment) {
    return moment >= to() ? chance : moment <= from() ? 0 : chance * (moment - from()) / (2 * half);
  }

  /**
   * The law of a time that is made of these lumps, and is otherwise later than {@code followed}.
   */
  static RemainingLife life(List<Lump> lumps, double followed) {
    double total = lumps.stream().mapToDouble(Lump::chance).sum();
    double latest = lumps.stream().mapToDouble(Lump::to).max().orElse(0);
    SortedMap<Integer, Double> percentiles = new TreeMap<>();
    for (int percent : RemainingLife.PERCENTS) {
      double share = percent / 100.0 - 1e-12;
      if (total >= share) {
        percentiles.put(percent, quantile(lumps, share, latest));
      }
    }
    boolean sure = 1 - total < RemainingLife.NEGLIGIBLE;
    double mean = Math.max(0, lumps.stream().mapToDouble(it -> it.chance * it.time).sum() / total);
    return new RemainingLife(
        sure ? OptionalDouble.of(mean) : OptionalDouble.empty(),
        percentiles,
        followed,
        sure ? 0 : 1 - total,
        0);
  }

  /** Halves the range, and sets aside the lumps that lie wholly to one side of it. */
  private static double quantile(List<Lump> lumps, double share, double latest) {
    if (lumps.stream().mapToDouble(it -> it.upTo(0)).sum() >= share) {
      return 0;
    }
    List<Lump> open = new ArrayList<>(lumps);
    double wanted = share;
    double low = 0;
    double high = latest;
    for (int halved = 0; halved < 200 && high - low > 1e-13 * high; halved++) {
      double middle = (low + high) / 2;
      double sum = 0;
      for (Lump lump : open) {
        sum += lump.upTo(middle);
      }
      if (sum >= wanted) {
        high = middle;
        open.removeIf(it -> it.from() > middle);
      } else {
        low = middle;
        for (Lump lump : open) {
          wanted -= lump.to() <= middle ? lump.chance : 0;
        }
        open.removeIf(it -> it.to() <= middle);
      }
    }
    return Numerals.rounded(high, 10);
  }
}
