package org.patina.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.forecast.Forecast;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Projection;
import org.patina.engine.forecast.SystemRows;
import org.patina.engine.system.Assembly;
import org.patina.engine.system.GroupPolicy;

/** Simulates a system, in histories that each start with all parts new. */
public final class SystemSimulator implements MonteCarlo {
  /** A drift of so many 99% margins comes by chance about once in a thousand times. */
  private static final double DRIFTING = 1.3;

  private static final int MOST_WARM_UPS = 6;

  private static final Map<Item, Account> COSTS =
      Map.of(
          Item.RUNNING_COST,
          Account.RUNNING_COST,
          SystemRows.SETUP_COST,
          Account.SETUP_COST,
          Item.REPAIR_COST,
          Account.REPAIR_COST,
          Item.REPLACEMENT_COST,
          Account.REPLACEMENT_COST,
          Item.FAILURE_COST,
          Account.FAILURE_COST);

  private final Assembly assembly;
  private final GroupPolicy policy;
  private final Objective objective;

  public SystemSimulator(Assembly assembly, GroupPolicy policy, Objective objective) {
    this.assembly = assembly;
    this.policy = policy;
    this.objective = objective;
  }

  @Override
  public Simulated run(Effort effort, DoubleConsumer progress) {
    SystemHistory idle = history();
    try (var campaign =
        new Campaign<>(
            this::history,
            sample -> new SystemStakes(idle, assembly.setupCost(), sample)::of,
            objective,
            effort,
            progress)) {
      if (campaign.goal() != Ratio.PRESENT_VALUE) {
        Settled windows =
            longRun(campaign, effort.budget())
                .orElseThrow(
                    () ->
                        new Refusal(
                            "One history has over fifty million events, too many to simulate. Use fewer units."));
        return conclude(campaign, windows.experiment(), windows.sample(), Optional.of(windows));
      }
      var experiment = new SystemExperiment.Discounted();
      Sample histories = campaign.sample(experiment);
      if (histories.isCutShort()) {
        throw new Refusal(
            "Over fifty million events pass before discounting makes the rest negligible, too many to simulate. Use fewer units, or minimize the average cost.");
      }
      Optional<Settled> windows = longRun(campaign, effort.budget() / 10);
      if (windows.isEmpty()) {
        campaign.note("There are no indicators: events are too many to follow in the long run.");
      }
      return conclude(campaign, experiment, histories, windows);
    }
  }

  /** The first 200 events. A change is shown when it is found, at the end of its step. */
  @Override
  public List<Event> trace(long seed) {
    SystemHistory history = history();
    history.dice().reseed(seed);
    return history.trace(Simulator.TRACED_EVENTS);
  }

  /**
   * Draws so many histories, or fewer if they are long, in the columns of {@link SystemRows}. The
   * errors are 99% margins.
   */
  public Forecast forecast(Periods periods, int histories, long seed) {
    SystemHistory history = history();
    history.dice().reseed(seed);
    int columns = SystemRows.columns(assembly);
    var tally = new Tally(periods, columns);
    while (Transient.wantsMore(history.ledger(), tally.size(), histories)) {
      history.start();
      long last = history.ledger().events() + Experiment.MOST_EVENTS;
      tally.add(
          SystemRows.byPeriod(
              periods,
              history.step(),
              moment -> {
                if (!history.proceedTo(moment / 2, last)) {
                  throw new Refusal(
                      "One history has over two million events, too many to follow. End the forecast sooner.");
                }
                if (moment % 2 == 1) {
                  history.act();
                }
                // Writing a row down is work too.
                history.ledger().countEvents(columns / 16);
                return row(history, columns);
              }));
    }
    return tally.forecast();
  }

  private static double[] row(SystemHistory history, int columns) {
    Ledger ledger = history.ledger();
    double[] row = new double[columns];
    row[SystemRows.STOPS.column()] = ledger.get(Account.STOPS);
    row[Item.REPAIRS.column()] = ledger.get(Account.REMEDIES) - ledger.get(Account.REPLACEMENTS);
    row[Item.REPLACEMENTS.column()] = ledger.get(Account.REPLACEMENTS);
    row[Item.FAILURES.column()] = ledger.get(Account.FAILURES);
    COSTS.forEach(
        (item, account) -> {
          row[item.column()] = ledger.get(account);
          row[item.presentColumn()] = ledger.worth(account);
        });
    row[Item.SPEND.column()] = ledger.get(Account.COST);
    row[Item.SPEND.presentColumn()] = ledger.get(Account.PRESENT_VALUE);
    int column = Projection.FIRST_CONDITION;
    for (Units units : history.parts()) {
      for (int count : units.count) {
        row[column++] = (double) count / units.size;
      }
    }
    return row;
  }

  private SystemHistory history() {
    return new SystemHistory(assembly, policy, objective.discount().force());
  }

  private record Settled(LongRun experiment, Sample sample) {}

  /** Starts again with a longer warm-up for as long as the cost drifts within the windows. */
  private static Optional<Settled> longRun(Campaign<SystemHistory> campaign, long budget) {
    SystemHistory pilot = campaign.pilot();
    LongRun experiment = LongRun.fitted(pilot);
    long last = campaign.events() + budget;
    Optional<Settled> found = Optional.empty();
    boolean drifts = true;
    for (int tried = 0;
        drifts && (tried == 0 || (tried < MOST_WARM_UPS && campaign.events() < last - budget / 2));
        tried++) {
      Sample sample = campaign.sample(experiment, Ratio.AVERAGE_COST, last - campaign.events());
      if (sample.isCutShort()) {
        break;
      }
      found = Optional.of(new Settled(experiment, sample));
      Estimate drift = campaign.estimates(sample).apply(Ratio.DRIFT);
      drifts = Math.abs(drift.value()) > DRIFTING * drift.margin();
      experiment = experiment.longer();
    }
    if (found.isPresent() && (drifts || !experiment.complete())) {
      double warmUp = found.get().experiment().warmUp() * pilot.step();
      campaign.note(
          "The long-run figures are those from about "
              + Numerals.significant(1.5 * warmUp, 2)
              + " to "
              + Numerals.significant(6 * warmUp, 2)
              + " time units after the start. "
              + (drifts
                  ? "The cost still drifts there, so the long run may lie outside the interval."
                  : "Some part is slow to settle or is seldom acted on, so the long run may differ."));
    }
    return found;
  }

  private static Simulated conclude(
      Campaign<SystemHistory> campaign,
      SystemExperiment experiment,
      Sample valued,
      Optional<Settled> longRun) {
    Map<Indicator, Estimate> indicators = Map.of();
    Map<String, Estimate> figures = new LinkedHashMap<>();
    if (longRun.isPresent()) {
      Function<Ratio, Estimate> estimates = campaign.estimates(longRun.get().sample());
      indicators = Simulator.indicators(estimates, false);
      indicators.remove(Indicator.AVAILABILITY);
      figures.put("setup_cost", estimates.apply(Ratio.SETUP_COST));
      figures.put("stops", estimates.apply(Ratio.STOPS));
    }
    return campaign.conclude(experiment, valued, indicators, figures, Optional.empty());
  }
}
