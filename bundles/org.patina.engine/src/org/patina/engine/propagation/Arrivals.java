package org.patina.engine.propagation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The chances with which steps begin in one cell of time. Exact moments of some weight stay apart;
 * the rest of each step's chance is known by its total, mean time and variance.
 */
final class Arrivals {
  private static final int MOST_MOMENTS = 12;
  private static final double FAIR_PART = 0.1;

  /** Is handed the lumps of a step. */
  interface Taker {
    void take(int step, Lump lump);
  }

  private final double start;
  private final double end;
  private final double slack;
  private final double heavy;

  /** An open hash table of slots, counted from 1. */
  private int[] table = new int[16];

  private int[] steps = new int[8];
  private boolean[] waiting = new boolean[8];

  /** For each slot, the chance and two moments about the cell's end. */
  private double[] sums = new double[24];

  /** For each slot, pairs of an exact time and its chance. */
  private double[] @Nullable [] moments = new double[8][];

  private int size;
  private final Deque<Integer> queue = new ArrayDeque<>();

  Arrivals(double start, double end, double slack, double heavy) {
    this.start = start;
    this.end = end;
    this.slack = slack;
    this.heavy = heavy;
  }

  void add(int step, Lump lump) {
    if (lump.half() == 0) {
      addExact(step, lump.chance(), lump.time());
    } else {
      add(step, lump.chance(), lump.time(), 0, lump.chance() * lump.half() * lump.half() / 3);
    }
  }

  void addExact(int step, double chance, double moment) {
    double time = Math.abs(moment - end) <= slack ? end : moment;
    int slot = slot(step);
    double[] known = moments[slot] == null ? new double[0] : moments[slot];
    int lightest = 0;
    for (int at = 0; at < known.length; at += 2) {
      if (Math.abs(known[at] - time) <= slack) {
        known[at + 1] += chance;
        return;
      }
      lightest = known[at + 1] < known[lightest + 1] ? at : lightest;
    }
    if (known.length < 2 * MOST_MOMENTS) {
      lightest = known.length;
      known = Arrays.copyOf(known, known.length + 2);
      moments[slot] = known;
    } else if (chance > known[lightest + 1]) {
      add(step, known[lightest + 1], known[lightest], 0, 0);
    } else {
      add(step, chance, time, 0, 0);
      return;
    }
    known[lightest] = time;
    known[lightest + 1] = chance;
  }

  /** Adds a chance with its first two moments about a time. */
  void add(int step, double chance, double about, double first, double second) {
    int at = 3 * slot(step);
    double shift = about - end;
    sums[at] += chance;
    sums[at + 1] += first + shift * chance;
    sums[at + 2] += second + shift * (2 * first + shift * chance);
  }

  /** Hands over everything, and then whatever the taker adds meanwhile. */
  void drain(Taker taker) {
    while (!queue.isEmpty()) {
      int slot = queue.remove();
      int step = steps[slot];
      List<Lump> lumps = weighty(slot);
      Lump rest = sums[3 * slot] > Sweep.NEGLIGIBLE ? rest(3 * slot) : null;
      waiting[slot] = false;
      moments[slot] = null;
      Arrays.fill(sums, 3 * slot, 3 * slot + 3, 0);
      lumps.forEach(lump -> taker.take(step, lump));
      if (rest != null) {
        taker.take(step, rest);
      }
    }
  }

  /**
   * The exact moments that are likely, or a fair part of their step's chance. The others join the
   * rest.
   */
  private List<Lump> weighty(int slot) {
    double[] exact = moments[slot];
    if (exact == null) {
      return List.of();
    }
    double total = sums[3 * slot];
    for (int at = 1; at < exact.length; at += 2) {
      total += exact[at];
    }
    List<Lump> lumps = new ArrayList<>();
    for (int at = 0; at < exact.length; at += 2) {
      if (exact[at + 1] >= Math.min(heavy, FAIR_PART * total)) {
        lumps.add(new Lump(exact[at + 1], exact[at], 0));
      } else {
        add(steps[slot], exact[at + 1], exact[at], 0, 0);
      }
    }
    return lumps;
  }

  /** The lump must not spill over an edge, which may be the end of a period or a date. */
  private Lump rest(int at) {
    Lump lump = Lump.withMoments(sums[at], sums[at + 1], sums[at + 2], end);
    double time = Math.min(end, lump.time());
    double half = Math.min(lump.half(), Math.min(end - time, Math.abs(time - start)));
    return new Lump(lump.chance(), time, half <= slack ? 0 : half);
  }

  private int slot(int step) {
    int place = place(step);
    int slot = table[place] - 1;
    if (slot < 0) {
      if (size == steps.length) {
        grow();
        place = place(step);
      }
      slot = size++;
      steps[slot] = step;
      table[place] = size;
    }
    if (!waiting[slot]) {
      waiting[slot] = true;
      queue.add(slot);
    }
    return slot;
  }

  private int place(int step) {
    int place = ((step * 0x9E3779B9) >>> 8) & (table.length - 1);
    while (table[place] != 0 && steps[table[place] - 1] != step) {
      place = (place + 1) & (table.length - 1);
    }
    return place;
  }

  private void grow() {
    steps = Arrays.copyOf(steps, 2 * size);
    waiting = Arrays.copyOf(waiting, 2 * size);
    sums = Arrays.copyOf(sums, 6 * size);
    moments = Arrays.copyOf(moments, 2 * size);
    table = new int[4 * size];
    for (int slot = 0; slot < size; slot++) {
      table[place(steps[slot])] = slot + 1;
    }
  }
}
