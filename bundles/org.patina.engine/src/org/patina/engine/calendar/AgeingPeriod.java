package org.patina.engine.calendar;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.patina.engine.chain.Spread;
import org.patina.engine.evaluation.Stage;

/**
 * Follows a component whose age outlasts a repair, so that hardly two starts are alike. All the
 * weight moves on together, one step or cell at a time, by condition and age.
 */
final class AgeingPeriod implements Period {
  private static final double NEGLIGIBLE = 1e-15;

  private final Runs runs;

  /** By tick, the weight of each start. */
  private final TreeMap<Integer, Map<Integer, Double>> waiting = new TreeMap<>();

  AgeingPeriod(Runs runs) {
    this.runs = runs;
  }

  @Override
  public void begin(int start, int tick, double weight) {
    if (weight > NEGLIGIBLE) {
      waiting.computeIfAbsent(tick, it -> new HashMap<>()).merge(start, weight, Double::sum);
    }
  }

  @Override
  public void follow(int cells, Ledger ledger, Inbox later) {
    while (!waiting.isEmpty()) {
      Map.Entry<Integer, Map<Integer, Double>> now = waiting.pollFirstEntry();
      now.getValue()
          .forEach(
              (start, weight) -> move(runs.run(start), now.getKey(), weight, cells, ledger, later));
    }
  }

  private void move(Run run, int tick, double weight, int cells, Ledger ledger, Inbox later) {
    int stride = Math.max(1, runs.grid().perStep());
    int side = tick % 2;
    Stage whole = run.handOn(stride);
    ledger.book(
        tick + 2 * stride <= 2 * cells ? whole : run.closing(cells - tick / 2, side), weight);
    for (Leg leg : run.legs(stride)) {
      Spread lags = leg.lags(side);
      int room = cells - tick / 2 - (leg.atStepEnd() ? side : 1);
      for (int after = leg.first(); after <= Math.min(room, leg.last()); after++) {
        for (int entry = 0; entry < lags.size(); entry++) {
          int then = 2 * (tick / 2 + after) + lags.node(entry);
          double share = weight * leg.weight(after) * lags.weight(entry);
          if (then <= 2 * cells) {
            begin(leg.target(), then, share);
          } else {
            later.begin(leg.target(), then, share);
          }
        }
        ledger.spend((long) Effort.LOOKUP * lags.size());
      }
    }
  }
}
