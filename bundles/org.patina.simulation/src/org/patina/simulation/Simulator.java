package org.patina.simulation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.policy.Policy;

/** Simulates one component: in cycles where they are independent, and in histories otherwise. */
public final class Simulator implements MonteCarlo {
  static final int TRACED_EVENTS = 200;

  private static final int TRACED_CYCLES = 3;

  private final Blueprint blueprint;
  private final Policy policy;
  private final Objective objective;

  public Simulator(Blueprint blueprint, Policy policy, Objective objective) {
    this.blueprint = blueprint;
    this.policy = policy;
    this.objective = objective;
  }

  @Override
  public Simulated run(Effort effort, DoubleConsumer progress) {
    try (var campaign =
        new Campaign<>(
            this::history,
            sample -> new Stakes(blueprint, policy, objective, sample)::of,
            objective,
            effort,
            progress)) {
      return objective instanceof Objective.TotalCost ? toHorizon(campaign) : forEver(campaign);
    }
  }

  /** Up to the horizon if there is one, or else three cycles; but at most 200 events. */
  @Override
  public List<Event> trace(long seed) {
    History history = history();
    history.dice().reseed(seed);
    history.diary().open(TRACED_EVENTS);
    history.start();
    while (history.diary().isOpen()
        && !history.isSettled()
        && (objective instanceof Objective.TotalCost
            ? !history.isOver()
            : history.ledger().get(Account.REPLACEMENTS) < TRACED_CYCLES)) {
      history.proceed();
    }
    return history.diary().events();
  }

  private History history() {
    return new History(blueprint, policy, objective);
  }

  private static Simulated toHorizon(Campaign<History> campaign) {
    var experiment = new Experiment.ToHorizon();
    Sample histories = campaign.sample(experiment);
    if (histories.isCutShort()) {
      throw new Refusal(
          "Over two million events pass before the horizon, too many to simulate. Use a longer step, or a nearer horizon.");
    }
    Function<Ratio, Estimate> estimates = campaign.estimates(histories);
    Map<Indicator, Estimate> indicators = indicators(estimates, false);
    indicators.put(Indicator.FAILURE_RATE, estimates.apply(Ratio.PUT_RIGHT));
    indicators.put(Indicator.INSPECTIONS, estimates.apply(Ratio.INSPECTIONS_IN_ALL));
    indicators.put(Indicator.FAILURE_CHANCE, estimates.apply(Ratio.ANY_FAILURE));
    return campaign.conclude(experiment, histories, indicators, Map.of(), Optional.empty());
  }

  private Simulated forEver(Campaign<History> campaign) {
    if (policy.calendar().isEmpty()) {
      var experiment = new Experiment.Cycle();
      Sample cycles = campaign.sample(experiment);
      if (!cycles.isCutShort()) {
        return conclude(campaign, experiment, cycles, Optional.of(cycles), true);
      }
    }
    if (campaign.goal() != Ratio.PRESENT_VALUE) {
      Experiment.Window window = Experiment.Window.fitted(campaign.pilot(), policy);
      Sample windows = campaign.sample(window);
      if (windows.isCutShort()) {
        throw new Refusal(
            "Events crowd ever closer or are too many to follow, so the simulation finds no long run. Replace the component at some age, or use a longer step.");
      }
      explain(campaign, window);
      return conclude(campaign, window, windows, Optional.of(windows), !window.lastLife());
    }
    var experiment = new Experiment.PresentValue();
    Sample histories = campaign.sample(experiment);
    if (histories.isCutShort()) {
      throw new Refusal(
          "Over two million events pass before discounting makes the rest negligible, too many to simulate. Replace the component at some age, or minimize the average cost.");
    }
    return conclude(
        campaign, experiment, histories, longRun(campaign), policy.calendar().isPresent());
  }

  /** The indicators beside a present value, which may exist though there is no long run. */
  private Optional<Sample> longRun(Campaign<History> campaign) {
    try {
      Experiment.Window window = Experiment.Window.fitted(campaign.pilot(), policy);
      Sample windows = campaign.sample(window, Ratio.AVERAGE_COST, campaign.budget() / 10);
      if (!windows.isCutShort()) {
        explain(campaign, window);
        return Optional.of(windows);
      }
      campaign.note("There are no indicators: events are too many to follow in the long run.");
    } catch (Refusal refusal) {
      campaign.note("There are no indicators. " + refusal.reason());
    }
    return Optional.empty();
  }

  private static void explain(Campaign<History> campaign, Experiment.Window window) {
    if (window.lastLife()) {
      campaign.note(
          "Sooner or later the policy stops replacing, so there are no cycles. The long-run figures are those of a component from about "
              + Numerals.significant(1.5 * window.warmUp(), 2)
              + " to "
              + Numerals.significant(5 * window.warmUp(), 2)
              + " time units after its installation.");
    }
  }

  private static Simulated conclude(
      Campaign<History> campaign,
      Experiment<History> experiment,
      Sample valued,
      Optional<Sample> longRun,
      boolean mayCycle) {
    return campaign.conclude(
        experiment,
        valued,
        longRun
            .map(
                it ->
                    indicators(
                        campaign.estimates(it), mayCycle && it.total(Account.REPLACEMENTS) > 0))
            .orElse(Map.of()),
        Map.of(),
        longRun.filter(it -> mayCycle).flatMap(Sample::cycleCosts));
  }

  /** Those per time unit, and perhaps those per cycle. */
  static Map<Indicator, Estimate> indicators(Function<Ratio, Estimate> estimates, boolean cycles) {
    Map<Indicator, Estimate> indicators = new EnumMap<>(Indicator.class);
    for (Indicator indicator : Indicator.values()) {
      Ratio ratio = Ratio.of(indicator);
      if (cycles || ratio.per != Account.REPLACEMENTS) {
        indicators.put(indicator, estimates.apply(ratio));
      }
    }
    return indicators;
  }
}
