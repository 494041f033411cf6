package org.patina.fit.graph;

import org.jspecify.annotations.Nullable;

/**
 * One thread's quick way through the commonest run: a short leg between two known states, under
 * constant rates. All such legs between the same states share one polynomial in their length.
 */
final class Shortcut {
  private final Graph graph;
  private final Legs legs;
  private final SteadyFlow flow;
  private final Blend rates;
  private final @Nullable Polynomial[] polynomials;

  Shortcut(Graph graph, Legs legs, SteadyFlow flow) {
    this.graph = graph;
    this.legs = legs;
    this.flow = flow;
    rates = flow.ratesAt(0);
    polynomials = new Polynomial[2 * graph.size * graph.size];
  }

  /**
   * The log-likelihood of a leg that is a whole run, or NaN if it must go the long way.
   *
   * @param weight of its derivatives; 0 if none are wanted
   */
  double along(int leg, double weight) {
    double ticks = (legs.end[leg] - legs.start[leg]) * flow.pace;
    int found = legs.found[leg];
    if (!(ticks <= Series.MOST_TICKS) || graph.isSignal(found)) {
      return Double.NaN;
    }
    boolean timed = legs.ending[leg] != Legs.Ending.VISIT;
    int key = (legs.startState(leg) * graph.size + found) * 2 + (timed ? 1 : 0);
    Polynomial polynomial = polynomials[key];
    if (polynomial == null) {
      polynomial = new Polynomial(legs.startState(leg), found, timed);
      polynomials[key] = polynomial;
    }
    return polynomial.log(ticks, weight);
  }

  /** Hands on the derivatives of all the legs so far. */
  void finish(Slopes slopes) {
    for (Polynomial polynomial : polynomials) {
      if (polynomial != null) {
        polynomial.finish(slopes);
      }
    }
  }

  /** The chance, or the density, times the exponential of the ticks. */
  private final class Polynomial {
    private final int source;
    private final int found;
    private final boolean timed;

    /** With a spare 0 at the end, so that they can be taken in pairs. */
    private final double[] coefficients = new double[flow.terms + 1];

    private final double[] collected = new double[flow.terms + 1];

    Polynomial(int source, int found, boolean timed) {
      this.source = source;
      this.found = found;
      this.timed = timed;
      if (!timed) {
        flow.addSeries(source, found, 1, coefficients);
      }
      for (int arrow = 0; timed && arrow < graph.rates.count; arrow++) {
        if (graph.rates.to[arrow] == found) {
          flow.addSeries(source, graph.rates.from[arrow], rates.values[arrow], coefficients);
        }
      }
    }

    /** Even and odd powers go side by side, so that neither waits for the other. */
    double log(double ticks, double weight) {
      int last = (Series.length(ticks, graph) - 1) & ~1;
      double square = ticks * ticks;
      double even = 0;
      double odd = 0;
      for (int power = last; power >= 0; power -= 2) {
        even = even * square + coefficients[power];
        odd = odd * square + coefficients[power + 1];
      }
      double value = even + odd * ticks;
      if (!(value >= Logs.TINY)) {
        return Double.NaN;
      }
      if (weight > 0) {
        double slope = weight / value;
        for (int power = 0; power <= last; power += 2) {
          collected[power] += slope;
          collected[power + 1] += slope * ticks;
          slope *= square;
        }
      }
      return Math.log(value) - ticks;
    }

    void finish(Slopes slopes) {
      if (!timed) {
        flow.creditSeries(source, found, 1, collected, slopes);
      }
      for (int arrow = 0; timed && arrow < graph.rates.count; arrow++) {
        if (graph.rates.to[arrow] == found) {
          int before = graph.rates.from[arrow];
          double slope = flow.creditSeries(source, before, rates.values[arrow], collected, slopes);
          rates.credit(arrow, slope, slopes);
        }
      }
    }
  }
}
