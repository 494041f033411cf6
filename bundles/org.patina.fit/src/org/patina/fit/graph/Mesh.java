package org.patina.fit.graph;

import java.util.ArrayList;
import java.util.List;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;

/**
 * Cuts the ages of the records into cells, each halved until a quartic follows the rates and one
 * step of {@link AgeingFlow} follows the chances. The work depends on the rates, not on the number
 * of visits.
 */
final class Mesh {
  /** Tolerances are for a whole cell. Its halves, which are kept, are some 30 times better. */
  private static final double RATE_ERROR = 1e-6;

  /** A rate that would act this seldom in a life needs little more than its size. */
  private static final double FAINT = 1e-15;

  private static final double FAINT_RATE_ERROR = 0.03;

  private static final double CHANCE_ERROR = 1e-9;
  private static final double SMALL_CHANCE_ERROR = 1e-4;

  /** Before the first visit, only a rate's integral counts; this share of it may be lost. */
  private static final double INTEGRAL_ERROR = 1e-9;

  /** As shares of the age: how closely a jump is pinned down, and how far stiffness is chased. */
  private static final double NARROWEST = 1e-10;

  private static final double NARROWEST_FOR_CHANCES = 1.0 / 512;

  private static final int MOST_CELLS = 20_000;
  private static final int MOST_OCTAVES = 200;

  /** Every leg through a cell pays one squaring for each doubling of this. */
  private static final double MOST_EXPOSURE = 1e12;

  private final Graph graph;
  private final Formulas rates;
  private final int arrows;
  private final double firstVisit;
  private final boolean fromZero;
  private final double[] earlyIntegrals;
  private final List<Double> cuts = new ArrayList<>();
  private final double[] edges;

  Mesh(Graph graph, Legs legs, Formulas rates) {
    this.graph = graph;
    this.rates = rates;
    arrows = graph.rates.count;
    fromZero = legs.youngest == 0;
    firstVisit =
        fromZero && graph.steps.exist()
            ? Math.min(legs.youngestAboveZero, graph.steps.length())
            : legs.youngestAboveZero;
    earlyIntegrals = new double[arrows];
    double age = fromZero ? endOfInfancy() : legs.youngest;
    cuts.add(age);
    while (age < legs.oldest) {
      // No wider than this, so that a passing peak is not stepped over.
      double width = Math.min(age, legs.oldest / 32);
      double next = age + 1.001 * width < legs.oldest ? age + width : legs.oldest;
      refine(age, next, sample(age, next));
      age = next;
    }
    edges = cuts.stream().mapToDouble(Double::doubleValue).toArray();
  }

  double[] edges() {
    return edges;
  }

  /** How many rows of inputs it takes. */
  int rows() {
    return 4 * (edges.length - 1) + 2;
  }

  /** Puts the rows at the start of {@code inputs}, for these or for slightly different rates. */
  void fill(Formulas formulas, double[] inputs) {
    if (fromZero) {
      System.arraycopy(integralsTo(edges[0], formulas), 0, inputs, 0, arrows);
    }
    for (int cell = 0; cell + 1 < edges.length; cell++) {
      for (int node = 0; node < 4; node++) {
        double age = node(edges[cell], edges[cell + 1], node);
        formulas.at(age, inputs, (1 + 4 * cell + node) * arrows);
      }
    }
    formulas.at(edges[edges.length - 1], inputs, (rows() - 1) * arrows);
  }

  /** An age so young that the time before it hardly counts. A rate may be infinite at 0. */
  private double endOfInfancy() {
    double age = firstVisit;
    double[] now = new double[arrows];
    for (int octave = 0; octave < MOST_OCTAVES && age > 1e-250; octave++) {
      rates.at(age, now, 0);
      // Rates that are 0 at the first visit need not have been so before it.
      boolean negligible = octave >= 20;
      for (int arrow = 0; arrow < arrows; arrow++) {
        double integral = now[arrow] * age;
        earlyIntegrals[arrow] = Math.max(earlyIntegrals[arrow], Math.min(1, integral));
        negligible &= integral <= INTEGRAL_ERROR * earlyIntegrals[arrow];
      }
      if (negligible) {
        break;
      }
      age /= 2;
    }
    return age;
  }

