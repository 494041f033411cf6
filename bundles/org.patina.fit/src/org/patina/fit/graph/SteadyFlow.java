package org.patina.fit.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rates that do not depend on age. The powers of one tick's matrix are worked out once, so that the
 * chance of going from one state to another in any short time is a single polynomial.
 */
final class SteadyFlow implements Flow, Tape.Shared {
  private final Graph graph;
  private final Blend rates;
  private final int size;
  final int terms;
  private final int slot;

  /** Ticks per time unit. */
  final double pace;

  /** The longest time for one series; a power of two, so that times divide exactly. */
  private final double stride;

  private final double[] staying;
  private final double[] reciprocals;

  /** By source, then target, then power. */
  private final double[] powers;

  private final @Nullable Stretches strides;

  SteadyFlow(Graph graph, Blend rates, double longest, Tape tape) {
    this.graph = graph;
    this.rates = rates;
    size = graph.size;
    staying = rates.leaving(size);
    double fastest = longest > 0 ? 1e-3 / longest : 1;
    for (double leaving : staying) {
      fastest = Math.max(fastest, leaving);
    }
    pace = fastest;
    for (int state = 0; state < size; state++) {
      staying[state] = 1 - staying[state] / pace;
    }
    stride = Math.scalb(1.0, Math.getExponent(Series.MOST_TICKS / pace));
    terms = Series.length(Series.MOST_TICKS, graph);
    reciprocals = new double[terms];
    for (int power = 1; power < terms; power++) {
      reciprocals[power] = 1.0 / power;
    }
    powers = new double[size * size * terms];
    raise();
    slot = tape.add(this);
    strides =
        longest < stride
            ? null
            : new Stretches.Alike(graph, List.of(new Spell(stride)), longest / stride, tape);
  }

  @Override
  public void route(double start, double end, List<Passage> route) {
    double time = end - start;
    if (time >= stride && strides != null) {
      double whole = Math.floor(time / stride);
      strides.cross(0, whole, route);
      time -= whole * stride;
    }
    if (time > 0) {
      route.add(new Spell(time));
    }
  }

  @Override
  public Blend ratesAt(double age) {
    return rates;
  }

  /** Adds an entry's coefficients, as a series in the ticks, times a factor. */
  void addSeries(int source, int target, double factor, double[] coefficients) {
    double scaled = factor;
    for (int power = 0; power < terms; power++) {
      scaled *= power == 0 ? 1 : reciprocals[power];
      coefficients[power] += scaled * powers[at(source, target) + power];
    }
  }

  /** Takes the derivatives by those coefficients, and returns that by the factor. */
  double creditSeries(
      int source, int target, double factor, double[] byCoefficients, Slopes slopes) {
    double[] collected = slopes.of(slot, powers.length);
    double overFactorial = 1;
    double byFactor = 0;
    for (int power = 0; power < terms; power++) {
      overFactorial *= power == 0 ? 1 : reciprocals[power];
      double slope = byCoefficients[power] * overFactorial;
      collected[at(source, target) + power] += slope * factor;
      byFactor += slope * powers[at(source, target) + power];
    }
    return byFactor;
  }

  private void raise() {
    Graph.Arrows arrows = graph.rates;
    for (int source = 0; source < size; source++) {
      powers[at(source, source)] = 1;
      for (int power = 1; power < terms; power++) {
        for (int state = 0; state < size; state++) {
          powers[at(source, state) + power] =
              powers[at(source, state) + power - 1] * staying[state];
        }
        for (int arrow = 0; arrow < arrows.count; arrow++) {
          powers[at(source, arrows.to[arrow]) + power] +=
              powers[at(source, arrows.from[arrow]) + power - 1] * (rates.values[arrow] / pace);
        }
      }
    }
  }

  @Override
  public void unwind(double[] collected, Slopes slopes) {
    Graph.Arrows arrows = graph.rates;
    for (int source = 0; source < size; source++) {
      for (int power = terms - 1; power > 0; power--) {
        for (int state = 0; state < size; state++) {
          int entry = at(source, state) + power;
          collected[entry - 1] += collected[entry] * staying[state];
        }
        for (int arrow = 0; arrow < arrows.count; arrow++) {
          int from = at(source, arrows.from[arrow]) + power;
          double moved = collected[at(source, arrows.to[arrow]) + power];
          collected[from - 1] += moved * (rates.values[arrow] / pace);
          rates.credit(arrow, powers[from - 1] * (moved - collected[from]) / pace, slopes);
        }
      }
    }
  }

  private int at(int source, int target) {
    return (source * size + target) * terms;
  }

  /** A time of at most one stride. */
  private final class Spell implements Passage {
    /** The chance of each number of ticks. */
    private final double[] chances;

    Spell(double time) {
      double ticks = time * pace;
      chances = new double[Math.min(terms, Series.length(ticks, graph))];
      double chance = Math.exp(-ticks);
      chances[0] = chance;
      for (int count = 1; count < chances.length; count++) {
        chance *= ticks * reciprocals[count];
        chances[count] = chance;
      }
    }

    @Override
    public void forward(double[] from, double[] to, boolean[] wanted) {
      for (int target = 0; target < size; target++) {
        double sum = 0;
        for (int source = 0; source < size && wanted[target]; source++) {
          if (from[source] != 0 && graph.reaches[source][target]) {
            sum += from[source] * entry(source, target);
          }
        }
        to[target] = sum;
      }
    }

    @Override
    public void backward(double[] from, double[] after, double[] before, Slopes slopes) {
      backwardToStart(from, after, before, slopes);
      for (int source = 0; source < size; source++) {
        double sum = 0;
        for (int target = 0; target < size; target++) {
          if (after[target] != 0 && graph.reaches[source][target]) {
            sum += entry(source, target) * after[target];
          }
        }
        before[source] = sum;
      }
    }

    @Override
    public void backwardToStart(double[] from, double[] after, double[] spare, Slopes slopes) {
      double[] collected = slopes.of(slot, powers.length);
      for (int source = 0; source < size; source++) {
        for (int target = 0; target < size && from[source] != 0; target++) {
          if (after[target] != 0 && graph.reaches[source][target]) {
            double weight = from[source] * after[target];
            int first = at(source, target);
            for (int count = 0; count < chances.length; count++) {
              collected[first + count] += weight * chances[count];
            }
          }
        }
      }
    }

    private double entry(int source, int target) {
      int first = at(source, target);
      double sum = 0;
      for (int count = 0; count < chances.length; count++) {
        sum += chances[count] * powers[first + count];
      }
      return sum;
    }
  }
}
