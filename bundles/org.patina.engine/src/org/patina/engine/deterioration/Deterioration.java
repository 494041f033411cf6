package org.patina.engine.deterioration;

import java.util.List;

/** A way of wearing out. Conditions are known by their place in the list, and 0 is new. */
public sealed interface Deterioration permits StateGraph, NormalWear, Lifetime {
  List<Condition> conditions();

  Steps steps();

  /** The working conditions, from new to most worn. */
  List<Integer> wearOrder();

  /** Whether a failure that never shows can follow this condition. */
  boolean mayStayFailed(int condition);

  /** Whether the future depends on the age as well as the condition. */
  default boolean ages() {
    return false;
  }

  /** Whether costs per time unit are paid at the start of each step. */
  boolean prepaid();

  /** Warnings about approximations that this particular model forces. */
  default List<String> caveats() {
    return List.of();
  }

  Dynamics dynamics(Discount discount);
}
