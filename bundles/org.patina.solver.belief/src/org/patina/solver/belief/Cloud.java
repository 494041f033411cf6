package org.patina.solver.belief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** A sample of the true beliefs that a policy meets in one round, and some that it just avoids. */
final class Cloud {
  /** Picks a decision by its number. */
  interface Chooser {
    int choose(int round, double[] belief);
  }

  /** A decision that the policy does not take counts this much, in case it is the better one. */
  private static final double DETOUR = 0.05;

  /** No round is sampled that is this unlikely to be reached. */
  private static final double FAINT = 1e-8;

  private static final double MOST_FAVOUR = 100;

  private static final class Point {
    private final double[] belief;
    private final double weight;
    private final double wear;

    Point(double[] belief, double weight) {
      this.belief = belief;
      this.weight = weight;
      double mean = 0;
      for (int state = 0; state < belief.length; state++) {
        mean += state * belief[state];
      }
      wear = mean;
    }
  }

  private final List<Point> points;

  private Cloud(List<Point> points) {
    this.points = points;
  }

  /** The clouds of a life, each of at most {@code width} beliefs. The draws are always the same. */
  static List<Cloud> all(Rounds rounds, int width, Chooser policy) {
    var random = new SplittableRandom(1);
    List<Cloud> clouds = new ArrayList<>();
    var cloud = new Cloud(List.of(new Point(rounds.start(), 1)));
    for (int round = 0; round < rounds.count() && cloud.weight() > FAINT; round++) {
      clouds.add(cloud);
      cloud = cloud.next(rounds, round, policy).thinned(width, random.nextDouble());
    }
    return clouds;
  }

  List<double[]> beliefs() {
    return points.stream().map(point -> point.belief).toList();
  }

  /** The chance of all the histories that a belief stands for. */
  double weight(int at) {
    return points.get(at).weight;
  }

  double weight() {
    return points.stream().mapToDouble(point -> point.weight).sum();
  }

  /**
   * At most so many beliefs, by systematic sampling in the order of wear. Unusual ones are taken
   * more often, and weigh less for it: early in a life, they are the ones that call for a rule.
   */
  private Cloud thinned(int width, double offset) {
    if (points.size() <= width) {
      return this;
    }
    List<Point> sorted = new ArrayList<>(points);
    sorted.sort(Comparator.comparingDouble(point -> point.wear));
    double total = weight();
    double mean = sorted.stream().mapToDouble(it -> it.weight * it.wear).sum() / total;
    double variance =
        sorted.stream().mapToDouble(it -> it.weight * Math.pow(it.wear - mean, 2)).sum() / total;
    double[] claims = new double[sorted.size()];
    for (int at = 0; at < claims.length; at++) {
      Point point = sorted.get(at);
      double oddness = variance > 0 ? Math.pow(point.wear - mean, 2) / variance : 0;
      claims[at] = point.weight * (1 + Math.min(MOST_FAVOUR, oddness * oddness / 3));
    }
    double stride = Vectors.total(claims) / width;
    double unclaimed = offset;
    List<Point> kept = new ArrayList<>();
    for (int at = 0; at < claims.length; at++) {
      double share = Math.min(1, claims[at] / stride);
      unclaimed += share;
      if (unclaimed >= 1) {
        unclaimed--;
        kept.add(new Point(sorted.get(at).belief, sorted.get(at).weight / share));
      }
    }
    return new Cloud(kept);
  }

  private Cloud next(Rounds rounds, int round, Chooser policy) {
    List<Point> next = new ArrayList<>();
    for (Point point : points) {
      int chosen = policy.choose(round, point.belief);
      for (int inspection = 0; inspection < rounds.inspections(); inspection++) {
        double weight = point.weight * (inspection == chosen ? 1 : DETOUR);
        double[] survivors = rounds.prospect(round, inspection).forward(point.belief);
        for (double[] reading : rounds.readings(inspection)) {
          double[] weights = Vectors.times(survivors, reading);
          double chance = Vectors.total(weights);
          if (weight * chance > FAINT * FAINT) {
            next.add(new Point(Vectors.over(weights, chance), weight * chance));
          }
        }
      }
    }
    return new Cloud(next);
  }
}
