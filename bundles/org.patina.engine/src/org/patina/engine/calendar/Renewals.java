package org.patina.engine.calendar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.patina.engine.chain.Spread;

/**
 * What follows one start if no timer ever fires: the solution of the renewal equation (Pricopie et
 * al., equation 21), with one density for each kind of start. It serves every period.
 */
final class Renewals {
  private static final double NEGLIGIBLE = 1e-18;

  /** What it counts as to visit a leg at a tick, and to keep the result. */
  private static final int VISIT = 150;

  private final Runs runs;
  private final Map<Integer, Density> byStart = new HashMap<>();
  private final List<Density> densities = new ArrayList<>();
  private final Map<Leg, Weights> departures = new LinkedHashMap<>();
  private int tick;

  /** Begins at tick 0 or 1. */
  Renewals(Runs runs, int start, int side) {
    this.runs = runs;
    density(start).waiting.add(side, 1);
  }

  List<Density> densities() {
    return densities;
  }

  /** For each leg, the weight that leaves by it at each tick. */
  Map<Leg, Weights> departures() {
    return departures;
  }

  void extendTo(int cells, Budget budget) {
    for (; tick <= 2 * cells; tick++) {
      // New kinds of start may join the list meanwhile, but have no past to look back on.
      int kinds = densities.size();
      for (int kind = 0; kind < kinds; kind++) {
        lookBack(densities.get(kind), budget);
      }
      // A run may fail, and begin again, within its first cell.
      boolean any = true;
      while (any) {
        any = admit(budget);
      }
    }
  }

  /** Sends on the failures, at this tick, of the runs that began in earlier cells. */
  private void lookBack(Density density, Budget budget) {
    int cell = tick / 2;
    int side = tick % 2;
    for (Leg leg : density.run.legs(cell + side)) {
      Weights begun = leg.atStepEnd() ? density.begun(side) : density.all;
      if (!begun.isEmpty() && (leg.atStepEnd() || side == 1)) {
        int stride = leg.atStepEnd() ? runs.grid().perStep() : 1;
        budget.spend(VISIT + Math.max(0, Math.min(cell, leg.last()) - leg.first()) / stride);
        send(leg, tick, leg.leaving(begun, cell, stride), budget);
      }
    }
  }

  /** Begins the runs that are due at this tick, and says whether there were any. */
  private boolean admit(Budget budget) {
    boolean any = false;
    for (int kind = 0; kind < densities.size(); kind++) {
      Density density = densities.get(kind);
      double weight = density.waiting.get(tick);
      if (weight > NEGLIGIBLE) {
        any = true;
        density.waiting.add(tick, -weight);
        density.begun(tick % 2).add(tick / 2, weight);
        density.all.add(tick / 2, weight);
        for (Leg leg : density.run.legs(1)) {
          if (leg.first() == 0) {
            send(leg, tick | 1, weight * leg.weight(0), budget);
          }
        }
      }
    }
    budget.spend(densities.size());
    return any;
  }

  private void send(Leg leg, int leaves, double weight, Budget budget) {
    if (weight > 0) {
      departures.computeIfAbsent(leg, it -> new Weights()).add(leaves, weight);
      Spread lags = leg.lags(leaves % 2);
      Weights waiting = density(leg.target()).waiting;
      // What arrives beyond the longest period there can be is never looked at.
      waiting.add(lags, leaves / 2 * 2, weight, 2 * TimeGrid.MOST_CELLS + 2);
      budget.spend(3L * lags.size());
    }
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
  static final class Density {
    private final Run run;

    /** By tick, what has arrived and is yet to begin. */
    private final Weights waiting = new Weights();

    private final List<Weights> begun = List.of(new Weights(), new Weights());
    private final Weights all = new Weights();

    private Density(Run run) {
      this.run = run;
    }

    Run run() {
      return run;
    }

    /** By cell, the runs that began on one side of its end. */
    Weights begun(int side) {
      return begun.get(side);
    }
  }
}