  /** From age 0, taking each rate for a power of the age. */
  private double[] integralsTo(double age, Formulas formulas) {
    double[] both = new double[2 * arrows];
    formulas.at(age, both, 0);
    formulas.at(age / 2, both, arrows);
    double[] integrals = new double[arrows];
    for (int arrow = 0; arrow < arrows; arrow++) {
      if (both[arrow] > 0 && both[arrows + arrow] > 0) {
        double power = 1 + Math.log(both[arrow] / both[arrows + arrow]) / Math.log(2);
        // So small a rate can only be the rounding error of a difference.
        boolean noise = both[arrow] * age < 1e-15;
        integrals[arrow] = both[arrow] * age / (noise ? Math.max(1, power) : power);
        if (!(integrals[arrow] >= 0 && integrals[arrow] <= MOST_EXPOSURE)) {
          throw formulas.fault(
              arrow,
              "This rate is so high near age 0 that nothing would stay new for any time. Give it a"
                  + " formula with a finite integral.");
        }
      }
    }
    return integrals;
  }

  private static double node(double start, double end, int node) {
    return node == 4 ? end : start + (end - start) * node / 4;
  }

  private double[] sample(double start, double end) {
    double[] values = new double[5 * arrows];
    for (int node = 0; node < 5; node++) {
      rates.at(node(start, end, node), values, node * arrows);
    }
    for (int at = 0; at < values.length; at++) {
      if (values[at] * (end - start) > MOST_EXPOSURE) {
        throw rates.fault(
            at % arrows,
            "This rate is too high to be followed near age "
                + Numerals.brief(end)
                + ". Start from values that make it lower.");
      }
    }
    return values;
  }

  private void refine(double start, double end, double[] whole) {
    double middle = node(start, end, 2);
    if (end - start <= NARROWEST * end) {
      cuts.add(end);
      return;
    }
    if (cuts.size() > MOST_CELLS) {
      throw new Refusal(
          "The rates change too wildly near age "
              + Numerals.brief(start)
              + " to be followed. Give them smoother formulas.");
    }
    double[] left = sample(start, middle);
    double[] right = sample(middle, end);
    if (followsRates(start, end, whole, left, right)
        && (end - start <= NARROWEST_FOR_CHANCES * end
            || followsChances(start, end, whole, left, right))) {
      cuts.add(middle);
      cuts.add(end);
    } else {
      refine(start, middle, left);
      refine(middle, end, right);
    }
  }

  private boolean followsRates(
      double start, double end, double[] whole, double[] left, double[] right) {
    for (int eighth = 1; eighth < 8; eighth += 2) {
      double[] weights = new double[5];
      AgeingFlow.addQuartic(eighth / 8.0, 1, weights);
      double[] guesses = new Blend(graph.rates, whole, 0, weights).values;
      for (int arrow = 0; arrow < arrows; arrow++) {
        double rate = (eighth < 4 ? left : right)[eighth % 4 * arrows + arrow];
        double error = Math.abs(guesses[arrow] - rate);
        double allowed = rate * end < FAINT ? FAINT_RATE_ERROR : RATE_ERROR;
        if (error > allowed * rate + 1e-280
            && (end > firstVisit
                || error * (end - start) > INTEGRAL_ERROR * earlyIntegrals[arrow])) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean followsChances(
      double start, double end, double[] whole, double[] left, double[] right) {
    Matrix rough = across(end - start, List.of(whole));
    Matrix fine = across((end - start) / 2, List.of(left, right));
    for (int source = 0; source < graph.size; source++) {
      for (int target = 0; target < graph.size; target++) {
        double chance = fine.entry(source, target);
        double error = Math.abs(rough.entry(source, target) - chance);
        if (error > CHANCE_ERROR
            || (end > firstVisit && error > SMALL_CHANCE_ERROR * chance + 1e-15)) {
          return false;
        }
      }
    }
    return true;
  }

  private Matrix across(double width, List<double[]> cells) {
    List<Passage> route = new ArrayList<>();
    for (double[] values : cells) {
      for (double[] weights : AgeingFlow.halves(0, 1, width)) {
        route.add(Drift.of(graph, new Blend(graph.rates, values, 0, weights)));
      }
    }
    return new Matrix(graph, route, new Tape());
  }
}
