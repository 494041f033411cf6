package org.patina.simulation;

import java.util.Map;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.evaluation.Objective;

/** The horizon of a history. Without one, it is infinitely far. */
final class Deadline {
  private final Ledger ledger;
  private final double step;
  private final double time;
  private final Tariff endCost;

  Deadline(Blueprint blueprint, Objective objective, Ledger ledger, double limit) {
    this.ledger = ledger;
    step = blueprint.steps().length();
    Figure cost = Figure.constant(0);
    if (objective instanceof Objective.TotalCost total) {
      time = total.steps() * step;
      cost = total.endCost();
    } else {
      time = Double.POSITIVE_INFINITY;
    }
    endCost = new Tariff(cost, blueprint.wearing(), limit, Map.of());
  }

  double left() {
    return time - ledger.get(Account.TIME);
  }

  boolean isReached() {
    return ledger.get(Account.TIME) >= time * (1 - Operation.SAME);
  }

  /** The step that starts now counts, even if the horizon cuts it short. */
  double stepsLeft() {
    return Math.max(1, Math.ceil(left() / step - Specimen.SLACK));
  }

  void settle(Specimen specimen, double age, Dice dice) {
    ledger.countEvent();
    ledger.pay(Account.END_COST, endCost.draw(specimen, age, 0, dice));
  }
}
