package org.patina.engine.calendar;

import java.util.ArrayList;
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
final class AgeingPeriod implements Period {
  private static final double NEGLIGIBLE = 1e-14;
  private static final int FEW_LAGS = 4;

  /** What leaves at one tick for the same start after the same stop, so it is spread only once. */
  private record Departure(int target, int cell, Spread lags) {}

  private final Runs runs;

  /** By tick, the weight of each start. */
  private final List<@Nullable Map<Integer, Sum>> waiting = new ArrayList<>();

  AgeingPeriod(Runs runs) {
    this.runs = runs;
  }

  @Override
  public void begin(int start, int tick, double weight) {
    if (weight <= NEGLIGIBLE) {
      return;
    }
    while (waiting.size() <= tick) {
      waiting.add(null);
    }
    Map<Integer, Sum> starts = waiting.get(tick);
    if (starts == null) {
      starts = new HashMap<>();
      waiting.set(tick, starts);
    }
    starts.computeIfAbsent(start, it -> new Sum()).weight += weight;
  }

  @Override
  public void follow(int cells, Ledger ledger, Inbox later) {
    // Linked maps, so that the sums do not depend on where objects lie in memory.
    Map<Stage, Sum> booked = new LinkedHashMap<>();
    Map<Departure, Sum> departures = new LinkedHashMap<>();
    Inbox inbox =
        (start, tick, weight) -> {
          if (tick <= 2 * cells) {
            begin(start, tick, weight);
          } else {
            later.begin(start, tick, weight);
          }
        };
    for (int tick = 0; tick < waiting.size(); tick++) {
      // A run may fail, and begin again, within its first cell.
      for (Map<Integer, Sum> starts = waiting.set(tick, null);
          starts != null;
          starts = waiting.set(tick, null)) {
        for (Map.Entry<Integer, Sum> start : starts.entrySet()) {
          double weight = start.getValue().weight;
          Stage figures = move(runs.run(start.getKey()), tick, weight, cells, departures, inbox);
          booked.computeIfAbsent(figures, it -> new Sum()).weight += weight;
        }
        ledger.spend(5L * Effort.LOOKUP * starts.size());
        departures.forEach(
            (way, sum) -> {
              spread(way.target(), way.cell(), way.lags(), sum.weight, inbox);
              ledger.spend((long) Effort.LOOKUP * way.lags().size() / 2);
            });
        departures.clear();
      }
    }
    booked.forEach((figures, sum) -> ledger.book(figures, sum.weight));
  }

  /** Sends a run on by one step or cell, or to the timer, and returns the figures of that. */
  private Stage move(
      Run run, int tick, double weight, int cells, Map<Departure, Sum> departures, Inbox inbox) {
    int stride = Math.max(1, runs.grid().perStep());
    int side = tick % 2;
    Stage whole = run.handOn(stride);
    for (Leg leg : run.legs(stride)) {
      Spread lags = leg.lags(side);
      int room = cells - tick / 2 - (leg.atStepEnd() ? side : 1);
      for (int after = leg.first(); after <= Math.min(room, leg.last()); after++) {
        double share = weight * leg.weight(after);
        if (lags.size() <= FEW_LAGS) {
          spread(leg.target(), tick / 2 + after, lags, share, inbox);
        } else if (share > NEGLIGIBLE) {
          var way = new Departure(leg.target(), tick / 2 + after, lags);
          departures.computeIfAbsent(way, it -> new Sum()).weight += share;
        }
      }
    }
    return tick + 2 * stride <= 2 * cells ? whole : run.closing(cells - tick / 2, side);
  }

  private static void spread(int target, int cell, Spread lags, double weight, Inbox inbox) {
    for (int entry = 0; entry < lags.size(); entry++) {
      inbox.begin(target, 2 * cell + lags.node(entry), weight * lags.weight(entry));
    }
  }

  private static final class Sum {
    private double weight;
  }
}
