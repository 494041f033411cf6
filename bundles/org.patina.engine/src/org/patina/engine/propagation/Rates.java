package org.patina.engine.propagation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Wearing;

/** The rates of a graph, and where they carry its chances in a stretch of time. */
final class Rates {
  /** The most jumps that one series sums, on average. */
  private static final double MOST_JUMPS = 30;

  private static final double GAUSS = 0.5 / Math.sqrt(3);

  private final List<Wearing.Arrow> arrows;
  private final int states;
  private final Budget budget;
  private final int[] froms;
  private final int[] tos;
  private final boolean ages;
  private final Map<Double, double[][]> passages = new HashMap<>();
  private double @Nullable [] fixed;

  Rates(List<Wearing.Arrow> arrows, int states, Budget budget) {
    this.arrows = arrows;
    this.states = states;
    this.budget = budget;
    froms = arrows.stream().mapToInt(Wearing.Arrow::from).toArray();
    tos = arrows.stream().mapToInt(Wearing.Arrow::to).toArray();
    ages = arrows.stream().anyMatch(arrow -> arrow.value().dependsOn(Factor.AGE));
  }

  /** A rate or a probability, which must not be negative. */
  static double valueOf(Wearing.Arrow arrow, double age) {
    double value = arrow.value().at(Circumstances.of(arrow.from(), false).atAge(age));
    if (value < -1e-9) {
      throw arrow
          .value()
          .fault(
              "This is "
                  + Numerals.brief(value)
                  + " at age "
                  + Numerals.brief(age)
                  + ". Keep it at 0 or more.");
    }
    return Math.max(0, value);
  }

  boolean ages() {
    return ages;
  }

  double[] carry(double[] chances, double age, double length) {
    double[] rates = means(age, length);
    double[] exits = new double[states];
    double fastest = 0;
    for (int arrow = 0; arrow < rates.length; arrow++) {
      exits[froms[arrow]] += rates[arrow];
      fastest = Math.max(fastest, exits[froms[arrow]]);
    }
    double parts = Math.ceil(fastest * length / MOST_JUMPS);
    if (parts <= states) {
      double[] now = chances;
      for (int part = 0; part < parts; part++) {
        now = series(now, rates, exits, fastest, length / parts);
      }
      return now;
    }
    double[][] passage = ages ? null : passages.get(length);
    if (passage == null) {
      passage = doubled(rates, exits, fastest, length);
      if (!ages) {
        passages.put(length, passage);
      }
    }
    return times(chances, passage);
  }

  /** Gauss's two points never ask for a rate at age 0, where it may be infinite. */
  private double[] means(double age, double length) {
    if (fixed != null) {
      return fixed;
    }
    budget.spend(8L * froms.length);
    double[] rates = new double[froms.length];
    for (int at = 0; at < rates.length; at++) {
      rates[at] =
          (valueOf(arrows.get(at), age + (0.5 - GAUSS) * length)
                  + valueOf(arrows.get(at), age + (0.5 + GAUSS) * length))
              / 2;
    }
    fixed = ages ? null : rates;
    return rates;
  }

  /** Uniformisation: every term is positive. */
  private double[] series(
      double[] chances, double[] rates, double[] exits, double fastest, double length) {
    double jumps = fastest * length;
    double weight = Math.exp(-jumps);
    double[] term = chances.clone();
    double[] next = new double[states];
    double perJump = 1 / fastest;
    double[] sum = new double[states];
    for (int count = 1; count <= jumps + 1 || weight > 1e-18; count++) {
      for (int state = 0; state < states; state++) {
        sum[state] += weight * term[state];
        next[state] = term[state] * ((fastest - exits[state]) * perJump);
      }
      for (int arrow = 0; arrow < rates.length; arrow++) {
        next[tos[arrow]] += term[froms[arrow]] * (rates[arrow] * perJump);
      }
      double[] spent = term;
      term = next;
      next = spent;
      weight *= jumps / count;
      budget.spend(1 + (states + rates.length) / 16);
    }
    return sum;
  }

  /** For rates far apart: a short stretch is doubled, with each row scaled back to a sum of 1. */
  private double[][] doubled(double[] rates, double[] exits, double fastest, double length) {
    int doublings = Math.getExponent(fastest * length) + 1;
    double[][] passage = new double[states][];
    for (int state = 0; state < states; state++) {
      double[] sure = new double[states];
      sure[state] = 1;
      passage[state] = series(sure, rates, exits, fastest, Math.scalb(length, -doublings));
    }
    for (int done = 0; done < doublings; done++) {
      double[][] twice = new double[states][];
      for (int state = 0; state < states; state++) {
        double[] row = times(passage[state], passage);
        double total = Arrays.stream(row).sum();
        Arrays.setAll(row, to -> row[to] / total);
        twice[state] = row;
      }
      passage = twice;
    }
    return passage;
  }

  private double[] times(double[] chances, double[][] passage) {
    budget.spend(1 + states * states / 32);
    double[] after = new double[states];
    for (int from = 0; from < states; from++) {
      for (int to = 0; to < states && chances[from] > 0; to++) {
        after[to] += chances[from] * passage[from][to];
      }
    }
    return after;
  }
}
