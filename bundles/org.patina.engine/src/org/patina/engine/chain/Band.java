package org.patina.engine.chain;

import java.util.Arrays;
import java.util.BitSet;

/**
 * An order of elimination for a chain that spreads in several directions, such as two kinds of wear
 * side by side: breadth first and then reversed, after Cuthill and McKee. Fill stays within a band.
 */
final class Band {
  private final int[] order;
  private final double work;

  Band(Spread[] rows, BitSet stops) {
    Spread[] neighbours = neighbours(rows, stops);
    order = new int[rows.length - stops.cardinality()];
    BitSet placed = (BitSet) stops.clone();
    int free = order.length;
    // A node that very many lead to, such as the failure, would make all of them neighbours.
    for (int node = 0; node < rows.length; node++) {
      if (neighbours[node].size() > 4 * Math.sqrt(rows.length)) {
        order[--free] = node;
        placed.set(node);
      }
    }
    int hubs = order.length - free;
    double squares = 0;
    for (int next = free - 1; next >= 0; next--) {
      if (next < free) {
        order[--free] = placed.nextClearBit(0);
        placed.set(order[free]);
      }
      Spread near = neighbours[order[next]];
      for (int entry = 0; entry < near.size(); entry++) {
        if (!placed.get(near.node(entry))) {
          placed.set(near.node(entry));
          order[--free] = near.node(entry);
        }
      }
      squares += Math.pow(next - free + hubs, 2);
    }
    work = squares;
  }

  /** Every node but the stops. */
  int[] order() {
    return order;
  }

  /** About the most products that it takes. */
  double work() {
    return work;
  }

  private static Spread[] neighbours(Spread[] rows, BitSet stops) {
    Spread.Builder[] near = new Spread.Builder[rows.length];
    Arrays.setAll(near, node -> new Spread.Builder());
    for (int node = 0; node < rows.length; node++) {
      for (int entry = 0; entry < rows[node].size(); entry++) {
        int to = rows[node].node(entry);
        if (!stops.get(node) && !stops.get(to)) {
          near[node].add(to, 1);
          near[to].add(node, 1);
        }
      }
    }
    return Arrays.stream(near).map(Spread.Builder::build).toArray(Spread[]::new);
  }
}
