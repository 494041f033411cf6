package org.patina.fit.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.fit.Candidates;
import org.patina.fit.Histories;
import org.patina.fit.Likelihood;

/**
 * The likelihood of visits to assets that move through a graph of states.
 *
 * <p>Each visit counts given those before it, and the first of a history is taken as it is. If any
 * finding is a signal, every asset is new at age 0 and its first visit counts too. Signals are
 * numbered through all the inspections, in the blueprint's order.
 */
public final class GraphLikelihood implements Likelihood {
  /** A mean log-likelihood for each visit that no top comes near. There a rough slope will do. */
  private static final double ABSURD = -100;

  private static final int SAMPLE = 100;

  private final Histories histories;
  private final Candidates candidates;
  private final Graph graph;
  private final Legs legs;
  private final Runs runs;

  private GraphLikelihood(
      Histories histories, Candidates candidates, Graph graph, boolean exactFailures) {
    this.histories = histories;
    this.candidates = candidates;
    this.graph = graph;
    legs = new Legs(graph, histories, exactFailures);
    Inputs.checkSteps(graph, legs);
    runs = new Runs(graph, legs);
  }

  /**
   * Prepares the records.
   *
   * @param start values of the parameters that make a valid state graph
   * @param exactFailures whether a failed row gives the very age of the failure, and not that of
   *     the visit that found it
   * @throws Refusal if these records cannot be fitted with this model
   */
  public static GraphLikelihood of(
      Histories histories, Candidates candidates, double[] start, boolean exactFailures) {
    var graph = new Graph(candidates.at(start).orElseThrow(GraphLikelihood::invalid));
    for (int at = 0; at < start.length && graph.steps.exist(); at++) {
      for (double change : new double[] {-1e-6, 1e-6}) {
        double moved = start[at] + change * (start[at] == 0 ? 1 : start[at]);
        if (candidates
            .at(with(start, at, moved))
            .filter(other -> other.steps().length() != graph.steps.length())
            .isPresent()) {
          throw new Refusal(
              "The `step` depends on a parameter that is fitted, but records cannot tell its"
                  + " length. Take that parameter out of `fit`.");
        }
      }
    }
    return new GraphLikelihood(histories, candidates, graph, exactFailures);
  }

  /** What the user should know about how the records were taken, in full sentences. */
  public List<String> notes() {
    return legs.notes();
  }

  @Override
  public double at(double[] parameters) {
    Optional<Point> point = pointAt(parameters);
    if (point.isEmpty()) {
      return Logs.NEVER;
    }
    Course course = point.get().course();
    Total total = Total.of(course, runs, false);
    return total.plain() + total.remote(course);
  }

  @Override
  public double at(double[] parameters, double[] gradient) {
    Arrays.fill(gradient, 0);
    Optional<Point> found = pointAt(parameters);
    if (found.isEmpty()) {
      return Logs.NEVER;
    }
    Point point = found.get();
    Course course = point.course();
    Total total = Total.of(course, runs, true);
    double remote = total.remote(course);
    for (int at = 0; at < parameters.length && remote > Logs.NEVER; at++) {
      gradient[at] = slope(point, parameters, at, total, remote);
    }
    return total.plain() + remote;
  }

  @Override
  public List<Forbidden> forbidden(double[] parameters) {
    Optional<Point> point = pointAt(parameters);
    if (point.isEmpty()) {
      return List.of();
    }
    Course course = point.get().course();
    return Total.of(course, runs, false).remote(course) > Logs.NEVER || onlyUnderflows(parameters)
        ? List.of()
        : new Impossibilities(course, histories).all();
  }

  @Override
  public List<Tally> tallies(double[] parameters) {
    return pointAt(parameters).map(point -> new Tallies(point.course()).all()).orElse(List.of());
  }

  /** A steep hazard rounds to 0 under a poor guess. Then the guess is at fault, not the model. */
  private boolean onlyUnderflows(double[] parameters) {
    if (!graph.rates.ageing && !graph.probabilities.ageing) {
      return false;
    }
    for (double factor : new double[] {0.01, 100}) {
      if (at(Arrays.stream(parameters).map(it -> it * factor).toArray()) > Logs.NEVER) {
        return true;
      }
      for (int at = 0; at < parameters.length; at++) {
        if (at(with(parameters, at, parameters[at] * factor)) > Logs.NEVER) {
          return true;
        }
      }
    }
    return false;
  }

  private double slope(Point point, double[] parameters, int at, Total total, double remote) {
    double value = parameters[at];
    OptionalDouble chained =
        Differences.chained(
            moved -> point.nearby(with(parameters, at, moved)), value, point.inputs, total.slopes);
    if (chained.isEmpty() || !Double.isFinite(chained.getAsDouble())) {
      return Differences.direct(
          moved -> at(with(parameters, at, moved)), value, total.plain() + remote);
    }
    return chained.getAsDouble()
        + (total.hasRemote() ? remoteSlope(point, parameters, at, total, remote) : 0);
  }

  /** Runs that need logarithms have no way back, so they are differenced. */
  private double remoteSlope(Point point, double[] parameters, int at, Total total, double remote) {
    int sample = remote < ABSURD * legs.count ? SAMPLE : Integer.MAX_VALUE;
    double here = sample == SAMPLE ? total.remoteSample(point.course(), sample) : remote;
    DoubleUnaryOperator log =
        moved ->
            point
                .nearby(with(parameters, at, moved))
                .map(it -> total.remoteSample(new Course(graph, legs, point.layout, it), sample))
                .orElse(Logs.NEVER);
    return Differences.direct(log, parameters[at], here) * (remote / here);
  }

  private Optional<Point> pointAt(double[] parameters) {
    return candidates.at(parameters).flatMap(blueprint -> ifValid(() -> new Point(blueprint)));
  }

  /** A formula with no value throws an exception of the language's, which is unknown here. */
  private static <T> Optional<T> ifValid(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }

  private static double[] with(double[] parameters, int at, double value) {
    double[] moved = parameters.clone();
    moved[at] = value;
    return moved;
  }

  private static Refusal invalid() {
    return new Refusal(
        "The starting values make no valid model. Give the fitted parameters other values.");
  }

  /** The inputs of one candidate. */
  private final class Point {
    final Inputs layout;
    final double[] inputs;
    private @Nullable Course course;

    Point(Blueprint blueprint) {
      layout = new Inputs(graph, legs, blueprint);
      inputs = layout.of(blueprint);
    }

    Course course() {
      course = course != null ? course : new Course(graph, legs, layout, inputs);
      return course;
    }

    Optional<double[]> nearby(double[] parameters) {
      return candidates.at(parameters).flatMap(blueprint -> ifValid(() -> layout.of(blueprint)));
    }
  }
}
