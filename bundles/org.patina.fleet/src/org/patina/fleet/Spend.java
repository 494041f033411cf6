package org.patina.fleet;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.patina.engine.forecast.Forecast;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Start;
import org.patina.engine.propagation.Errand;
import org.patina.simulation.Transient;
import org.patina.study.Result;

/**
 * What some assets are expected to do and spend.
 *
 * @param years a figure for each {@link Item} in each
 * @param error the most by which a running total of the spend may be off
 */
@SuppressWarnings("ArrayRecordComponent")
record Spend(double[][] years, double error, boolean simulated) {
  private static final int MOST_STARTS = 200;
  private static final int HISTORIES = 40_000;
  private static final double SCORE_99 = 2.576;

  static Spend none(int years) {
    return new Spend(new double[years][Item.values().length], 0, false);
  }

  /** Nothing is spent in the years after the forecast's end. */
  static Spend of(Forecast forecast, int years) {
    Spend spend = none(years);
    for (int year = 0; year < forecast.periods().count(); year++) {
      for (Item item : Item.values()) {
        spend.years[year][item.column()] = forecast.expected().in(item, year);
      }
    }
    return new Spend(spend.years, forecast.error().most(Item.SPEND), forecast.histories() > 0);
  }

  /**
   * From histories of each start, or of evenly spaced ones if there are many. Errors are 99%
   * margins.
   */
  static Spend simulated(
      Result.Subject subject, List<Errand> errands, Periods periods, double effort) {
    List<Start> sorted =
        errands.stream()
            .map(Errand::start)
            .sorted(
                Comparator.comparingInt(Start::condition)
                    .thenComparingDouble(Start::wear)
                    .thenComparingDouble(Start::age)
                    .thenComparingDouble(Start::ago))
            .toList();
    boolean sampled = sorted.stream().distinct().limit(MOST_STARTS + 1L).count() > MOST_STARTS;
    Map<Start, Double> weights = new LinkedHashMap<>();
    int count = sampled ? MOST_STARTS : sorted.size();
    for (int at = 0; at < count; at++) {
      weights.merge(
          sorted.get((int) ((at + 0.5) * sorted.size() / count)),
          (double) sorted.size() / count,
          Double::sum);
    }
    var simulator = new Transient(subject.blueprint(), subject.policy(), subject.objective());
    int histories = Math.max(100, (int) (effort * HISTORIES / weights.size()));
    Spend sum = none(periods.count());
    double squares = 0;
    double before = Double.NaN;
    long seed = 0;
    for (Map.Entry<Start, Double> start : weights.entrySet()) {
      Spend own =
          of(simulator.forecast(start.getKey(), periods, histories, ++seed), periods.count());
      double total = IntStream.range(0, periods.count()).mapToDouble(own::in).sum();
      // Neighbours in a sample differ about as much as those between them do.
      double missed =
          sampled && !Double.isNaN(before) ? SCORE_99 * (total - before) * Math.sqrt(0.5) : 0;
      squares += Math.pow(start.getValue() * Math.hypot(own.error, missed), 2);
      sum = sum.plus(own, start.getValue());
      before = total;
    }
    return new Spend(sum.years, Math.sqrt(squares), true);
  }

  Spend plus(Spend other, double times) {
    double[][] sums = new double[years.length][Item.values().length];
    for (int year = 0; year < sums.length; year++) {
      for (int item = 0; item < sums[year].length; item++) {
        sums[year][item] = years[year][item] + times * other.years[year][item];
      }
    }
    return new Spend(sums, error + times * other.error, simulated || other.simulated);
  }

  double in(int year) {
    return years[year][Item.SPEND.column()];
  }

  Map<Item, Double> figures(int year) {
    Map<Item, Double> figures = new EnumMap<>(Item.class);
    Arrays.stream(Item.values()).forEach(item -> figures.put(item, years[year][item.column()]));
    return Collections.unmodifiableMap(figures);
  }
}
