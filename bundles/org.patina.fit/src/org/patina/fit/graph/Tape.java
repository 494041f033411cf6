package org.patina.fit.graph;

import java.util.ArrayList;
import java.util.List;

/** The results that many passages share, each after those that it was made from. */
final class Tape {
  /** Something worked out once. It collects its derivatives, and hands them on at the end. */
  interface Shared {
    void unwind(double[] collected, Slopes slopes);
  }

  private final List<Shared> parts = new ArrayList<>();

  /** Returns the slot under which it collects. */
  int add(Shared part) {
    parts.add(part);
    return parts.size() - 1;
  }

  int size() {
    return parts.size();
  }

  Shared at(int slot) {
    return parts.get(slot);
  }
}
