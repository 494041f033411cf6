package org.patina.engine.propagation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Projection;

/** Adds up what a fleet is expected to do and spend, on one network. */
final class FleetSweep {
  /** Components that share an opening, and were found equally long ago. */
  private record Lot(Opening opening, double ago, boolean punctual) {}

  private final Network network;
  private final Periods periods;
  private final Books books;
  private final Openings openings;
  private final Census census;
  private final IntToDoubleFunction delays;

  /** The {@code delays} say how much later than by the policy each errand is done. */
  FleetSweep(Network network, Periods periods, Census census, IntToDoubleFunction delays) {
    this.network = network;
    this.periods = periods;
    this.census = census;
    this.delays = delays;
    books =
        new Books(
            periods, network.wearout.conditions.count(), Discount.NONE, network.wearout.budget);
    double latest = IntStream.range(0, census.errands.size()).mapToDouble(delays).max().orElse(0);
    openings =
        new Openings(
            network,
            Discount.NONE,
            census,
            8 << network.resolution.level(),
            it -> Math.min(it.end() + latest, it.start.ago() + periods.until()));
  }

  Projection run() {
    for (int[] alike : byDate()) {
      double date = Arrays.stream(alike).mapToDouble(this::date).average().orElseThrow();
      var sweep = new Sweep(network, periods, date, books);
      if (network.wearout.horizon != null) {
        sweep.endAt(network.wearout.horizon.time());
      }
      Map<Lot, NavigableMap<Double, Double>> lots = new LinkedHashMap<>();
      for (int at : alike) {
        Errand errand = census.errands.get(at);
        double delay = delays.applyAsDouble(at);
        double ago = errand.start.ago();
        double end = errand.duty.dated() ? ago + date : Math.min(ago + date, errand.end() + delay);
        // All tasks after the end are alike.
        end = periods.holding(end - ago) < periods.count() ? end : Double.POSITIVE_INFINITY;
        for (Openings.Share share : openings.of(errand)) {
          lots.computeIfAbsent(
                  new Lot(
                      share.opening(),
                      errand.hasFailed() ? 0 : ago,
                      delay == 0 && errand.isPunctual()),
                  it -> new TreeMap<>())
              .merge(
                  errand.hasFailed() ? 0 : end,
                  share.weight() / census.errands.size(),
                  Double::sum);
        }
      }
      lots.forEach((lot, ends) -> enter(sweep, lot, ends));
      sweep.run();
    }
    return books.close(census.errands.size()).totalsAlone();
  }

  /** A task that is put off past the calendar's date takes the calendar with it. */
  private double date(int at) {
    Errand errand = census.errands.get(at);
    double date = errand.start.untilDate(network.period());
    return Math.max(date, errand.end() - errand.start.ago() + delays.applyAsDouble(at));
  }

  /** Calendars count as one if they are close and have equally many dates in every period. */
  private List<int[]> byDate() {
    double period = network.period();
    IntStream all = IntStream.range(0, census.errands.size());
    if (Double.isInfinite(period)) {
      return List.of(all.toArray());
    }
    double width = period / (4 << network.resolution.level());
    Map<Double, IntStream.Builder> exact = new TreeMap<>();
    all.forEach(
        at ->
            exact
                .computeIfAbsent(Numerals.rounded(date(at), 12), it -> IntStream.builder())
                .add(at));
    if (exact.size() <= census.few) {
      return exact.values().stream().map(it -> it.build().toArray()).toList();
    }
    Map<List<Double>, IntStream.Builder> close = new LinkedHashMap<>();
    exact.forEach(
        (date, alike) -> {
          double dates =
              IntStream.range(0, periods.count())
                  .mapToDouble(
                      it ->
                          Math.max(
                              -1, Math.floor((periods.end(it) + periods.slack() - date) / period)))
                  .sum();
          double place = Math.ceil(Math.min(date, periods.until()) / width);
          alike
              .build()
              .forEach(close.computeIfAbsent(List.of(place, dates), it -> IntStream.builder()));
        });
    return close.values().stream().map(it -> it.build().toArray()).toList();
  }

  private void enter(Sweep sweep, Lot lot, NavigableMap<Double, Double> ends) {
    Opening opening = lot.opening();
    double running = ends.values().stream().mapToDouble(it -> it).sum();
    if (opening.duty().failed()) {
      begin(sweep, opening.atOnce(), 0, running);
      return;
    }
    double from = lot.ago();
    for (Map.Entry<Double, Double> end : ends.entrySet()) {
      double to = Math.min(end.getKey(), lot.ago() + periods.until());
      run(sweep, lot, from, to, running);
      if (Double.isFinite(end.getKey())) {
        finish(sweep, lot, to, end.getValue());
      }
      running -= end.getValue();
      from = to;
    }
  }

  private void run(Sweep sweep, Lot lot, double from, double to, double weight) {
    Trail trail = lot.opening().trail();
    double ago = lot.ago();
    for (double time = from; time < to && trail.unseen(time) >= Walk.EXTINCT; ) {
      double next = Math.min(to, ago + sweep.edgeAfter(time - ago));
      begin(sweep, lot.opening().ended(time, next), ago, weight);
      time = next;
    }
    int last = Math.min(periods.count() - 1, periods.holding(to - ago));
    for (int period = periods.holding(from - ago); period <= last && from < to; period++) {
      double[] row = new double[Projection.STOPPED];
      trail.book(
          Math.max(from, ago + periods.start(period)),
          Math.min(to, ago + periods.end(period)),
          weight,
          row);
      book(period, row);
    }
  }

  private void finish(Sweep sweep, Lot lot, double time, double weight) {
    double[] row = new double[Projection.STOPPED];
    lot.opening().trail().cut(lot.ago(), time, weight, row);
    book(periods.holding(time - lot.ago()), row);
    List<Pool.Entry> steps = lot.opening().done(time, lot.punctual());
    if (lot.opening().duty().dated()) {
      steps.forEach(step -> sweep.beginOnDate(step.target(), weight * step.lump().chance()));
    } else {
      begin(sweep, steps, lot.ago(), weight);
    }
  }

  private void book(int period, double[] row) {
    network.wearout.budget.spend(6);
    for (int column = 0; column < Item.SPEND.column(); column++) {
      books.enter(period, column, row[column]);
    }
  }

  private static void begin(Sweep sweep, List<Pool.Entry> steps, double ago, double weight) {
    for (Pool.Entry step : steps) {
      Lump when = step.lump();
      sweep.begin(step.target(), new Lump(weight * when.chance(), when.time() - ago, when.half()));
    }
  }
}
