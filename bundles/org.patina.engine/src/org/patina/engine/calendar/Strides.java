package org.patina.engine.calendar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patina.engine.chain.Spread;

/** Where each start leads within one step or, if there are no steps, one cell. */
final class Strides {
  /** Leaving after so many cells, into a stop that puts the next start off by {@code lags}. */
  record Exit(int after, Spread lags) {}

  /**
   * One way to the next start.
   *
   * @param exit its number; ways from many ages share one
   * @param needs the cells that must be left before the timer
   * @param atOnce the part of the weight that starts again at the same tick
   */
  record Way(int exit, int target, int needs, double weight, double atOnce) {}

  /**
   * All the ways from a start.
   *
   * @param visits how often it begins at one tick, since it can lead straight back to itself
   */
  record Stride(List<Way> ways, double visits) {}

  private final Runs runs;
  private final List<@Nullable Stride> known = new ArrayList<>();
  private final Map<Exit, Integer> exitNumbers = new HashMap<>();
  private final List<Exit> exits = new ArrayList<>();

  Strides(Runs runs) {
    this.runs = runs;
  }

  /** The cells in one. */
  int cells() {
    return Math.max(1, runs.grid().perStep());
  }

  Exit exit(int number) {
    return exits.get(number);
  }

  /** From a start on one side of a cell's end. */
  Stride from(int start, int side) {
    int place = 2 * start + side;
    while (known.size() <= place) {
      known.add(null);
    }
    Stride stride = known.get(place);
    if (stride == null) {
      stride = layOut(start, side);
      known.set(place, stride);
    }
    return stride;
  }

  private Stride layOut(int start, int side) {
    Run run = runs.run(start);
    run.handOn(cells());
    List<Way> ways = new ArrayList<>();
    double back = 0;
    for (Leg leg : run.legs(cells())) {
      Spread lags = leg.lags(side);
      for (int after = leg.first(); after <= leg.last() && lags.size() > 0; after++) {
        double weight = leg.weight(after);
        if (weight > 0) {
          double atOnce = after == 0 && lags.node(0) == side ? weight * lags.weight(0) : 0;
          back += leg.target() == start ? atOnce : 0;
          int needs = after + (leg.atStepEnd() ? side : 1);
          ways.add(new Way(number(new Exit(after, lags)), leg.target(), needs, weight, atOnce));
        }
      }
    }
    if (!(back < 1)) {
      throw Budget.tooLong();
    }
    return new Stride(ways, 1 / (1 - back));
  }

  private int number(Exit exit) {
    return exitNumbers.computeIfAbsent(
        exit,
        fresh -> {
          exits.add(fresh);
          return exits.size() - 1;
        });
  }
}
