package org.patina.engine.propagation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Projection;

/** Works out the figures of errands, on one network. */
final class Quoting {
  /** The failures in a year of delay are taken in so many parts. */
  private static final int PARTS = 12;

  /** Where few components share a moment, keeping them all would take more room than the fleet. */
  private static final int MOST_KEPT = 150_000;

  /** Times count from the finding. The {@code horizon} is infinite if there is none. */
  private record Moment(Opening opening, double time, boolean punctual, double horizon) {}

  private final Network network;
  private final Discount discount;
  private final double year;
  private final int mostDelays;
  private final Openings openings;
  private final Map<Moment, Quote.Delay> delays = new HashMap<>();
  private final Map<Moment, Double> prices = new HashMap<>();
  private final Map<Integer, Double> outlays = new HashMap<>();

  /** No errand is put off by more than so many {@code years}. */
  Quoting(Network network, Discount discount, Census census, double year, int years) {
    this.network = network;
    this.discount = discount;
    this.year = year;
    mostDelays = MOST_KEPT * (1 + years);
    openings =
        new Openings(
            network,
            discount,
            census,
            16 << Math.min(3, network.resolution.level()),
            it -> end(it) + years * year);
  }

  private double end(Errand errand) {
    return errand.isPlanned() ? errand.end() : errand.start.ago() + year;
  }

  /** The steps whose cost to go the errands need. */
  BitSet stepsNeeded(List<Errand> errands, ToIntFunction<Errand> years) {
    var steps = new BitSet();
    var noting =
        new CostToGo() {
          @Override
          public double from(int step, double left) {
            steps.set(step);
            return 0;
          }

          @Override
          public double rate() {
            return 0;
          }
        };
    errands.forEach(
        errand -> delays(errand, openings.of(errand), years.applyAsInt(errand), noting));
    delays.clear();
    return steps;
  }

  /** Absent if a failure would all but surely have shown since the finding. */
  Optional<Quote> of(Errand errand, int years, @Nullable CostToGo future) {
    List<Openings.Share> shares = openings.of(errand);
    double end = end(errand);
    if (prices.size() > MOST_KEPT) {
      prices.clear();
    }
    double price = 0;
    for (Openings.Share share : errand.isPlanned() ? shares : List.<Openings.Share>of()) {
      double part = errand.hasFailed() ? 1 : share.opening().trail().unseen(errand.start.ago());
      price +=
          share.weight()
              * part
              * prices.computeIfAbsent(
                  new Moment(share.opening(), errand.hasFailed() ? 0 : end, true, 0),
                  it -> it.opening().price(it.time()));
    }
    if (errand.hasFailed()) {
      return Optional.of(new Quote(1, 1, price, List.of()));
    }
    List<Openings.Share> alone =
        errand.duty.watch() == Walk.Watch.FAILURE
            ? shares
            : openings.of(errand, Walk.Watch.FAILURE);
    return shares.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Quote(
                failed(alone, end),
                failed(alone, end + year),
                price,
                future == null ? List.of() : delays(errand, shares, years, future)));
  }

  private static double failed(List<Openings.Share> shares, double time) {
    double working = 0;
    for (Openings.Share share : shares) {
      working += share.weight() * share.opening().trail().working(time);
    }
    // What is left of dividing equal chances is rounding.
    return working > 1 - 1e-13 ? 0 : working < 1e-8 ? 1 : 1 - working;
  }

  private List<Quote.Delay> delays(
      Errand errand, List<Openings.Share> shares, int years, CostToGo future) {
    if (delays.size() > mostDelays) {
      delays.clear();
    }
    List<Quote.Delay> all = new ArrayList<>(years);
    double horizon =
        network.wearout.horizon == null
            ? Double.POSITIVE_INFINITY
            : errand.start.ago() + network.wearout.horizon.time();
    while (all.size() < years
        && errand.end() + all.size() * year < horizon
        && errand.isPlanned()
        && !errand.hasFailed()) {
      double time = errand.end() + all.size() * year;
      double[] sums = new double[4];
      for (Openings.Share share : shares) {
        Quote.Delay delay =
            delays.computeIfAbsent(
                new Moment(share.opening(), time, all.isEmpty() && errand.isPunctual(), horizon),
                it -> delay(it, future));
        sums[0] += share.weight() * delay.loss() * discount.at(time - errand.start.ago());
        sums[1] += share.weight() * delay.saved();
        sums[2] += share.weight() * delay.failures();
        sums[3] += share.weight() * delay.moved();
      }
      if (!Double.isFinite(sums[0])) {
        break;
      }
      all.add(new Quote.Delay(sums[0], sums[1], sums[2], sums[3]));
    }
    return all;
  }

  /** The loss is as of that moment, and nothing is weighted yet. */
  private Quote.Delay delay(Moment at, CostToGo future) {
    Opening opening = at.opening();
    double from = at.time();
    double to = Math.min(from + year, at.horizon());
    boolean ends = Double.isFinite(at.horizon());
    double period = network.period();
    boolean dated = opening.duty().dated();
    double[] row = new double[Projection.STOPPED];
    opening.trail().book(from, to, 1, row);
    opening.trail().cut(from, to, 1, row);
    // Had the task been done, the part of a step before it would have ended in no failure.
    double[] spared = new double[Projection.STOPPED];
    opening.trail().cut(0, from, 1, spared);
    double loss = Profile.spend(row, discount.applies()) - Profile.spend(spared, false);
    double failures = row[Item.FAILURE_COST.column()];
    for (int part = 0; part < PARTS; part++) {
      List<Pool.Entry> ended =
          opening.ended(
              from + (to - from) * part / PARTS,
              part == PARTS - 1 ? to : from + (to - from) * (part + 1) / PARTS);
      loss +=
          value(ended, from, future, time -> (ends ? at.horizon() : Math.max(period, to)) - time);
      failures += outlay(ended);
    }
    List<Pool.Entry> now = opening.done(from, at.punctual());
    List<Pool.Entry> later = opening.done(to, false);
    DoubleUnaryOperator left = time -> ends ? at.horizon() - time : dated ? period : period - time;
    loss += value(later, from, future, left) - value(now, from, future, left);
    return new Quote.Delay(loss, outlay(now), failures, outlay(later));
  }

  private double value(
      List<Pool.Entry> steps, double now, CostToGo future, DoubleUnaryOperator left) {
    double sum = 0;
    for (Pool.Entry step : steps) {
      Lump when = step.lump();
      double rest = future.from(step.target(), Math.max(0, left.applyAsDouble(when.time())));
      if (!Double.isNaN(rest) || when.chance() > 1e-9) {
        sum +=
            when.chance()
                * (when.worth(discount, now) * rest - future.rate() * (when.time() - now));
      }
    }
    return sum;
  }

  private double outlay(List<Pool.Entry> steps) {
    double sum = 0;
    for (Pool.Entry step : steps) {
      sum += step.lump().chance() * outlay(step.target());
    }
    return sum;
  }

  /** What is spent from a step until the component is left to run again. */
  private double outlay(int planned) {
    int step = network.resolved(planned, Double.POSITIVE_INFINITY);
    Double known = outlays.putIfAbsent(step, 0.0);
    if (known != null) {
      return known;
    }
    boolean runs =
        network.step(step) instanceof Step.Run run
            && run.length() > 0
            && run.watch() != Walk.Watch.NOTHING;
    if (runs) {
      return 0;
    }
    Node node = network.node(step, 0);
    double sum = Objects.requireNonNull(node.profile()).spend(false) + outlay(node.exits());
    outlays.put(step, sum);
    return sum;
  }
}
