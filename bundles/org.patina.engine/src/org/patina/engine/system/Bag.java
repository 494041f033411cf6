package org.patina.engine.system;

import java.util.Arrays;

/** How many units are in each of some numbered bins. Only the occupied bins are kept, in order. */
public final class Bag {
  private int[] bins = new int[4];
  private int[] counts = new int[4];
  private int size;

  /** The number of occupied bins. */
  public int size() {
    return size;
  }

  public int bin(int at) {
    return bins[at];
  }

  public int count(int at) {
    return counts[at];
  }

  /** The units in the bins from {@code first} up to, but not including, {@code end}. */
  public int within(int first, int end) {
    int sum = 0;
    for (int at = 0; at < size; at++) {
      sum += bins[at] >= first && bins[at] < end ? counts[at] : 0;
    }
    return sum;
  }

  void clear() {
    size = 0;
  }

  /** Takes units out if {@code count} is negative. */
  void add(int bin, int count) {
    if (count == 0) {
      return;
    }
    int at = size;
    while (at > 0 && bins[at - 1] >= bin) {
      at--;
    }
    if (at < size && bins[at] == bin) {
      counts[at] += count;
      if (counts[at] == 0) {
        size--;
        for (int later = at; later < size; later++) {
          bins[later] = bins[later + 1];
          counts[later] = counts[later + 1];
        }
      }
      return;
    }
    if (size == bins.length) {
      bins = Arrays.copyOf(bins, 2 * size);
      counts = Arrays.copyOf(counts, 2 * size);
    }
    for (int later = size++; later > at; later--) {
      bins[later] = bins[later - 1];
      counts[later] = counts[later - 1];
    }
    bins[at] = bin;
    counts[at] = count;
  }

  /** Becomes the bag with the next number in {@link Bags}. */
  void advance() {
    int bin = bins[0];
    int count = counts[0];
    add(bin, -count);
    add(bin + 1, 1);
    add(0, count - 1);
  }
}
