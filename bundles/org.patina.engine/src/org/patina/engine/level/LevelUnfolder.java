package org.patina.engine.level;

import org.patina.engine.Refusal;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.evaluation.Unfolded;
import org.patina.engine.evaluation.Unfolder;
import org.patina.engine.policy.Policy;

/** Unfolds a policy on measured wear. */
public final class LevelUnfolder implements Unfolder {
  private final Component component;

  public LevelUnfolder(Component component, Discount discount) {
    this.component = component;
  }

  @Override
  public Unfolded unfold(Policy policy, int fineness, boolean fromEveryCondition) {
    throw new Refusal("Patina has no solver for the wear of `" + component.name() + "`.");
  }
}
