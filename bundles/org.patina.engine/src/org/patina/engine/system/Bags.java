package org.patina.engine.system;

/**
 * Numbers the ways to put so many like units into bins. All units in bin 0 is number 0, and a bag
 * has the same number however many empty bins follow.
 */
final class Bags {
  private final int units;

  /** The ways to put some units into the bins up to and including one. */
  private final int[][] ways;

  Bags(int bins, int units) {
    this.units = units;
    ways = new int[bins][units + 1];
    for (int bin = 0; bin < bins; bin++) {
      for (int count = 0; count <= units; count++) {
        ways[bin][count] = bin == 0 || count == 0 ? 1 : ways[bin - 1][count] + ways[bin][count - 1];
      }
    }
  }

  /** How many there are, even where that is too many to number. */
  static double count(int bins, int units) {
    double ways = 1;
    for (int factor = 1; factor <= Math.min(units, bins - 1); factor++) {
      ways = Math.rint(ways * (bins + units - factor) / factor);
    }
    return ways;
  }

  int size(int bins) {
    return ways[bins - 1][units];
  }

  Bag first() {
    var bag = new Bag();
    bag.add(0, units);
    return bag;
  }

  int number(Bag bag) {
    int number = 0;
    int before = 0;
    for (int at = 0; at < bag.size(); at++) {
      int[] upTo = ways[bag.bin(at)];
      number += upTo[before + bag.count(at)] - upTo[before];
      before += bag.count(at);
    }
    return number;
  }

  /** Fills a bag by its number, from the highest bin down. */
  void fill(int number, Bag bag) {
    bag.clear();
    int rest = number;
    int left = units;
    while (left > 0) {
      int bin = 0;
      for (int high = ways.length - 1; bin < high; ) {
        int middle = (bin + high) >>> 1;
        if (ways[middle][left] > rest) {
          high = middle;
        } else {
          bin = middle + 1;
        }
      }
      int[] upTo = ways[bin];
      int lower = bin == 0 ? 0 : left - 1;
      while (lower > 0 && upTo[left] - upTo[lower - 1] <= rest) {
        lower--;
      }
      bag.add(bin, left - lower);
      rest -= upTo[left] - upTo[lower];
      left = lower;
    }
  }
}
