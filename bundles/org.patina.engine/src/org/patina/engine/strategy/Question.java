package org.patina.engine.strategy;

import java.util.List;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.policy.Policy;

/**
 * What a strategy is asked: the policy with the lowest price per time unit for one component.
 *
 * <p>Patina implements this, and may add methods. Plug-ins only call it.
 */
public interface Question {
  /** The component as the user described it. */
  Blueprint blueprint();

  /** How many conditions a policy has rules for. Measured wear comes as levels on a grid. */
  int conditions();

  /** The working conditions, from new to most worn. All others are failed. */
  List<Integer> wearOrder();

  boolean allows(Remedy remedy, int condition);

  /** The mean life of a new component that is left alone. */
  double meanLife();

  /** The price per time unit, which every objective wants as low as can be. */
  double rate(Policy policy);
}
