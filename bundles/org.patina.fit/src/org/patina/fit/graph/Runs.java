package org.patina.fit.graph;

/**
 * The independent parts of the records. A run of legs starts in a known state, and ends at the next
 * one or with its history. Equal runs of one leg are kept once, with their number.
 */
final class Runs {
  private final Graph graph;
  private final Legs legs;
  private final boolean ageless;

  final int[] first;
  final int[] length;
  final int[] times;
  int count;

  Runs(Graph graph, Legs legs) {
    this.graph = graph;
    this.legs = legs;
    ageless = graph.isAgeless();
    first = new int[legs.count];
    length = new int[legs.count];
    times = new int[legs.count];
    // An open hash table of run + 1: a map of boxed keys would dwarf a million visits.
    int[] known = new int[4 * Integer.highestOneBit(legs.count + 1)];
    int leg = 0;
    while (leg < legs.count) {
      int next = leg + 1;
      while (next < legs.count && !legs.startsKnown(next)) {
        next++;
      }
      int slot = next == leg + 1 ? slotOf(leg, known) : -1;
      if (slot >= 0 && known[slot] > 0) {
        times[known[slot] - 1]++;
      } else {
        first[count] = leg;
        length[count] = next - leg;
        times[count++] = 1;
        if (slot >= 0) {
          known[slot] = count;
        }
      }
      leg = next;
    }
  }

  private int slotOf(int leg, int[] known) {
    long hash = Double.hashCode(gap(leg)) * 31L + Double.hashCode(age(leg));
    hash = ((hash * 31 + legs.startState(leg)) * 31 + legs.found[leg]) * 0x9E3779B97F4A7C15L;
    int slot = (int) (hash >>> 33) & (known.length - 1);
    while (known[slot] > 0 && !same(leg, first[known[slot] - 1])) {
      slot = (slot + 1) & (known.length - 1);
    }
    return slot;
  }

  private boolean same(int one, int other) {
    return gap(one) == gap(other)
        && age(one) == age(other)
        && legs.startState(one) == legs.startState(other)
        && legs.found[one] == legs.found[other]
        && legs.ending[one] == legs.ending[other];
  }

  private double gap(int leg) {
    double gap = legs.end[leg] - legs.start[leg];
    return graph.onlySteps() ? Math.rint(gap / graph.steps.length()) : gap;
  }

  private double age(int leg) {
    return ageless ? 0 : legs.start[leg];
  }
}
