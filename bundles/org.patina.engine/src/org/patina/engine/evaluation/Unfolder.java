package org.patina.engine.evaluation;

import org.patina.engine.policy.Policy;

/** Turns a policy into the stages that it can go through. It may keep what it has worked out. */
public interface Unfolder {
  /**
   * Unfolds a policy, with a new component at node 0.
   *
   * @param fineness from 0; if a grid is needed, each step up halves its cells
   * @param fromEveryCondition a wish: that each condition be a starting node, under its own number
   * @throws org.patina.engine.Refusal if the policy cannot be priced, or not on so fine a grid
   */
  Unfolded unfold(Policy policy, int fineness, boolean fromEveryCondition);
}
