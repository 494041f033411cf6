package org.patina.engine.evaluation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.component.Component;
import org.patina.engine.component.RepairCounts;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/** Unfolds a policy under which the condition itself becomes known. */
final class ConditionUnfolder implements Unfolder {
  private final Stages stages;
  private final MinimalRepairs minimalRepairs;
  private final Map<RepairCounts, Stages> counting = new HashMap<>();

  ConditionUnfolder(Stages stages) {
    this.stages = stages;
    minimalRepairs = new MinimalRepairs(stages);
    counting.put(RepairCounts.NONE, stages);
  }

  @Override
  public Unfolded unfold(Policy policy, int fineness, boolean fromEveryCondition) {
    Component component = stages.component();
    boolean fromAll = fromEveryCondition && policy.lastAge() == 0 && !component.ages();
    Stages counted =
        counting.computeIfAbsent(
            countsIn(policy), counts -> new Stages(component.counting(counts), stages.discount()));
    return new Unfolding(counted, minimalRepairs, policy, fineness)
        .from(fromAll ? component.conditions().size() : 1, fromAll);
  }

  private static RepairCounts countsIn(Policy policy) {
    List<Policy.Rule> rules = policy.rules().stream().flatMap(List::stream).toList();
    Stream<Remedy> used =
        Stream.concat(
            rules.stream().flatMap(rule -> Rulebook.remedyOf(rule.decision()).stream()),
            policy.timers().stream().flatMap(timer -> timer.remedy().stream()));
    return RepairCounts.limitsOf(used)
        .and(
            rules.stream()
                .flatMap(rule -> rule.guards().stream())
                .filter(Guard.Repaired.class::isInstance)
                .map(Guard.Repaired.class::cast));
  }
}
