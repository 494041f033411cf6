package org.patina.fit.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Rates that depend on age. In each cell of a {@link Mesh} they are the quartic through five of the
 * inputs. Any part of a cell is crossed by two exponentials, in the commutator-free Magnus method
 * of order four, which is exact where all the rates change in proportion.
 */
final class AgeingFlow implements Flow {
  /** Gauss's three points, from the middle of a span of length 1, and their weights. */
  private static final double[] POINTS = {-Math.sqrt(0.15), 0, Math.sqrt(0.15)};

  private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  /** How often a cell's width may be halved toward the end of a leg. */
  private static final int MOST_HALVINGS = 12;

  private final Graph graph;
  private final double[] inputs;
  private final double[] edges;
  private final Passage infancy;
  private final Stretches cells;

  /** For each cell, a bit for each halving of its width at which a fast state settles. */
  private final int[] settling;

  /** The inputs start with the integrals up to the first edge; the rates at each node follow. */
  AgeingFlow(Graph graph, Mesh mesh, double[] inputs, Tape tape) {
    this.graph = graph;
    this.inputs = inputs;
    edges = mesh.edges();
    infancy = new Matrix(graph, List.of(Drift.of(graph, new Blend(graph.rates, inputs, 0))), tape);
    List<Matrix> each = new ArrayList<>();
    for (int cell = 0; cell + 1 < edges.length; cell++) {
      List<Passage> halves = new ArrayList<>(2);
      within(cell, edges[cell], edges[cell + 1], halves);
      each.add(new Matrix(graph, halves, tape));
    }
    cells = new Stretches.Unlike(graph, each, tape);
    settling = new int[each.size()];
    Arrays.setAll(settling, this::settlingIn);
  }

  /**
   * A fast state depends on the rates of the last moments, or of the first, and not on their means
   * over a cell. So where there is one, the pieces shrink toward both ends.
   */
  @Override
  public void route(double start, double end, List<Passage> route) {
    if (end <= start) {
      return;
    }
    if (start == 0) {
      route.add(infancy);
    }
    double from = Math.max(start, edges[0]);
    int first = cellOf(from);
    int last = cellOf(end);
    if (settling[first] == 0 && settling[last] == 0) {
      across(first, from, last, end, route);
      return;
    }
    double origin = from;
    for (int cut = -MOST_HALVINGS - 1; cut <= MOST_HALVINGS; cut++) {
      int cell = cut < 0 ? first : last;
      int halvings = cut < 0 ? -cut - 1 : cut;
      double distance = Math.scalb(edges[cell + 1] - edges[cell], -halvings);
      if ((settling[cell] >> halvings & 1) == 1 && distance < end - origin) {
        double age = cut < 0 ? origin + distance : end - distance;
        if (age > from && (cut >= 0 || 2 * distance < end - origin)) {
          across(cellOf(from), from, cellOf(age), age, route);
          from = age;
        }
      }
    }
    across(cellOf(from), from, last, end, route);
  }

  private int settlingIn(int cell) {
    Blend young = new Blend(graph.rates, inputs, offsetOf(cell));
    Blend old = new Blend(graph.rates, inputs, offsetOf(cell + 1));
    double growth = Arrays.stream(old.values).sum() / Arrays.stream(young.values).sum();
    boolean inProportion = true;
    for (int arrow = 0; arrow < old.values.length; arrow++) {
      inProportion &=
          Math.abs(old.values[arrow] - growth * young.values[arrow]) <= 1e-12 * old.values[arrow];
    }
    int bits = 0;
    for (double leaving : old.leaving(graph.size)) {
      int fastest = Math.getExponent(leaving * (edges[cell + 1] - edges[cell]));
      // From 16 or more mean stays, which forget the past, down to less than one.
      for (int halvings = Math.max(0, fastest - 4); halvings <= fastest + 1; halvings++) {
        bits |= 1 << Math.min(halvings, MOST_HALVINGS);
      }
    }
    return inProportion ? 0 : bits;
  }

  private void across(int firstCell, double from, int last, double end, List<Passage> route) {
    int first = firstCell;
    if (first == last) {
      within(first, from, end, route);
      return;
    }
    if (from > edges[first]) {
      within(first, from, edges[first + 1], route);
      first++;
    }
    cells.cross(first, last, route);
    within(last, edges[last], end, route);
  }

  @Override
  public Blend ratesAt(double age) {
    int cell = cellOf(age);
    double[] weights = new double[5];
    addQuartic((age - edges[cell]) / (edges[cell + 1] - edges[cell]), 1, weights);
    return new Blend(graph.rates, inputs, offsetOf(cell), weights);
  }

  private int cellOf(double age) {
    int found = Arrays.binarySearch(edges, age);
    return Math.max(0, Math.min(edges.length - 2, found >= 0 ? found : -found - 2));
  }

  private int offsetOf(int cell) {
    return (1 + 4 * cell) * graph.rates.count;
  }

  private void within(int cell, double start, double end, List<Passage> route) {
    if (end > start) {
      double width = edges[cell + 1] - edges[cell];
      double[][] halves = halves((start - edges[cell]) / width, (end - start) / width, end - start);
      for (double[] weights : halves) {
        route.add(Drift.of(graph, new Blend(graph.rates, inputs, offsetOf(cell), weights)));
      }
    }
  }

  /**
   * The weights of a cell's five nodes in each of the two exponentials.
   *
   * @param place where the time starts, as a share of the cell
   * @param share how much of the cell it takes
   */
  static double[][] halves(double place, double share, double time) {
    double[] early = new double[5];
    double[] late = new double[5];
    for (int point = 0; point < POINTS.length; point++) {
      double at = place + share * (0.5 + POINTS[point]);
      addQuartic(at, time * WEIGHTS[point] * (0.5 - 2 * POINTS[point]), early);
      addQuartic(at, time * WEIGHTS[point] * (0.5 + 2 * POINTS[point]), late);
    }
    return new double[][] {early, late};
  }

  /** Adds Lagrange's weights for a place from 0 to 1 among five evenly spaced nodes. */
  static void addQuartic(double place, double factor, double[] weights) {
    double a = 4 * place;
    double b = a - 1;
    double c = a - 2;
    double d = a - 3;
    double e = a - 4;
    double unit = factor * (1.0 / 24);
    weights[0] += unit * b * c * d * e;
    weights[1] -= 4 * unit * a * c * d * e;
    weights[2] += 6 * unit * a * b * d * e;
    weights[3] -= 4 * unit * a * b * c * e;
    weights[4] += unit * a * b * c * d;
  }
}
