package org.patina.simulation;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.forecast.Forecast;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Projection;
import org.patina.engine.forecast.RemainingLife;
import org.patina.engine.forecast.Start;
import org.patina.engine.policy.Policy;

/** Estimates a forecast by Monte Carlo, from a given start. One thread at a time may use it. */
public final class Transient {
  private static final int FEWEST = 200;
  private static final long MOST_EVENTS = 30_000_000;
  private static final int MOST_TRIES = 100_000;

  private final Blueprint blueprint;
  private final Policy policy;
  private final Objective objective;

  public Transient(Blueprint blueprint, Policy policy, Objective objective) {
    this.blueprint = blueprint;
    this.policy = policy;
    this.objective = objective;
  }

  /**
   * Draws so many histories, or fewer if they are long. The errors are 99% margins.
   *
   * @throws Refusal if a history cannot go on
   */
  public Forecast forecast(Start start, Periods periods, int histories, long seed) {
    History history = history(periods, seed);
    double[][] rows = history.timeline().rows();
    var tally = new Tally(periods, rows[0].length);
    while (wantsMore(history.ledger(), tally.size(), histories)) {
      play(history, start, periods);
      for (int period = 1; period < rows.length; period++) {
        for (int column = 0; column < Projection.STOPPED; column++) {
          rows[period][column] += rows[period - 1][column];
        }
      }
      tally.add(rows);
    }
    return tally.forecast();
  }

  /** The mean cost of the condition at the horizon, not discounted. */
  public Estimate endCost(Start start, double horizon, int histories, long seed) {
    var periods = new Periods(horizon, horizon);
    History history = history(periods, seed);
    var costs = new SummaryStatistics();
    while (wantsMore(history.ledger(), (int) costs.getN(), histories)) {
      play(history, start, periods);
      costs.addValue(history.ledger().get(Account.END_COST));
    }
    double margin =
        Tally.margin(costs.getSecondMoment(), costs.getMax() - costs.getMin(), (int) costs.getN());
    return new Estimate(costs.getMean(), costs.getMean() - margin, costs.getMean() + margin);
  }

  private static void play(History history, Start start, Periods periods) {
    begin(history, start, periods.slack());
    long last = history.ledger().events() + Experiment.MOST_EVENTS;
    history.proceedTo(periods.until() + 2 * periods.slack(), last);
    if (history.ledger().events() >= last) {
      throw new Refusal(
          "One history has over two million events, too many to follow. End the forecast sooner.");
    }
  }

  /** The time until a replacement starts. Its error is the widest 99% margin among its figures. */
  public RemainingLife untilReplacement(Start start, double followed, int histories, long seed) {
    var periods = new Periods(followed, followed);
    History history = history(periods, seed);
    double[] times = new double[histories];
    int drawn = 0;
    while (wantsMore(history.ledger(), drawn, histories)) {
      begin(history, start, periods.slack());
      long last = history.ledger().events() + Experiment.MOST_EVENTS;
      while (Double.isInfinite(history.timeline().replaced())
          && !history.isSettled()
          && history.ledger().get(Account.TIME) <= followed
          && history.ledger().events() < last) {
        history.proceed();
      }
      times[drawn++] = history.timeline().replaced();
    }
    return life(Arrays.stream(times, 0, drawn).sorted().toArray(), followed);
  }

  private static RemainingLife life(double[] sorted, double followed) {
    int size = sorted.length;
    int within = (int) Arrays.stream(sorted).filter(it -> it <= followed).count();
    SortedMap<Integer, Double> percentiles = new TreeMap<>();
    double margin = 0;
    for (int percent : RemainingLife.PERCENTS) {
      double share = percent / 100.0;
      int rank = (int) Math.ceil(share * size) - 1;
      int reach = (int) Math.ceil(Tally.SCORE_99 * Math.sqrt(size * share * (1 - share)));
      if (rank + reach < within) {
        percentiles.put(percent, sorted[rank]);
        margin =
            Math.max(
                margin,
                Math.max(
                    sorted[rank + reach] - sorted[rank],
                    sorted[rank] - sorted[Math.max(0, rank - reach)]));
      }
    }
    if (within < size) {
      return new RemainingLife(
          OptionalDouble.empty(), percentiles, followed, 1 - (double) within / size, margin);
    }
    double mean = Arrays.stream(sorted).sum() / size;
    double squares = Arrays.stream(sorted).map(it -> (it - mean) * (it - mean)).sum();
    return new RemainingLife(
        OptionalDouble.of(mean),
        percentiles,
        followed,
        0,
        Math.max(margin, Tally.margin(squares, sorted[size - 1], size)));
  }

  static boolean wantsMore(Ledger ledger, int drawn, int histories) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The simulation was interrupted");
    }
    return drawn < histories && (drawn < FEWEST || ledger.events() < MOST_EVENTS);
  }

  private History history(Periods periods, long seed) {
    var history = new History(blueprint, policy, objective);
    history.dice().reseed(seed);
    history.timeline().open(periods);
    return history;
  }

  private static void begin(History history, Start start, double slack) {
    for (int tried = 0; !history.startFrom(start, slack); tried++) {
      if (tried == MOST_TRIES) {
        throw new Refusal(
            "By the model, a failure would all but surely have shown since the condition was found. Give a later finding.");
      }
    }
  }
}
