package org.patina.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.patina.engine.Numerals;
import org.patina.engine.chain.Crew;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;

/**
 * One call's sampling, in batches on several threads. Each batch has its own seed and they are
 * added up in order, so the number of threads changes nothing.
 */
final class Campaign<H extends Realisation> implements AutoCloseable {
  private static final long BATCH_EVENTS = 20_000;
  private static final int FIRST_BATCHES = 4;
  private static final int MOST_BATCHES = 512;

  private final Supplier<H> histories;
  private final Function<Sample, ToDoubleFunction<Account>> stakes;
  private final Objective objective;
  private final Effort effort;
  private final DoubleConsumer progress;
  private final Crew<H> crew;
  private final SplittableRandom seeds;
  private final List<String> notes = new ArrayList<>();
  private final Ratio goal;
  private long events;
  private double done;

  /** The {@code stakes} say what one event of the dearest kind would add to each account. */
  Campaign(
      Supplier<H> histories,
      Function<Sample, ToDoubleFunction<Account>> stakes,
      Objective objective,
      Effort effort,
      DoubleConsumer progress) {
    this.histories = histories;
    this.stakes = stakes;
    this.objective = objective;
    this.effort = effort;
    this.progress = progress;
    crew = new Crew<>(effort.threads(), histories);
    seeds = new SplittableRandom(effort.seed());
    goal = Ratio.of(objective);
  }

  Ratio goal() {
    return goal;
  }

  long budget() {
    return effort.budget();
  }

  long events() {
    return events;
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  /** A history to try things out on, which is in no sample. */
  H pilot() {
    H pilot = histories.get();
    pilot.dice().reseed(seeds.nextLong());
    return pilot;
  }

  /** Samples for the objective's value, with the whole budget. */
  Sample sample(Experiment<H> experiment) {
    return sample(experiment, goal, effort.budget());
  }

  /** Samples in rounds that at most double the sample. It stops at once if one is cut short. */
  Sample sample(Experiment<H> experiment, Ratio ratio, long budget) {
    var sample = new Sample();
    double drawn = 0;
    double needed = Double.POSITIVE_INFINITY;
    int batches = FIRST_BATCHES;
    while (true) {
      double target = Math.min((double) budget, needed);
      crew.handOver(
          seeds.longs(batches).boxed().toList(),
          (history, seed) -> batch(experiment, history, seed),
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

  /** A sample's figures as they are shown: availability in place of the time out of service. */
  Function<Ratio, Estimate> estimates(Sample sample) {
    ToDoubleFunction<Account> stake = stakes.apply(sample);
    return ratio -> {
      Estimate it = sample.estimate(ratio, stake.applyAsDouble(ratio.amount));
      return ratio == Ratio.OUT_OF_SERVICE
          ? new Estimate(1 - it.value(), 1 - it.high(), 1 - it.low())
          : it;
    };
  }

  Simulated conclude(
      Experiment<H> experiment,
      Sample valued,
      Map<Indicator, Estimate> indicators,
      Map<String, Estimate> figures,
      Optional<Simulated.Percentiles> cycleCosts) {
    Estimate value = estimates(valued).apply(goal);
    boolean precise = shortfall(experiment, valued, goal) <= 1;
    if (!precise) {
      notes.add(imprecision(valued, experiment, value));
    }
    progress.accept(1);
    return new Simulated(
        value,
        precise,
        Collections.unmodifiableMap(indicators),
        Collections.unmodifiableMap(figures),
        cycleCosts,
        events,
        List.copyOf(notes));
  }

  @Override
  public void close() {
    crew.close();
  }

  private Sample batch(Experiment<H> experiment, H history, long seed) {
    history.dice().reseed(seed);
    var sample = new Sample();
    long first = history.ledger().events();
    do {
      experiment.observe(history, sample);
    } while (history.ledger().events() - first < BATCH_EVENTS && !sample.isCutShort());
    sample.addEvents(history.ledger().events() - first);
    return sample;
  }

  /** About how many times larger the sample must be. */
  private double shortfall(Experiment<H> experiment, Sample sample, Ratio ratio) {
    Estimate estimate = sample.estimate(ratio, stakes.apply(sample).applyAsDouble(ratio.amount));
    double excess =
        estimate.margin() == 0
            ? 0
            : estimate.margin() / Math.abs(estimate.value()) / effort.precision();
    return Math.max(excess * excess, (double) experiment.fewest() / sample.size());
  }

  private String imprecision(Sample sample, Experiment<H> experiment, Estimate value) {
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
