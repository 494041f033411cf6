package org.patina.fit.graph;

import java.util.List;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Wearing;

/** The rates, or the probabilities, of one candidate. It throws where one has no valid value. */
final class Formulas {
  /** Rates times ages, and their totals, must stay finite. */
  private static final double HIGHEST = 1e100;

  private final List<Wearing.Arrow> arrows;

  /** NaN where the value depends on the age. */
  private final double[] constants;

  Formulas(List<Wearing.Arrow> arrows) {
    this.arrows = arrows;
    constants = new double[arrows.size()];
    for (int arrow = 0; arrow < constants.length; arrow++) {
      boolean ageing = arrows.get(arrow).value().dependsOn(Factor.AGE);
      constants[arrow] = ageing ? Double.NaN : value(arrow, Double.NaN);
    }
  }

  /** Puts the value of each arrow into a row. */
  void at(double age, double[] rows, int offset) {
    for (int arrow = 0; arrow < constants.length; arrow++) {
      rows[offset + arrow] = Double.isNaN(constants[arrow]) ? value(arrow, age) : constants[arrow];
    }
  }

  RuntimeException fault(int arrow, String reason) {
    return arrows.get(arrow).value().fault(reason);
  }

  static String when(double age) {
    return Double.isNaN(age) ? "" : " at age " + Numerals.brief(age);
  }

  private double value(int arrow, double age) {
    Wearing.Arrow it = arrows.get(arrow);
    double value = it.value().at(Circumstances.of(it.from(), false).atAge(age));
    if (!(value >= 0 && value <= HIGHEST)) {
      throw fault(
          arrow,
          (value < 0 ? "This is negative" : "This is too large or has no value")
              + when(age)
              + ". Change the formula, or start from other values.");
    }
    return value;
  }
}
