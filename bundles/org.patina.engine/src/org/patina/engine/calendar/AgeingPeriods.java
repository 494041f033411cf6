package org.patina.engine.calendar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patina.engine.chain.Spread;

/**
 * Follows a component whose age outlasts a repair, so that hardly two starts are alike. All the
 * weight moves on together, one step or cell at a time, by condition and age.
 */
final class AgeingPeriods implements Periods {
  private static final double NEGLIGIBLE = 1e-12;

  /** What it counts as to move one start on by one of its ways. */
  private static final int MOVE = 32;

  private final Runs runs;
  private final Strides strides;
  private final int cells;
  private final Totals totals;

  /** By start, the weight that has run for a whole stride. */
  private final Weights strode = new Weights();

  /** For each exit, by start, what takes it at this tick, so that its stop is spread only once. */
  private final List<Weights> leaving = new ArrayList<>();

  private final List<Integer> taken = new ArrayList<>();

  /** By tick, the weight of each start. */
  private List<@Nullable Weights> now = List.of();

  private List<@Nullable Weights> next;
  private double carried;

  AgeingPeriods(Runs runs, int cells, Totals totals) {
    this.runs = runs;
    this.cells = cells;
    this.totals = totals;
    strides = runs.strides();
    next = emptyPeriod();
  }

  @Override
  public void begin(int start, int tick, double weight) {
    at(next, tick).add(start, weight);
  }

  @Override
  public double pass() {
    now = next;
    next = emptyPeriod();
    carried = 0;
    for (int tick = 0; tick <= 2 * cells; tick++) {
      Weights due = now.set(tick, null);
      if (due != null) {
        sweep(due, tick);
        for (int exit : taken) {
          spread(strides.exit(exit), leaving.get(exit), tick);
        }
        taken.clear();
      }
    }
    return carried;
  }

  @Override
  public void book() {
    for (int start = strode.first(); start <= strode.last(); start++) {
      if (strode.get(start) > 0) {
        totals.book(runs.run(start).handOn(strides.cells()), strode.get(start));
      }
    }
  }

  /** A run may fail, and begin again, within its first cell. That adds to what is due. */
  private void sweep(Weights due, int tick) {
    int from = due.first();
    while (from <= due.last()) {
      int again = Integer.MAX_VALUE;
      totals.budget().spend(due.last() - from);
      for (int start = from; start <= due.last(); start++) {
        double weight = due.get(start);
        if (weight > NEGLIGIBLE) {
          due.add(start, -weight);
          again = Math.min(again, move(start, tick, weight, due));
        }
      }
      from = again;
    }
  }

  /**
   * Sends a run on by one stride, or to the timer.
   *
   * @return the first of the starts before it that it has added to at this same tick
   */
  private int move(int start, int tick, double arrived, Weights due) {
    Strides.Stride stride = strides.from(start, tick % 2);
    double weight = arrived * stride.visits();
    if (tick + 2 * strides.cells() <= 2 * cells) {
      strode.add(start, weight);
    } else {
      totals.book(runs.run(start).closing(cells - tick / 2, tick % 2), weight);
    }
    int again = Integer.MAX_VALUE;
    for (Strides.Way way : stride.ways()) {
      if (way.needs() <= cells - tick / 2) {
        leave(way.exit()).add(way.target(), weight * way.weight());
        if (way.atOnce() > 0 && way.target() != start) {
          due.add(way.target(), weight * way.atOnce());
          again = way.target() < start ? Math.min(again, way.target()) : again;
        }
      }
    }
    totals.budget().spend(MOVE * (stride.ways().size() + 1L));
    return again;
  }

  private Weights leave(int exit) {
    while (leaving.size() <= exit) {
      leaving.add(new Weights());
    }
    Weights starts = leaving.get(exit);
    if (starts.isEmpty()) {
      taken.add(exit);
    }
    return starts;
  }

  private void spread(Strides.Exit exit, Weights starts, int tick) {
    double total = 0;
    for (int start = starts.first(); start <= starts.last(); start++) {
      total += starts.get(start);
    }
    Spread lags = exit.lags();
    for (int entry = 0; entry < lags.size(); entry++) {
      int then = 2 * (tick / 2 + exit.after()) + lags.node(entry);
      double weight = total * lags.weight(entry);
      if (then > tick && weight > NEGLIGIBLE) {
        at(then <= 2 * cells ? now : next, then).add(starts, lags.weight(entry));
        carried += then <= 2 * cells ? 0 : weight;
      }
    }
    totals.budget().spend((long) lags.size() * (MOVE + starts.width()));
    starts.clear();
  }

  private Weights at(List<@Nullable Weights> period, int tick) {
    int place = Periods.within(tick, cells);
    Weights starts = period.get(place);
    if (starts == null) {
      starts = new Weights();
      period.set(place, starts);
    }
    return starts;
  }

  private List<@Nullable Weights> emptyPeriod() {
    totals.budget().spend(2L * cells);
    return new ArrayList<>(Collections.nCopies(2 * cells + 1, null));
  }
}
