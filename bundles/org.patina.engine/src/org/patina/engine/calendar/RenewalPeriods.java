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
  private final Ledger ledger;

  /** For what follows each kind of first start, its weight by the cell in which it begins. */
  private Map<Renewals, Map<Integer, Double>> next = new LinkedHashMap<>();

  private final Map<Renewals, Map<Integer, Double>> passed = new LinkedHashMap<>();

  RenewalPeriods(Runs runs, int cells, Ledger ledger) {
    this.runs = runs;
    this.cells = cells;
    this.ledger = ledger;
  }

  @Override
  public void begin(int start, int tick, double weight) {
    if (weight > NEGLIGIBLE) {
      int place = Periods.within(tick, cells);
      add(next, runs.renewals(start, place % 2), place / 2, weight);
    }
  }

  @Override
  public double pass() {
    Map<Renewals, Map<Integer, Double>> now = next;
    next = new LinkedHashMap<>();
    Map<Leg, Series> lastDepartures = new LinkedHashMap<>();
    now.forEach(
        (renewals, firsts) -> {
          renewals.extendTo(cells, ledger.effort());
          firsts.forEach((cell, weight) -> add(passed, renewals, cell, weight));
          renewals
              .departures()
              .forEach(
                  (leg, leaving) -> {
                    Series sum = lastDepartures.computeIfAbsent(leg, it -> new Series());
                    int from = firstToSkip(leg);
                    firsts.forEach(
                        (cell, weight) ->
                            sum.addShifted(leaving, 2 * cell, weight, from, 2 * cells));
                    ledger.effort().spend(cells + (long) firsts.size() * (2 * cells + 1 - from));
                  });
        });
    return lastDepartures.entrySet().stream()
        .mapToDouble(leg -> carryOver(leg.getKey(), leg.getValue()))
        .sum();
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
              Series own = density.begun(side);
              Series sum = sums.get(side);
              if (!own.isEmpty()) {
                firsts.forEach((cell, weight) -> sum.addShifted(own, cell, weight, 0, cells));
                ledger.effort().spend((long) firsts.size() * cells);
              }
            }
          }
        });
    begun.forEach(
        (run, sums) -> {
          for (int side = 0; side < 2; side++) {
            for (int cell = 0; cell <= cells - side; cell++) {
              double weight = sums.get(side).get(cell);
              if (weight > 0) {
                ledger.book(run.closing(cells - cell, side), weight);
              }
            }
          }
        });
  }

  /** Begins, in the next period, what leaves by a leg and is still stopped at the date. */
  private double carryOver(Leg leg, Series leaving) {
    var arriving = new Series();
    for (int tick = firstToSkip(leg); tick <= 2 * cells; tick++) {
      Spread lags = leg.lags(tick % 2);
      double weight = leaving.get(tick);
      for (int entry = 0; weight > 0 && entry < lags.size(); entry++) {
        int then = tick / 2 * 2 + lags.node(entry);
        if (then > 2 * cells) {
          arriving.add(Periods.within(then, cells), weight * lags.weight(entry));
        }
      }
      ledger.effort().spend(3L * lags.size());
    }
    double total = 0;
    for (int tick = 1; !arriving.isEmpty() && tick <= 2 * cells; tick++) {
      begin(leg.target(), tick, arriving.get(tick));
      total += arriving.get(tick);
    }
    return total;
  }

  private int firstToSkip(Leg leg) {
    Spread lags = leg.lags(1);
    return Math.max(0, 2 * cells - (lags.size() == 0 ? 0 : lags.node(lags.size() - 1)));
  }

  private static void add(
      Map<Renewals, Map<Integer, Double>> to, Renewals renewals, int cell, double weight) {
    to.computeIfAbsent(renewals, it -> new HashMap<>()).merge(cell, weight, Double::sum);
  }
}
