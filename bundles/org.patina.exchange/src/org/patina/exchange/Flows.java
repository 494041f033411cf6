package org.patina.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.patina.fit.Histories;

/** How often each state was followed by each other at the next visit, and what order that shows. */
final class Flows {
  final long[][] counts;

  /** For each state, the time from the visits that found it to the next. */
  final double[] exposure;

  private final long[] stays;
  private final long[] firsts;
  private final long[] sightings;
  private final int size;

  Flows(Histories visits, int size) {
    this.size = size;
    counts = new long[size][size];
    exposure = new double[size];
    stays = new long[size];
    firsts = new long[size];
    sightings = new long[size];
    for (int history = 0; history < visits.count(); history++) {
      firsts[(int) visits.finding(visits.start(history))]++;
      for (int visit = visits.start(history); visit < visits.start(history + 1); visit++) {
        int state = (int) visits.finding(visit);
        sightings[state]++;
        if (visit > visits.start(history)) {
          int before = (int) visits.finding(visit - 1);
          if (before == state) {
            stays[state]++;
          } else {
            counts[before][state]++;
          }
          exposure[before] += visits.age(visit) - visits.age(visit - 1);
        }
      }
    }
  }

  long leaving(int state) {
    return Arrays.stream(counts[state]).sum();
  }

  long entering(int state) {
    return Arrays.stream(counts).mapToLong(row -> row[state]).sum();
  }

  /**
   * How much speaks against an order: the steps that run backwards in it. Those out of a state in
   * which assets never stay count for little, since that is how a replacement looks.
   */
  double backwards(List<Integer> order) {
    double total = 0;
    for (int later = 0; later < size; later++) {
      int state = order.get(later);
      double staying = (stays[state] + 1.0) / (stays[state] + 2.0 + (double) leaving(state));
      for (int earlier = 0; earlier < later; earlier++) {
        total += staying * (double) counts[state][order.get(earlier)];
      }
    }
    return total;
  }

  /** A scale, in the direction in which most steps go. */
  List<Integer> along(List<Integer> scale) {
    List<Integer> reversed = new ArrayList<>(scale);
    Collections.reverse(reversed);
    return backwards(reversed) < backwards(scale) ? reversed : scale;
  }

  /**
   * Each next state is the one that the remaining ones feed least. Replacements close the graph
   * into a loop, which is cut where least speaks against it.
   */
  List<Integer> order() {
    List<Integer> rest = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    List<Integer> order = new ArrayList<>();
    while (!rest.isEmpty()) {
      Integer next =
          Collections.min(
              rest,
              Comparator.<Integer>comparingDouble(it -> fed(it, rest))
                  .thenComparingDouble(it -> -starting(it)));
      order.add(next);
      rest.remove(next);
    }
    List<Integer> best = order;
    for (int cut = 1; cut < size; cut++) {
      List<Integer> turned = new ArrayList<>(order);
      Collections.rotate(turned, -cut);
      if (backwards(turned) < backwards(best)) {
        best = turned;
      }
    }
    return best;
  }

  private double starting(int state) {
    return firsts[state] / Math.max(1.0, (double) sightings[state]);
  }

  /** The share of a state's traffic with the rest that comes in; 1 if nothing leaves it. */
  private double fed(int state, List<Integer> rest) {
    long in = rest.stream().mapToLong(other -> counts[other][state]).sum();
    long out = rest.stream().mapToLong(other -> counts[state][other]).sum();
    return out == 0 ? 1 : (double) in / (double) (in + out);
  }
}
