package org.patina.engine.deterioration;

import java.util.List;
import java.util.Map;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.law.Law;

/** A way of wearing out. Conditions are known by their place in the list, and 0 is new. */
public interface Deterioration {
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

  /** The measure of wear that a condition stands for, on the user's scale; NaN if there is none. */
  default double level(int condition) {
    return Double.NaN;
  }

  /** The chance of each condition after a repair to a random measure of wear. */
  default Map<Integer, Double> landing(Law measure) {
    throw new IllegalStateException("Only wear has levels");
  }

  Dynamics dynamics(Discount discount);
}
