package org.patina.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.policy.Policy;

/** Estimates what a policy achieves by Monte Carlo, until it is known well enough. */
public final class Simulator {
  private static final int FIRST_BATCHES = 4;
  private static final int MOST_BATCHES = 512;
  private static final int TRACED_CYCLES = 3;
  private static final int TRACED_EVENTS = 200;

  private final Blueprint blueprint;
  private final Policy policy;
  private final Objective objective;

  public Simulator(Blueprint blueprint, Policy policy, Objective objective) {
    this.blueprint = blueprint;
    this.policy = policy;
    this.objective = objective;
  }

  /**
   * Simulates, telling {@code progress} the share that seems to be done.
   *
   * @throws Refusal if a history cannot go on; a formula with no value throws its own exception
   * @throws java.util.concurrent.CancellationException if the thread is interrupted meanwhile
   */
  public Simulated run(Effort effort, DoubleConsumer progress) {
    try (Crew crew = new Crew(effort.threads(), this::history)) {
      return new Campaign(crew, effort, progress).conduct();
    }
  }

  /** One history from new: its first three cycles, or its first 200 events. */
  public List<Event> trace(long seed) {
    History history = history();
    history.dice().reseed(seed);
    history.diary().open(TRACED_EVENTS);
    history.start();
    while (history.diary().isOpen()
        && !history.isSettled()
        && history.ledger().get(Account.REPLACEMENTS) < TRACED_CYCLES) {
      history.proceed();
    }
    return history.diary().events();
  }

  private History history() {
    return new History(blueprint, policy, objective.discount().force());
  }

  /** One call's sampling: cycles where they are independent, and long histories otherwise. */
  private final class Campaign {
    private final Crew crew;
    private final Effort effort;
    private final DoubleConsumer progress;
    private final SplittableRandom seeds;
    private final List<String> notes = new ArrayList<>();
    private final Ratio goal;
    private long events;
    private double done;

    Campaign(Crew crew, Effort effort, DoubleConsumer progress) {
      this.crew = crew;
      this.effort = effort;
      this.progress = progress;
      seeds = new SplittableRandom(effort.seed());
      goal =
          objective instanceof Objective.Availability
              ? Ratio.OUT_OF_SERVICE
              : objective instanceof Objective.DiscountedCost
                  ? Ratio.PRESENT_VALUE
                  : Ratio.AVERAGE_COST;
    }

    Simulated conduct() {
      if (policy.calendar().isEmpty()) {
        var experiment = new Experiment.Cycle();
        Sample cycles = sample(experiment, goal, effort.budget());
        if (!cycles.isCutShort()) {
          return conclude(experiment, cycles, Optional.of(cycles), true);
        }
      }
      if (goal != Ratio.PRESENT_VALUE) {
        Experiment.Window window = window();
        Sample windows = sample(window, goal, effort.budget());
        if (windows.isCutShort()) {
          throw new Refusal(
              "Events crowd ever closer or are too many to follow, so the simulation finds no long run. Replace the component at some age, or use a longer step.");
        }
        explain(window);
        return conclude(window, windows, Optional.of(windows), !window.lastLife());
      }
      var experiment = new Experiment.PresentValue();
      Sample histories = sample(experiment, goal, effort.budget());
      if (histories.isCutShort()) {
        throw new Refusal(
            "Over two million events pass before discounting makes the rest negligible, too many to simulate. Replace the component at some age, or minimize the average cost.");
      }
      return conclude(experiment, histories, longRun(), policy.calendar().isPresent());
    }

    /** The indicators beside a present value, which may exist though there is no long run. */
    private Optional<Sample> longRun() {
      try {
        Experiment.Window window = window();
        Sample windows = sample(window, Ratio.AVERAGE_COST, effort.budget() / 10);
        if (!windows.isCutShort()) {
          explain(window);
          return Optional.of(windows);
        }
        notes.add("There are no indicators: events are too many to follow in the long run.");
      } catch (Refusal refusal) {
        notes.add("There are no indicators. " + refusal.reason());
      }
      return Optional.empty();
    }

    private Experiment.Window window() {
      History pilot = history();
      pilot.dice().reseed(seeds.nextLong());
      return Experiment.Window.fitted(pilot, policy);
    }

