package org.patina.engine.deterioration;

import java.util.function.IntFunction;
import org.patina.engine.chain.Spread;

/**
 * Moves chances from tick to tick of a Poisson clock, and adds up where they end and where they
 * stay. It is the innermost loop of every search on a state graph, so it makes no objects.
 */
final class Ticking {
  private static final double NEGLIGIBLE = 1e-35;

  private final IntFunction<Passage> oneTick;

  /** The states met so far, and for each state its place among them, from 1. */
  private final int[] met;

  private final int[] places;
  private int count;

  // By place.
  private final Spread[] moves;
  private final double[] ended;
  private final double[] stayed;
  private double[] now;
  private double[] next;

  Ticking(int states, IntFunction<Passage> oneTick) {
    this.oneTick = oneTick;
    met = new int[states];
    places = new int[states];
    moves = new Spread[states];
    ended = new double[states];
    stayed = new double[states];
    now = new double[states];
    next = new double[states];
  }

  void begin(Spread chances) {
    for (int entry = 0; entry < chances.size(); entry++) {
      now[meet(chances.node(entry))] += chances.weight(entry);
    }
  }

  /** Takes the chances that the clock stops at this tick, and that it goes on. */
  void tick(double stops, double goesOn) {
    double[] from = now;
    double[] to = next;
    int known = count;
    for (int place = 0; place < known; place++) {
      double weight = from[place];
      from[place] = 0;
      if (weight > NEGLIGIBLE) {
        ended[place] += weight * stops;
        stayed[place] += weight * goesOn;
        Spread row = moves[place];
        for (int entry = 0; entry < row.size(); entry++) {
          int target = places[row.node(entry)] - 1;
          to[target < 0 ? meet(row.node(entry)) : target] += weight * row.weight(entry);
        }
      }
    }
    now = to;
    next = from;
  }

  /** Hands over the sums, and is ready to begin again. */
  void finish(Passages sum) {
    for (int place = 0; place < count; place++) {
      sum.stay(met[place], ended[place]);
      if (stayed[place] > NEGLIGIBLE) {
        sum.carry(oneTick.apply(met[place]), stayed[place]);
      }
      places[met[place]] = 0;
      ended[place] = 0;
      stayed[place] = 0;
      now[place] = 0;
    }
    count = 0;
  }

  private int meet(int state) {
    if (places[state] == 0) {
      met[count] = state;
      moves[count] = oneTick.apply(state).unseen();
      places[state] = ++count;
    }
    return places[state] - 1;
  }
}
