package org.patina.engine.calendar;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.patina.engine.chain.Spread;
import org.patina.engine.evaluation.Stage;

/** Adds up everything from one firing of the timer to the next. */
final class Totals {
  private final Budget budget;
  private final Stage.Builder figures = new Stage.Builder();
  private double[] comebacks = new double[1];

  Totals(Budget budget) {
    this.budget = budget;
  }

  Budget budget() {
    return budget;
  }

  void book(Stage stage, double weight) {
    figures.include(stage, weight);
    Spread next = stage.next();
    for (int entry = 0; entry < next.size(); entry++) {
      if (next.node(entry) >= comebacks.length) {
        comebacks = Arrays.copyOf(comebacks, 2 * next.node(entry));
      }
      comebacks[next.node(entry)] += weight * next.weight(entry);
    }
    budget.spend(Budget.LOOKUP + next.size());
  }

  Stage figures() {
    return figures.build();
  }

  /** The links to the comebacks, each under the number that {@code node} gives it. */
  Spread links(IntUnaryOperator node) {
    var links = new Spread.Builder();
    for (int comeback = 0; comeback < comebacks.length; comeback++) {
      if (comebacks[comeback] > 0) {
        links.add(node.applyAsInt(comeback), comebacks[comeback]);
      }
    }
    return links.build();
  }
}
