package org.patina.engine.evaluation;

import org.patina.engine.component.Component;
import org.patina.engine.policy.Policy;

/** Unfolds a policy under which the condition itself becomes known. */
final class ConditionUnfolder implements Unfolder {
  private final Stages stages;

  ConditionUnfolder(Stages stages) {
    this.stages = stages;
  }

  @Override
  public Unfolded unfold(Policy policy, int fineness, boolean fromEveryCondition) {
    Component component = stages.component();
    boolean fromAll = fromEveryCondition && policy.lastAge() == 0;
    return new Unfolding(component, stages, policy, fromAll ? component.conditions().size() : 1)
        .unfolded(fromAll);
  }
}
