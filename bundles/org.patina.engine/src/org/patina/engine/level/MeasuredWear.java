package org.patina.engine.level;

import java.util.List;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.deterioration.Condition;
import org.patina.engine.deterioration.Deterioration;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.deterioration.Dynamics;

/** Wear that is only working or failed, until it is laid on a grid. */
public final class MeasuredWear implements Deterioration {
  private final Blueprint blueprint;

  public MeasuredWear(Blueprint blueprint) {
    this.blueprint = blueprint;
  }

  @Override
  public List<Condition> conditions() {
    return List.of(
        new Condition.Working("working", 0),
        new Condition.Failed("failed", 0, blueprint.noticed(), blueprint.noticedLater()));
  }

  @Override
  public Steps steps() {
    return blueprint.steps();
  }

  @Override
  public List<Integer> wearOrder() {
    return List.of(0);
  }

  @Override
  public boolean mayStayFailed(int condition) {
    return blueprint.noticed() < 1 && blueprint.noticedLater() == 0;
  }

  @Override
  public boolean prepaid() {
    return steps().exist();
  }

  @Override
  public List<String> caveats() {
    return new Growth(blueprint).caveats();
  }

  @Override
  public Dynamics dynamics(Discount discount) {
    throw new Refusal("Measured wear has no conditions to step through until it is on a grid.");
  }
}
