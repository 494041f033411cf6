package org.patina.engine.calendar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.patina.engine.chain.Spread;

/**
 * Solves the renewal equation (Pricopie et al., equation 21), with one density for each kind of
 * start. Where no action takes time, it can be followed again for any other length.
 */
final class RenewalPeriod implements Period {
  private static final double NEGLIGIBLE = 1e-18;

  private final Runs runs;
  private final Map<Integer, Density> byStart = new HashMap<>();
  private final List<Density> densities = new ArrayList<>();
  private int nextTick;

  RenewalPeriod(Runs runs) {
    this.runs = runs;
  }

  @Override
  public void begin(int start, int tick, double weight) {
    Density density = density(start);
    density.reach(tick / 2);
    density.waiting[tick] += weight;
  }

  @Override
  public void follow(int cells, Ledger ledger, Inbox later) {
    for (; nextTick <= 2 * cells; nextTick++) {
      // New kinds of start may join the list meanwhile, but have no past to look back on.
      int kinds = densities.size();
      for (int kind = 0; kind < kinds; kind++) {
        lookBack(densities.get(kind), cells, ledger, later);
      }
      admit(cells, ledger, later);
    }
    for (Density density : densities) {
      density.reach(cells);
      for (int side = 0; side < (density.late ? 2 : 1); side++) {
        double[] begun = density.begun[side];
        for (int cell = 0; cell <= cells - side; cell++) {
          if (begun[cell] > 0) {
            ledger.book(density.run.closing(cells - cell, side), begun[cell]);
          }
        }
      }
    }
  }

  /** Sends on the failures, at this tick, of the runs that began in earlier cells. */
  private void lookBack(Density density, int cells, Ledger ledger, Inbox later) {
    int cell = nextTick / 2;
    int side = nextTick % 2;
    density.reach(cell);
    for (Leg leg : density.run.legs(cell + side)) {
      if (leg.atStepEnd() ? side == 0 || density.late : side == 1) {
        int stride = leg.atStepEnd() ? runs.grid().perStep() : 1;
        double weight =
            leg.leaving(leg.atStepEnd() ? density.begun[side] : density.all, cell, stride);
        ledger.spend(4 + Math.max(0, Math.min(cell, leg.last()) - leg.first()) / stride);
        send(leg, weight, cells, ledger, later);
      }
    }
  }

  /** Begins the runs of this tick. One may fail, and begin again, within its first cell. */
  private void admit(int cells, Ledger ledger, Inbox later) {
    int cell = nextTick / 2;
    boolean any = true;
    while (any) {
      any = false;
      for (int kind = 0; kind < densities.size(); kind++) {
        Density density = densities.get(kind);
        density.reach(cell);
        double weight = density.waiting[nextTick];
        if (weight > NEGLIGIBLE) {
          any = true;
          density.admit(nextTick);
          // Without stops, what leaves after the timer is kept for a longer period.
          if (cell < cells || runs.grid().stopless()) {
            for (Leg leg : density.run.legs(1)) {
              if (leg.first() == 0) {
                send(leg, weight * leg.weight(0), cells, ledger, later);
              }
            }
          }
        }
      }
      ledger.spend(densities.size());
    }
  }

  private void send(Leg leg, double weight, int cells, Ledger ledger, Inbox later) {
    if (weight == 0) {
      return;
    }
    Spread lags = leg.lags(nextTick % 2);
    Density target = density(leg.target());
    for (int entry = 0; entry < lags.size(); entry++) {
      int tick = nextTick / 2 * 2 + lags.node(entry);
      if (tick <= 2 * cells || runs.grid().stopless()) {
        target.reach(tick / 2);
        target.waiting[tick] += weight * lags.weight(entry);
      } else {
        later.begin(leg.target(), tick, weight * lags.weight(entry));
      }
    }
    ledger.spend(10L * lags.size());
  }

  private Density density(int start) {
    Density density = byStart.get(start);
    if (density == null) {
      density = new Density(runs.run(start));
      byStart.put(start, density);
      densities.add(density);
    }
    return density;
  }

  /** The weight of one kind of start over time. */
  private static final class Density {
    private final Run run;

    /** By tick, what has arrived and is yet to begin. */
    private double[] waiting = new double[0];

    /** By side of the cell's end, and by cell. */
    private final double[][] begun = new double[2][0];

    private double[] all = new double[0];
    private boolean late;

    Density(Run run) {
      this.run = run;
    }

    void reach(int cell) {
      if (cell >= all.length) {
        int size = 2 * cell + 2;
        all = Arrays.copyOf(all, size);
        Arrays.setAll(begun, side -> Arrays.copyOf(begun[side], size));
        waiting = Arrays.copyOf(waiting, 2 * size);
      }
    }

    void admit(int tick) {
      begun[tick % 2][tick / 2] += waiting[tick];
      all[tick / 2] += waiting[tick];
      waiting[tick] = 0;
      late |= tick % 2 == 1;
    }
  }
}
