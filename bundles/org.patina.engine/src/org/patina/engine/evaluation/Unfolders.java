package org.patina.engine.evaluation;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.belief.BeliefUnfolder;
import org.patina.engine.calendar.CalendarUnfolder;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.level.LevelUnfolder;
import org.patina.engine.level.MeasuredWear;
import org.patina.engine.policy.Policy;

/** Picks the way to unfold each policy, by what is known about the component under it. */
public final class Unfolders implements Unfolder {
  private final Component component;
  private final Discount discount;
  private final Map<Class<?>, Unfolder> made = new HashMap<>();
  private @Nullable Stages stages;

  public Unfolders(Component component, Discount discount) {
    this.component = component;
    this.discount = discount;
  }

  public Stages stages() {
    if (stages == null) {
      stages = new Stages(component, discount);
    }
    return stages;
  }

  @Override
  public Unfolded unfold(Policy policy, int fineness, boolean fromEveryCondition) {
    if (policy.countsSteps()) {
      throw new Refusal(
          "The policy asks for the steps left, but the study has no end. Use `minimize total cost over`, or leave out those rules.");
    }
    return unfolderFor(policy).unfold(policy, fineness, fromEveryCondition);
  }

  private Unfolder unfolderFor(Policy policy) {
    if (component.deterioration() instanceof MeasuredWear) {
      return made.computeIfAbsent(
          LevelUnfolder.class, it -> new LevelUnfolder(component, discount));
    }
    if (policy.calendar().isPresent()) {
      return made.computeIfAbsent(CalendarUnfolder.class, it -> new CalendarUnfolder(stages()));
    }
    if (policy.actsOnBelief()) {
      return made.computeIfAbsent(BeliefUnfolder.class, it -> new BeliefUnfolder(stages()));
    }
    return made.computeIfAbsent(ConditionUnfolder.class, it -> new ConditionUnfolder(stages()));
  }
}
