package org.patina.engine.calendar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patina.engine.chain.Spread;
import org.patina.engine.evaluation.Stage;

/**
 * Follows a component whose age outlasts a repair, so that hardly two starts are alike. All the
 * weight moves on together, one step or cell at a time, by condition and age.
 */
final class AgeingPeriods implements Periods {
  private static final double NEGLIGIBLE = 1e-12;
  private static final int FEW_LAGS = 4;

  /** What leaves at one tick for the same start after the same stop, so it is spread only once. */
  private record Departure(int target, int cell, Spread lags) {}

  private final Runs runs;
  private final int cells;
  private final Ledger ledger;

  // Linked maps, so that the sums do not depend on where objects lie in memory.
  private final Map<Stage, Sum> booked = new LinkedHashMap<>();
  private final Map<Departure, Sum> departures = new LinkedHashMap<>();

  private Starts now;
  private Starts next;

  AgeingPeriods(Runs runs, int cells, Ledger ledger) {
    this.runs = runs;
    this.cells = cells;
    this.ledger = ledger;
    now = new Starts(cells);
    next = new Starts(cells);
  }

  @Override
  public void begin(int start, int tick, double weight) {
    next.add(start, Periods.within(tick, cells), weight);
  }

  @Override
  public double pass() {
    now = next;
    next = new Starts(cells);
    for (int tick = 0; tick <= 2 * cells; tick++) {
      // A run may fail, and begin again, within its first cell.
      for (Map<Integer, Sum> due = now.take(tick); due != null; due = now.take(tick)) {
        for (Map.Entry<Integer, Sum> start : due.entrySet()) {
          move(runs.run(start.getKey()), tick, start.getValue().weight);
        }
        ledger.effort().spend(3L * Effort.LOOKUP * due.size());
        departures.forEach((way, sum) -> spread(way.target(), way.cell(), way.lags(), sum.weight));
        departures.clear();
      }
    }
    return next.total;
  }

  @Override
  public void book() {
    booked.forEach((figures, sum) -> ledger.book(figures, sum.weight));
  }

  /** Sends a run on by one step or cell, or to the timer. */
  private void move(Run run, int tick, double weight) {
    int stride = Math.max(1, runs.grid().perStep());
    int side = tick % 2;
    Stage whole = run.handOn(stride);
    Stage figures = tick + 2 * stride <= 2 * cells ? whole : run.closing(cells - tick / 2, side);
    booked.computeIfAbsent(figures, it -> new Sum()).weight += weight;
    for (Leg leg : run.legs(stride)) {
      Spread lags = leg.lags(side);
      int room = cells - tick / 2 - (leg.atStepEnd() ? side : 1);
      for (int after = leg.first(); after <= Math.min(room, leg.last()); after++) {
        double share = weight * leg.weight(after);
        if (share > NEGLIGIBLE && lags.size() <= FEW_LAGS) {
          spread(leg.target(), tick / 2 + after, lags, share);
        } else if (share > NEGLIGIBLE) {
          var way = new Departure(leg.target(), tick / 2 + after, lags);
          departures.computeIfAbsent(way, it -> new Sum()).weight += share;
        }
      }
    }
  }

  private void spread(int target, int cell, Spread lags, double weight) {
    for (int entry = 0; entry < lags.size(); entry++) {
      int then = 2 * cell + lags.node(entry);
      (then <= 2 * cells ? now : next)
          .add(target, Periods.within(then, cells), weight * lags.weight(entry));
    }
    ledger.effort().spend((long) Effort.LOOKUP / 4 * lags.size());
  }

  /** The starts of one period: by tick, the weight of each. */
  private static final class Starts {
    private final List<@Nullable Map<Integer, Sum>> byTick;
    private double total;

    Starts(int cells) {
      byTick = new ArrayList<>(Collections.nCopies(2 * cells + 1, null));
    }

    void add(int start, int tick, double weight) {
      if (weight > NEGLIGIBLE) {
        Map<Integer, Sum> due = byTick.get(tick);
        if (due == null) {
          due = new HashMap<>();
          byTick.set(tick, due);
        }
        due.computeIfAbsent(start, it -> new Sum()).weight += weight;
        total += weight;
      }
    }

    @Nullable Map<Integer, Sum> take(int tick) {
      return byTick.set(tick, null);
    }
  }

  private static final class Sum {
    private double weight;
  }
}
