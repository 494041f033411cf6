package org.patina.solver.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The beliefs that are kept for one round, and how the survivors of the round before reach them.
 */
final class Layer {
  /** Beliefs are equal if their chances agree to about twelve digits. */
  private static final double KEY_SCALE = 0x1p40;

  private final List<double[]> beliefs = new ArrayList<>();
  private double[] reach = new double[16];

  /** Open addressing: the number of a belief plus 1, or 0 for a free slot. */
  private int[] slots = new int[64];

  /** Where each branch's links end. A branch is one signal of one inspection of one belief. */
  private int[] branchEnds = new int[16];

  private int branches;
  private int[] targets = new int[16];
  private double[] chances = new double[16];
  private int links;

  int size() {
    return beliefs.size();
  }

  double[] belief(int node) {
    return beliefs.get(node);
  }

  /** About how likely a belief is to be met, which says how much care it deserves. */
  double reach(int node) {
    return reach[node];
  }

  int links() {
    return links;
  }

  int branches() {
    return branches;
  }

  /** The first link of a branch, and so the end of the branch before. */
  int firstLink(int branch) {
    return branch == 0 ? 0 : branchEnds[branch - 1];
  }

  int target(int link) {
    return targets[link];
  }

  double chance(int link) {
    return chances[link];
  }

  /** Adds a link to the open branch. The belief is copied if it is new. */
  void link(double[] belief, double chance, double reachBefore) {
    if (links == targets.length) {
      targets = Arrays.copyOf(targets, links + links / 2);
      chances = Arrays.copyOf(chances, targets.length);
    }
    int node = number(belief);
    reach[node] += reachBefore * chance;
    targets[links] = node;
    chances[links++] = chance;
  }

  void closeBranch() {
    if (branches == branchEnds.length) {
      branchEnds = Arrays.copyOf(branchEnds, 2 * branches);
    }
    branchEnds[branches++] = links;
  }

  private int number(double[] belief) {
    int slot = slotOf(belief);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    beliefs.add(belief.clone());
    slots[slot] = size();
    if (size() == reach.length) {
      reach = Arrays.copyOf(reach, 2 * size());
      slots = new int[4 * reach.length];
      for (int node = 0; node < size(); node++) {
        slots[slotOf(belief(node))] = node + 1;
      }
    }
    return size() - 1;
  }

  private int slotOf(double[] belief) {
    long hash = 0;
    for (double chance : belief) {
      hash = (Long.rotateLeft(hash, 29) + (long) (chance * KEY_SCALE + 0.5)) * 0x9E3779B97F4A7C15L;
    }
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1L));
    while (slots[slot] != 0 && !same(belief(slots[slot] - 1), belief)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private static boolean same(double[] one, double[] other) {
    for (int state = 0; state < one.length; state++) {
      if (Math.abs(one[state] - other[state]) > 1 / KEY_SCALE) {
        return false;
      }
    }
    return true;
  }
}
