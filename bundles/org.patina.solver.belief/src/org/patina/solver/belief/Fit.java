package org.patina.solver.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Finds a few lines that decide nearly as well as the optimum at the beliefs of one age. */
final class Fit {
  /** The borders of so many beliefs are tried as scores. */
  private static final int BORDERS = 6;

  private static final int MOST_EXCEPTIONS = 6;

  /** Scores run from 0 to 1 in steps of one over this. */
  private static final double SCORE_STEPS = 1000;

  private final List<Sample> samples;
  private final int states;

  /** Those that are best somewhere. */
  private final int[] decisions;

  private final List<Ranking> rankings = new ArrayList<>();

  /** There must be at least one sample. */
  Fit(List<Sample> samples) {
    this.samples = samples;
    states = samples.get(0).belief().length;
    decisions = samples.stream().mapToInt(Sample::best).distinct().sorted().toArray();
    if (decisions.length > 1) {
      Set<List<Double>> scorings = new LinkedHashSet<>();
      // The chance of the later states is the easiest to use, so it goes first and wins a tie.
      for (int first = states - 1; first > 0; first--) {
        double[] later = new double[states];
        Arrays.fill(later, first, states, 1);
        scorings.add(scaled(later));
      }
      if (states > 2) {
        scorings.add(scaled(meanBorder()));
        borders(samples, Sample::closeness).forEach(border -> scorings.add(scaled(rising(border))));
      }
      scorings.forEach(scores -> rankings.add(new Ranking(scores, samples)));
    }
  }

  List<Sample> samples() {
    return samples;
  }

  /** Lines that end in a sure one. Each must save more than the fee. */
  List<Line> lines(double fee) {
    List<Line> lines = List.of(Line.always(decisions[0]));
    double least = Line.regret(lines, samples) + fee;
    for (Ranking ranking : rankings) {
      List<Line> ranges = ranking.ranges(decisions, fee);
      double charge = Line.regret(ranges, samples) + fee * ranges.size();
      if (charge < least - fee / 2) {
        least = charge;
        lines = ranges;
      }
    }
    for (int added = 0; added < MOST_EXCEPTIONS && states > 2; added++) {
      List<Line> longer = withException(lines, fee);
      if (longer.size() == lines.size()) {
        break;
      }
      lines = longer;
    }
    return lines;
  }

  /** One score is not enough where a border bends, or where two borders cross. */
  private List<Line> withException(List<Line> lines, double fee) {
    double least = Line.regret(lines, samples) - fee;
    List<Line> best = lines;
    if (least <= 0) {
      return lines;
    }
    for (double[] border : borders(samples, it -> it.regret(Line.decide(lines, it.belief())))) {
      Optional<Line> exception = new Ranking(scaled(border), samples).exception(lines, decisions);
      List<Line> longer = Stream.concat(exception.stream(), lines.stream()).toList();
      double regret = Line.regret(longer, samples);
      if (regret < least) {
        least = regret;
        best = longer;
      }
    }
    return best;
  }

  /** The borders of a few samples, spread evenly by a weight. */
  private static List<double[]> borders(List<Sample> samples, ToDoubleFunction<Sample> weight) {
    double[] weights = samples.stream().mapToDouble(weight).toArray();
    double stride = Vectors.total(weights) / BORDERS;
    List<double[]> borders = new ArrayList<>();
    double unclaimed = stride / 2;
    for (int at = 0; at < weights.length && stride > 0; at++) {
      unclaimed += weights[at];
      if (unclaimed >= stride) {
        unclaimed %= stride;
        borders.add(samples.get(at).border());
      }
    }
    return borders;
  }

  private double[] meanBorder() {
    double[] sum = new double[states];
    samples.forEach(sample -> Vectors.addTo(sum, rising(sample.border()), sample.closeness()));
    return sum;
  }

  /** Turned so that the last state scores more than a new one. */
  private static double[] rising(double[] border) {
    return border[border.length - 1] >= border[0]
        ? border
        : Arrays.stream(border).map(score -> -score).toArray();
  }

  private static List<Double> scaled(double[] scores) {
    double low = Arrays.stream(scores).min().orElseThrow();
    double span = Arrays.stream(scores).max().orElseThrow() - low;
    return Arrays.stream(scores)
        .mapToObj(
            score -> span > 0 ? Math.rint((score - low) / span * SCORE_STEPS) / SCORE_STEPS : 0)
        .toList();
  }
}