    private void explain(Experiment.Window window) {
      if (window.lastLife()) {
        notes.add(
            "Sooner or later the policy stops replacing, so there are no cycles. The long-run figures are those of a component from about "
                + Numerals.significant(1.5 * window.warmUp(), 2)
                + " to "
                + Numerals.significant(5 * window.warmUp(), 2)
                + " time units after its installation.");
      }
    }

    /** Samples in rounds that at most double the sample. It stops at once if one is cut short. */
    private Sample sample(Experiment experiment, Ratio ratio, long budget) {
      var sample = new Sample();
      double drawn = 0;
      double needed = Double.POSITIVE_INFINITY;
      int batches = FIRST_BATCHES;
      while (true) {
        double target = Math.min((double) budget, needed);
        crew.draw(
            experiment,
            seeds,
            batches,
            batch -> {
              sample.add(batch);
              done = Math.max(done, Math.min(1, sample.events() / target));
              progress.accept(done);
              return !sample.isCutShort() && (sample.events() < budget || sample.size() < 2);
            });
        drawn += batches;
        double shortfall = sample.isCutShort() ? 0 : shortfall(experiment, sample, ratio);
        if (shortfall <= 1 || sample.events() >= budget) {
          events += sample.events();
          return sample;
        }
        needed = sample.events() * shortfall;
        batches =
            (int) Math.min(Math.min(drawn, MOST_BATCHES), FIRST_BATCHES + drawn * (shortfall - 1));
      }
    }

    /** About how many times larger the sample must be. */
    private double shortfall(Experiment experiment, Sample sample, Ratio ratio) {
      Estimate estimate =
          sample.estimate(ratio, new Stakes(blueprint, policy, sample).of(ratio.amount));
      double excess =
          estimate.margin() == 0
              ? 0
              : estimate.margin() / Math.abs(estimate.value()) / effort.precision();
      return Math.max(excess * excess, (double) experiment.fewest() / sample.size());
    }

    private Simulated conclude(
        Experiment experiment, Sample valued, Optional<Sample> longRun, boolean mayCycle) {
      Map<Indicator, Estimate> indicators = new EnumMap<>(Indicator.class);
      longRun.ifPresent(
          sample -> {
            var stakes = new Stakes(blueprint, policy, sample);
            boolean cycles = mayCycle && sample.total(Account.REPLACEMENTS) > 0;
            for (Indicator indicator : Indicator.values()) {
              Ratio ratio = Ratio.of(indicator);
              if (cycles || ratio.per != Account.REPLACEMENTS) {
                indicators.put(indicator, shown(sample, ratio, stakes));
              }
            }
          });
      Estimate value = shown(valued, goal, new Stakes(blueprint, policy, valued));
      boolean precise = shortfall(experiment, valued, goal) <= 1;
      if (!precise) {
        notes.add(imprecision(valued, experiment, value));
      }
      progress.accept(1);
      return new Simulated(
          value,
          precise,
          Collections.unmodifiableMap(indicators),
          longRun.filter(it -> mayCycle).flatMap(Sample::cycleCosts),
          events,
          List.copyOf(notes));
    }

    private Estimate shown(Sample sample, Ratio ratio, Stakes stakes) {
      Estimate it = sample.estimate(ratio, stakes.of(ratio.amount));
      return ratio == Ratio.OUT_OF_SERVICE
          ? new Estimate(1 - it.value(), 1 - it.high(), 1 - it.low())
          : it;
    }

    private String imprecision(Sample sample, Experiment experiment, Estimate value) {
      String spent = "The budget of " + effort.budget() + " events ran out";
      if (sample.size() < experiment.fewest()) {
        return spent
            + " after only "
            + sample.size()
            + " cycles or histories, too few to trust the interval.";
      }
      double size = Math.abs(objective.badness(value.value()));
      String subject = goal == Ratio.OUT_OF_SERVICE ? "the time out of service" : "the cost";
      return spent
          + " with "
          + subject
          + (size > 0
              ? " known to " + Numerals.significant(100 * value.margin() / size, 2) + "%"
              : " at 0 but not known to be 0")
          + ", short of the "
          + Numerals.brief(100 * effort.precision())
          + "% asked for. Failures seen: "
          + (long) sample.total(Account.FAILURES)
          + ".";
    }
  }
}
