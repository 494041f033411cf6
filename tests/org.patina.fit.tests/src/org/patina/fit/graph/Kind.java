package org.patina.fit.graph;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.patina.fit.Candidates;
import org.patina.fit.Histories;

/** One model of each kind that can be fitted, with the values from which data are simulated. */
enum Kind {
  RATES(
      p -> new Sketch(2, 1).rate(0, 1, p[0]).rate(1, 0, p[1]).rate(1, 2, p[2]).rate(0, 2, 0.05),
      0.3,
      0.15,
      0.25),
  TWO_FAILURES(
      p -> new Sketch(2, 2).rate(0, 1, p[0]).rate(0, 2, p[1]).rate(1, 3, p[2]).rate(1, 2, p[1]),
      0.4,
      0.08,
      0.5),
  /** Its first rate is infinite at age 0. */
  AGEING_RATES(
      p ->
          new Sketch(2, 1)
              .needs(p[0] > 0 && p[1] > 0 && p[2] > 0)
              .rate(0, 1, Sketch.weibull(p[0], p[1]))
              .rate(1, 2, Sketch.weibull(2, p[2]))
              .rate(0, 2, 0.02),
      0.7,
      4,
      5),
  PROPORTIONAL_HAZARDS(
      p ->
          new Sketch(2, 1)
              .needs(p[0] > 0 && p[1] > 0)
              .rate(0, 1, 0.3)
              .rate(0, 2, Sketch.weibull(p[0], p[1]))
              .rate(1, 2, age -> Sketch.weibull(p[0], p[1]).applyAsDouble(age) * Math.exp(p[2])),
      0.8,
      12,
      1),
  PROBABILITIES(
      p ->
          new Sketch(2, 1)
              .step(0.5)
              .probability(0, 1, p[0])
              .probability(1, 0, p[1])
              .probability(1, 2, p[2]),
      0.2,
      0.1,
      0.15),
  AGEING_PROBABILITIES(
      p ->
          new Sketch(2, 2)
              .needs(p[1] > 0)
              .step(0.25)
              .probability(0, 1, p[0])
              .probability(0, 2, 0.01)
              .probability(1, 3, age -> 1 - Math.exp(-p[1] * (1 + age))),
      0.1,
      0.02),
  BOTH(
      p ->
          new Sketch(2, 1)
              .step(0.5)
              .probability(0, 1, p[0])
              .probability(1, 2, p[1])
              .rate(0, 2, p[2])
              .rate(1, 2, 2 * p[2]),
      0.2,
      0.1,
      0.06),
  /** Proportional hazards under a condition that changes by steps. */
  AGEING_BOTH(
      p ->
          new Sketch(2, 1)
              .needs(p[1] > 0)
              .step(0.5)
              .probability(0, 1, p[0])
              .rate(0, 2, Sketch.weibull(0.75, p[1]))
              .rate(1, 2, Sketch.weibull(2, p[1] / 2)),
      0.2,
      10),
  HIDDEN(
      p ->
          new Sketch(2, 1)
              .rate(0, 1, p[0])
              .rate(1, 2, p[1])
              .rate(0, 2, 0.03)
              .reads(new double[] {1 - p[2], p[2]}, new double[] {p[3], 1 - p[3]}),
      0.25,
      0.2,
      0.15,
      0.2),
  HIDDEN_AGEING(
      p ->
          new Sketch(2, 1)
              .needs(p[0] > 0)
              .rate(0, 1, Sketch.weibull(0.75, p[0]))
              .rate(1, 2, p[1])
              .reads(new double[] {1 - p[2], p[2]}, new double[] {0.1, 0.9}),
      4,
      0.2,
      0.15),
  HIDDEN_PROBABILITIES(
      p ->
          new Sketch(2, 1)
              .step(0.5)
              .probability(0, 1, p[0])
              .probability(1, 2, p[1])
              .reads(new double[] {1 - p[2], p[2]}, new double[] {0.2, 0.8}),
      0.12,
      0.1,
      0.15);

  private final Function<double[], Sketch> model;
  private final double[] truth;

  Kind(Function<double[], Sketch> model, double... truth) {
    this.model = model;
    this.truth = truth;
  }

  double[] truth() {
    return truth.clone();
  }

  Sketch sketch() {
    return model.apply(truth);
  }

  Candidates candidates() {
    return Sketch.candidates(model);
  }

  List<String> names() {
    return IntStream.range(0, truth.length).mapToObj(at -> "p" + at).toList();
  }

  Histories simulated(int assets, boolean exactFailures, long seed) {
    return new Fleet(sketch(), exactFailures, seed).visited(assets).histories();
  }

  GraphLikelihood likelihood(Histories histories, boolean exactFailures) {
    return GraphLikelihood.of(histories, candidates(), truth(), exactFailures);
  }
}
