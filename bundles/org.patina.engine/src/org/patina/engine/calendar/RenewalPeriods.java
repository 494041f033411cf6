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
  private final Account account;

  /** For what follows each kind of first start, its weight by the even tick of its cell. */
  private Map<Renewals, Series> next = new LinkedHashMap<>();

  /** The same by cell, over all the periods so far. */
  private final Map<Renewals, Series> passed = new LinkedHashMap<>();

  private final Map<Spread, Series> folded = new HashMap<>();

  RenewalPeriods(Runs runs, int cells, Account account) {
    this.runs = runs;
    this.cells = cells;
    this.account = account;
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
    Map<Renewals, Series> now = next;
    next = new LinkedHashMap<>();
    Map<Leg, Series> lastDepartures = new LinkedHashMap<>();
    now.forEach(
        (renewals, firsts) -> {
          renewals.extendTo(cells, account.effort());
          Series byCell = passed.computeIfAbsent(renewals, it -> new Series());
          for (int tick = firsts.first(); tick <= firsts.last(); tick += 2) {
            byCell.add(tick / 2, firsts.get(tick));
          }
          account.effort().spend(Effort.LOOKUP + 4L * firsts.width());
          renewals
              .departures()
              .forEach(
                  (leg, leaving) ->
                      lastDepartures
                          .computeIfAbsent(leg, it -> new Series())
                          .addConvolution(
                              firsts, leaving, firstToSkip(leg), 2 * cells, account.effort()));
        });
    double carried = 0;
    for (Map.Entry<Leg, Series> leg : lastDepartures.entrySet()) {
      carried += carryOver(leg.getKey(), leg.getValue());
    }
    return carried;
  }

  @Override
  public void book() {
    Map<Run, List<Series>> begun = new LinkedHashMap<>();
    passed.forEach(
        (renewals, firsts) -> {
          for (Renewals.Density density : renewals.densities()) {
            List<Series> sums =
                begun.computeIfAbsent(density.run(), it -> List.of(new Series(), new Series()));
            for (int side = 0; side < 2; side++) {
              sums.get(side)
                  .addConvolution(firsts, density.begun(side), 0, cells - side, account.effort());
            }
          }
        });
    begun.forEach(
        (run, sums) -> {
          for (int side = 0; side < 2; side++) {
            Series sum = sums.get(side);
            for (int cell = sum.first(); cell <= sum.last(); cell++) {
              if (sum.get(cell) > 0) {
                account.book(run.closing(cells - cell, side), sum.get(cell));
              }
            }
          }
        });
  }

  /** Begins, in the next period, what leaves by a leg and is still stopped at the date. */
  private double carryOver(Leg leg, Series leaving) {
    var arriving = new Series();
    for (int side = 0; side < 2 && !leaving.isEmpty(); side++) {
      var oneSide = new Series();
      for (int tick = leaving.first() / 2 * 2; tick <= leaving.last(); tick += 2) {
        if (leaving.get(tick + side) > 0) {
          oneSide.add(tick, leaving.get(tick + side));
        }
      }
      Series stop = folded.computeIfAbsent(leg.lags(side), this::fold);
      arriving.addConvolution(stop, oneSide, 2 * cells + 1, 6 * cells, account.effort());
    }
    account.effort().spend(Effort.LOOKUP + 8L * (leaving.width() + arriving.width()));
    double total = 0;
    for (int side = 0; side < 2; side++) {
      Series firsts = null;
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
  private Series fold(Spread lags) {
    var stop = new Series();
    for (int entry = 0; entry < lags.size(); entry++) {
      int ticks = lags.node(entry);
      stop.add(
          ticks > 2 * cells ? 2 * cells + Periods.within(ticks, cells) : ticks, lags.weight(entry));
    }
    account.effort().spend(8L * lags.size() + stop.width());
    return stop;
  }

  private Series firsts(int start, int side) {
    return next.computeIfAbsent(runs.renewals(start, side), it -> new Series());
  }

  private int firstToSkip(Leg leg) {
    Spread lags = leg.lags(1);
    return Math.max(0, 2 * cells - (lags.size() == 0 ? 0 : lags.node(lags.size() - 1)));
  }
}
