package org.patina.engine.calendar;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.patina.engine.chain.Spread;

/** Puts periods together from {@link Renewals}, each put off to the moment of its first start. */
final class RenewalPeriods implements Periods {
  private static final double NEGLIGIBLE = 1e-13;

  private final Runs runs;
  private final int cells;
  private final Totals totals;

  /** For what follows each kind of first start, its weight by the even tick of its cell. */
  private Map<Renewals, Weights> next = new LinkedHashMap<>();

  /** The same by cell, over all the periods so far. */
  private final Map<Renewals, Weights> passed = new LinkedHashMap<>();

  private final Map<Spread, Weights> folded = new HashMap<>();

  RenewalPeriods(Runs runs, int cells, Totals totals) {
    this.runs = runs;
    this.cells = cells;
    this.totals = totals;
  }

  @Override
  public void begin(int start, int tick, double weight) {
    if (weight > NEGLIGIBLE) {
      int place = Periods.within(tick, cells);
      firsts(start, place % 2).add(place / 2 * 2, weight);
    }
  }

  @Override
  public double pass() {
    Map<Renewals, Weights> now = next;
    next = new LinkedHashMap<>();
    Map<Leg, Weights> lastDepartures = new LinkedHashMap<>();
    now.forEach(
        (renewals, firsts) -> {
          renewals.extendTo(cells, totals.budget());
          Weights byCell = passed.computeIfAbsent(renewals, it -> new Weights());
          for (int tick = firsts.first(); tick <= firsts.last(); tick += 2) {
            byCell.add(tick / 2, firsts.get(tick));
          }
          totals.budget().spend(Budget.LOOKUP + 4L * firsts.width());
          renewals
              .departures()
              .forEach(
                  (leg, leaving) ->
                      lastDepartures
                          .computeIfAbsent(leg, it -> new Weights())
                          .addConvolution(
                              firsts, leaving, firstToSkip(leg), 2 * cells, totals.budget()));
        });
    double carried = 0;
    for (Map.Entry<Leg, Weights> leg : lastDepartures.entrySet()) {
      carried += carryOver(leg.getKey(), leg.getValue());
    }
    return carried;
  }

  @Override
  public void book() {
    Map<Run, List<Weights>> begun = new LinkedHashMap<>();
    passed.forEach(
        (renewals, firsts) -> {
          for (Renewals.Density density : renewals.densities()) {
            List<Weights> sums =
                begun.computeIfAbsent(density.run(), it -> List.of(new Weights(), new Weights()));
            for (int side = 0; side < 2; side++) {
              sums.get(side)
                  .addConvolution(firsts, density.begun(side), 0, cells - side, totals.budget());
            }
          }
        });
    begun.forEach(
        (run, sums) -> {
          for (int side = 0; side < 2; side++) {
            Weights sum = sums.get(side);
            for (int cell = sum.first(); cell <= sum.last(); cell++) {
              if (sum.get(cell) > 0) {
                totals.book(run.closing(cells - cell, side), sum.get(cell));
              }
            }
          }
        });
  }

  /** Begins, in the next period, what leaves by a leg and is still stopped at the date. */
  private double carryOver(Leg leg, Weights leaving) {
    var arriving = new Weights();
    for (int side = 0; side < 2 && !leaving.isEmpty(); side++) {
      var oneSide = new Weights();
      for (int tick = leaving.first() / 2 * 2; tick <= leaving.last(); tick += 2) {
        if (leaving.get(tick + side) > 0) {
          oneSide.add(tick, leaving.get(tick + side));
        }
      }
      Weights stop = folded.computeIfAbsent(leg.lags(side), this::fold);
      arriving.addConvolution(stop, oneSide, 2 * cells + 1, 6 * cells, totals.budget());
    }
    totals.budget().spend(Budget.LOOKUP + 8L * (leaving.width() + arriving.width()));
    double total = 0;
    for (int side = 0; side < 2; side++) {
      Weights firsts = null;
      for (int tick = arriving.first() / 2 * 2; tick <= arriving.last(); tick += 2) {
        double weight = arriving.get(tick + side);
        if (weight > NEGLIGIBLE) {
          firsts = firsts == null ? firsts(leg.target(), side) : firsts;
          firsts.add(Periods.within(tick + side, cells) - side, weight);
          total += weight;
        }
      }
    }
    return total;
  }

  /** A stop that outlasts a period skips a date wherever it begins. Further periods add nothing. */
  private Weights fold(Spread lags) {
    var stop = new Weights();
    for (int entry = 0; entry < lags.size(); entry++) {
      int ticks = lags.node(entry);
      stop.add(
          ticks > 2 * cells ? 2 * cells + Periods.within(ticks, cells) : ticks, lags.weight(entry));
    }
    totals.budget().spend(8L * lags.size() + stop.width());
    return stop;
  }

  private Weights firsts(int start, int side) {
    return next.computeIfAbsent(runs.renewals(start, side), it -> new Weights());
  }

  private int firstToSkip(Leg leg) {
    Spread lags = leg.lags(1);
    return Math.max(0, 2 * cells - (lags.size() == 0 ? 0 : lags.node(lags.size() - 1)));
  }
}
