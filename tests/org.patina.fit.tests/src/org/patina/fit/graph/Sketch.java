package org.patina.fit.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Costs;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;
import org.patina.fit.Candidates;

/** A state graph written in Java. Working states are A, B, C...; failed ones are X, Y, Z. */
final class Sketch {
  final int working;
  final int size;
  final List<Wearing.Arrow> rates = new ArrayList<>();
  final List<Wearing.Arrow> probabilities = new ArrayList<>();
  double step;

  /** By working state and signal. The signals are a, b, c... */
  double[][] reads = {};

  private boolean valid = true;

  Sketch(int working, int failed) {
    this.working = working;
    size = working + failed;
  }

  static Candidates candidates(Function<double[], Sketch> model) {
    return parameters -> model.apply(parameters).blueprint();
  }

  static DoubleUnaryOperator weibull(double shape, double scale) {
    return age -> shape / scale * Math.pow(age / scale, shape - 1);
  }

  static double value(Wearing.Arrow arrow, double age) {
    return arrow.value().at(Circumstances.of(arrow.from(), false).atAge(age));
  }

  Sketch rate(int from, int to, double rate) {
    valid &= rate >= 0;
    rates.add(new Wearing.Arrow(from, to, Figure.constant(rate)));
    return this;
  }

  Sketch rate(int from, int to, DoubleUnaryOperator rate) {
    rates.add(new Wearing.Arrow(from, to, ageing(rate)));
    return this;
  }

  Sketch probability(int from, int to, double chance) {
    valid &= chance >= 0 && chance <= 1;
    probabilities.add(new Wearing.Arrow(from, to, Figure.constant(chance)));
    return this;
  }

  Sketch probability(int from, int to, DoubleUnaryOperator chance) {
    probabilities.add(new Wearing.Arrow(from, to, ageing(chance)));
    return this;
  }

  Sketch step(double length) {
    step = length;
    return this;
  }

  Sketch reads(double[]... rows) {
    valid &= Arrays.stream(rows).flatMapToDouble(Arrays::stream).allMatch(it -> it >= 0);
    reads = rows;
    return this;
  }

  Sketch needs(boolean condition) {
    valid &= condition;
    return this;
  }

  Optional<Blueprint> blueprint() {
    if (!valid) {
      return Optional.empty();
    }
    List<Wearing.State> states = new ArrayList<>();
    for (int state = 0; state < size; state++) {
      int letter = state < working ? 'A' + state : 'X' + state - working;
      states.add(new Wearing.State(Character.toString(letter), state >= working));
    }
    Figure free = Figure.constant(0);
    List<Inspection> inspections = new ArrayList<>();
    if (reads.length > 0) {
      Map<Integer, List<Double>> rows = new HashMap<>();
      for (double[] row : reads) {
        rows.put(rows.size(), Arrays.stream(row).boxed().toList());
      }
      List<String> signals = List.of("a", "b", "c").subList(0, reads[0].length);
      inspections.add(new Inspection("Look", free, free, false, signals, rows));
    }
    return Optional.of(
        new Blueprint(
            "Sketch",
            new Wearing.States(states, rates, probabilities),
            new Steps(step, false),
            1,
            0,
            new Costs(free, free, free, 0, OptionalDouble.empty()),
            inspections,
            List.of()));
  }

  private static Figure ageing(DoubleUnaryOperator formula) {
    return new Figure() {
      @Override
      public double at(Circumstances circumstances) {
        return formula.applyAsDouble(circumstances.age());
      }

      @Override
      public boolean dependsOn(Factor factor) {
        return factor == Factor.AGE;
      }
    };
  }
}
