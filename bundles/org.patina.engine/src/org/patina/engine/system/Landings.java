package org.patina.engine.system;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The joint slots that some decisions use, numbered among themselves to keep vectors short. */
final class Landings {
  private final int[] slots;
  private final int[] used;

  /** Takes over the joint slot of each state. */
  Landings(int[] joint, int all) {
    int[] numbers = new int[all];
    for (int slot : joint) {
      numbers[slot] = 1;
    }
    used = IntStream.range(0, all).filter(slot -> numbers[slot] > 0).toArray();
    for (int at = 0; at < used.length; at++) {
      numbers[used[at]] = at;
    }
    Arrays.setAll(joint, state -> numbers[joint[state]]);
    slots = joint;
  }

  /** The number of each state's slot. */
  int[] slots() {
    return slots;
  }

  /** The joint slot behind each number. */
  int[] used() {
    return used;
  }

  static double[] pick(double[] values, int[] places) {
    double[] picked = new double[places.length];
    for (int at = 0; at < places.length; at++) {
      picked[at] = values[places[at]];
    }
    return picked;
  }

  /** The reverse of {@link #pick}, with 0 elsewhere, in a spare array of the space. */
  static double[] place(double[] values, int[] places, JointSpace space, int length) {
    double[] all = space.spare(values, length);
    Arrays.fill(all, 0, length, 0);
    for (int at = 0; at < places.length; at++) {
      all[places[at]] = values[at];
    }
    return all;
  }
}
