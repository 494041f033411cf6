package org.patina.simulation;

import java.util.List;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Wearing;

/** The rates, or else the probabilities, that lead out of one state. */
final class Exits {
  private static final double ROUNDING = 1e-9;

  private final List<Wearing.Arrow> arrows;
  private final Circumstances state;
  private final boolean chances;
  private final boolean ageing;
  private final double[] values;
  private double total = Double.NaN;

  private Exits(List<Wearing.Arrow> all, int from, boolean chances) {
    arrows = all.stream().filter(it -> it.from() == from && it.to() != from).toList();
    state = Circumstances.of(from, false);
    this.chances = chances;
    ageing = arrows.stream().anyMatch(it -> it.value().dependsOn(Factor.AGE));
    values = new double[arrows.size()];
  }

  static Exits rates(Wearing.States graph, int from) {
    return new Exits(graph.rates(), from, false);
  }

  static Exits probabilities(Wearing.States graph, int from) {
    return new Exits(graph.probabilities(), from, true);
  }

  int count() {
    return values.length;
  }

  int target(int exit) {
    return arrows.get(exit).to();
  }

  boolean ageing() {
    return ageing;
  }

  double value(int exit, double age) {
    Figure figure = arrows.get(exit).value();
    double value = figure.at(state.atAge(age));
    if (value < -ROUNDING) {
      throw figure.fault(
          "This is "
              + Numerals.brief(value)
              + " at age "
              + Numerals.brief(age)
              + ". Keep it at 0 or more.");
    }
    return Math.max(0, value);
  }

  double total(double age) {
    if (ageing || Double.isNaN(total)) {
      double sum = 0;
      for (int exit = 0; exit < values.length; exit++) {
        values[exit] = value(exit, age);
        sum += values[exit];
      }
      if (chances && sum > 1 + ROUNDING) {
        throw arrows
            .get(0)
            .value()
            .fault(
                "The probabilities out of this state sum to "
                    + Numerals.brief(sum)
                    + " at age "
                    + Numerals.brief(age)
                    + ". Keep their sum at 1 or less.");
      }
      total = sum;
    }
    return total;
  }

  /** Where a component goes that leaves at this age; -1 if there is no way out. */
  int pick(double age, Dice dice) {
    total(age);
    int exit = dice.pick(values);
    return exit < 0 ? exit : target(exit);
  }
}
