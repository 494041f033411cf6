package org.patina.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Wearing;

/**
 * The chance of each state, given the signals so far and that the component still works: Ghasemi,
 * Yacout and Ouali's update, with survival counted as evidence.
 */
final class BeliefFilter {
  private static final int SLICES = 32;
  private static final int TERMS = 12;
  private static final int MOST_NUMBERS_KEPT = 4_000_000;

  private record Stretch(double age, double length) {}

  private final Wearing.States graph;
  private final double step;
  private final int size;
  private final List<Exits> rates = new ArrayList<>();
  private final List<Exits> moves = new ArrayList<>();
  private final List<List<RateIntegral>> integrals = new ArrayList<>();
  private final boolean ageing;
  private final Map<Stretch, RealMatrix> passages = new HashMap<>();
  private double[] belief;

  BeliefFilter(Wearing.States graph, double step) {
    this.graph = graph;
    this.step = step;
    size = graph.conditions();
    belief = new double[size];
    for (int state = 0; state < size; state++) {
      Exits exits = Exits.rates(graph, state);
      rates.add(exits);
      moves.add(Exits.probabilities(graph, state));
      integrals.add(
          IntStream.range(0, exits.count())
              .mapToObj(exit -> new RateIntegral(age -> exits.value(exit, age)))
              .toList());
    }
    ageing = Stream.concat(rates.stream(), moves.stream()).anyMatch(Exits::ageing);
  }

  void know(int state) {
    Arrays.fill(belief, 0);
    belief[state] = 1;
  }

  /** The component has run for a spell, and still works. */
  void survive(double age, double length) {
    if (passages.size() > MOST_NUMBERS_KEPT / (size * size + 20)) {
      passages.clear();
    }
    belief =
        passages
            .computeIfAbsent(new Stretch(ageing ? age : 0, length), this::passage)
            .preMultiply(belief);
    normalise();
  }

  void read(Inspection inspection, int signal) {
    for (int state = 0; state < size; state++) {
      belief[state] *= belief[state] > 0 ? inspection.chanceOfSignal(state, signal) : 0;
    }
    normalise();
  }

  double mean(List<Double> scores) {
    double mean = 0;
    for (int state = 0; state < size; state++) {
      mean += belief[state] * scores.get(state);
    }
    return mean;
  }

  private void normalise() {
    double total = 0;
    for (int state = 0; state < size; state++) {
      belief[state] = graph.isFailed(state) ? 0 : Math.max(0, belief[state]);
      total += belief[state];
    }
    for (int state = 0; state < size; state++) {
      belief[state] /= total;
    }
  }

  private RealMatrix passage(Stretch stretch) {
    RealMatrix passage = MatrixUtils.createRealIdentityMatrix(size);
    double steps = graph.probabilities().isEmpty() ? 0 : Specimen.stepsBy(stretch.length(), step);
    for (long done = 0; done < steps; done++) {
      double age = stretch.age() + done * step;
      passage = passage.multiply(flow(age, step)).multiply(move(age));
    }
    return passage.multiply(flow(stretch.age() + steps * step, stretch.length() - steps * step));
  }

  private RealMatrix move(double age) {
    RealMatrix move = MatrixUtils.createRealIdentityMatrix(size);
    for (int state = 0; state < size; state++) {
      Exits exits = moves.get(state);
      for (int exit = 0; exit < exits.count(); exit++) {
        shift(move, state, exits.target(exit), exits.value(exit, age));
      }
    }
    return move;
  }

  /** Rates that age are taken at their means over each of several slices. */
  private RealMatrix flow(double age, double length) {
    RealMatrix flow = MatrixUtils.createRealIdentityMatrix(size);
    int slices = graph.rates().isEmpty() || length <= 0 ? 0 : ageing ? SLICES : 1;
    for (int slice = 0; slice < slices; slice++) {
      double from = age + length * slice / slices;
      double to = age + length * (slice + 1) / slices;
      RealMatrix gathered = MatrixUtils.createRealMatrix(size, size);
      for (int state = 0; state < size; state++) {
        Exits exits = rates.get(state);
        for (int exit = 0; exit < exits.count(); exit++) {
          RateIntegral integral = integrals.get(state).get(exit);
          double amount =
              exits.ageing()
                  ? integral.upTo(to) - integral.upTo(from)
                  : exits.value(exit, 0) * (to - from);
          shift(gathered, state, exits.target(exit), amount);
        }
      }
      flow = flow.multiply(exponential(gathered));
    }
    return flow;
  }

  private static void shift(RealMatrix matrix, int from, int to, double amount) {
    matrix.addToEntry(from, to, amount);
    matrix.addToEntry(from, from, -amount);
  }

  /** By Taylor's series of a small fraction, squared back up. */
  private RealMatrix exponential(RealMatrix matrix) {
    int squarings = Math.max(0, Math.getExponent(matrix.getNorm()) + 3);
    RealMatrix term = MatrixUtils.createRealIdentityMatrix(size);
    RealMatrix sum = term;
    for (int order = 1; order <= TERMS; order++) {
      term = term.multiply(matrix).scalarMultiply(Math.scalb(1.0 / order, -squarings));
      sum = sum.add(term);
    }
    for (int squared = 0; squared < squarings; squared++) {
      sum = sum.multiply(sum);
    }
    return sum;
  }
}
