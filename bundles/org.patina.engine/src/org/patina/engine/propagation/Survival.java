package org.patina.engine.propagation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.patina.engine.chain.Spread;
import org.patina.engine.forecast.RemainingLife;

/** The chance that a component still works, if it is left alone from a known site and age. */
final class Survival implements Walk.Observer {
  private final Walk walk;
  private final double floor;
  private double[] times = {0};
  private double[] working;

  /** The chance that no failure has shown. */
  private double[] unseen = {1};

  private int size = 1;

  /** Follows it until no more than {@code floor} still work, or to the resolution's reach. */
  Survival(Wearout wearout, Resolution resolution, int site, double age, double floor) {
    this.floor = floor;
    walk = new Walk(wearout, resolution, site, age, 0, Walk.Watch.FAILURE, this);
    working = new double[] {walk.present().course().staying()};
    if (working[0] > 0) {
      walk.run(Double.POSITIVE_INFINITY);
    }
  }

  @Override
  public void passed(
      Walk.Moment from, Walk.Moment to, Spread left, Spread ended, double stepStart) {
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      working = Arrays.copyOf(working, 2 * size);
      unseen = Arrays.copyOf(unseen, 2 * size);
    }
    times[size] = to.time();
    working[size] = to.course().staying();
    unseen[size++] = to.unseen();
    if (to.course().staying() <= floor) {
      walk.end();
    }
  }

  int size() {
    return size;
  }

  /** The time by which half of those that ever fail have done so; NaN if none do. */
  double typicalLife() {
    double half = working[size - 1] <= 0.5 ? 0.5 : (1 + working[size - 1]) / 2;
    return IntStream.range(1, size)
        .filter(at -> working[at] <= half && half < 1)
        .mapToDouble(at -> times[at])
        .findFirst()
        .orElse(Double.NaN);
  }

  /**
   * The chance of having failed some time from now, given that nothing has shown in {@code ago}.
   */
  private double failedWithin(double ago, double time) {
    return Math.max(0, 1 - at(working, ago + time) / known(ago));
  }

  RemainingLife life(double ago) {
    double known = known(ago);
    List<Lump> lumps = new ArrayList<>(List.of(new Lump(failedWithin(ago, 0), 0, 0)));
    double time = ago;
    double alive = at(working, ago);
    for (int at = knot(ago) + 1; at < size; at++) {
      if (working[at] < alive) {
        lumps.add(Lump.between((alive - working[at]) / known, time - ago, times[at] - ago));
      }
      time = times[at];
      alive = working[at];
    }
    return Lump.life(lumps, time - ago);
  }

  private double known(double ago) {
    double chance = at(unseen, ago);
    if (chance < Walk.EXTINCT) {
      throw Walk.unseenTooLong();
    }
    return chance;
  }

  private double at(double[] values, double time) {
    int knot = knot(time);
    if (knot == size - 1) {
      return values[knot];
    }
    double share = Math.max(0, time - times[knot]) / (times[knot + 1] - times[knot]);
    return values[knot] + share * (values[knot + 1] - values[knot]);
  }

  /** The last one that is not after a time. */
  private int knot(double time) {
    int low = 0;
    int high = size;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (times[middle] <= time * (1 + 1e-12)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
