package org.patina.engine.evaluation;

import java.util.HashMap;
import java.util.Map;
import org.patina.engine.component.Component;
import org.patina.engine.component.RepairCounts;
import org.patina.engine.policy.Policy;

/** Unfolds a policy under which the condition itself becomes known. */
final class ConditionUnfolder implements Unfolder {
  private final Stages stages;
  private final MinimalRepairs minimalRepairs;
  private final Map<RepairCounts, Stages> counting = new HashMap<>();

  ConditionUnfolder(Stages stages) {
    this.stages = stages;
    minimalRepairs = new MinimalRepairs(stages);
  }

  @Override
  public Unfolded unfold(Policy policy, int fineness, boolean fromEveryCondition) {
    Component component = stages.component();
    boolean fromAll = fromEveryCondition && policy.lastAge() == 0 && !component.ages();
    RepairCounts counts = Rulebook.countsIn(policy);
    Stages counted =
        counts.counted().isEmpty()
            ? stages
            : counting.computeIfAbsent(
                counts, it -> new Stages(component.counting(it), stages.discount()));
    return new Unfolding(counted, minimalRepairs, policy, fineness)
        .from(fromAll ? component.conditions().size() : 1, fromAll);
  }
}
