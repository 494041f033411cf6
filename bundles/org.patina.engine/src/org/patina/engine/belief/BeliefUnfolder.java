package org.patina.engine.belief;

import org.patina.engine.Refusal;
import org.patina.engine.evaluation.Stages;
import org.patina.engine.evaluation.Unfolded;
import org.patina.engine.evaluation.Unfolder;
import org.patina.engine.policy.Policy;

/** Unfolds a policy that acts on signals. */
public final class BeliefUnfolder implements Unfolder {
  public BeliefUnfolder(Stages stages) {}

  @Override
  public Unfolded unfold(Policy policy, int fineness, boolean fromEveryCondition) {
    throw new Refusal("Patina has no solver for a policy that acts on `signals`.");
  }
}
