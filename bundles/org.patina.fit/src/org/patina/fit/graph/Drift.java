package org.patina.fit.graph;

import java.util.ArrayList;
import java.util.List;

/** The exponential of rates that have been multiplied by a time, and are used only once. */
final class Drift implements Passage {
  /** Well below the error of the mesh that these rates come from. */
  private static final double TOLERANCE = 1e-12;

  private final Blend exposures;
  private final double share;
  private final double[] idle;
  private final double noTick;
  private final int terms;

  private Drift(Graph graph, Blend exposures, double[] leaving, double ticks, double share) {
    this.exposures = exposures;
    this.share = share;
    idle = leaving;
    for (int state = 0; state < idle.length; state++) {
      idle[state] = (ticks - leaving[state]) * share;
    }
    noTick = Math.exp(-ticks * share);
    terms = graph.depth + Series.terms(ticks * share, TOLERANCE);
  }

  static Passage of(Graph graph, Blend exposures) {
    double[] leaving = exposures.leaving(graph.size);
    double ticks = 0;
    for (double total : leaving) {
      ticks = total > ticks ? total : ticks;
    }
    if (ticks <= Series.MOST_TICKS) {
      return new Drift(graph, exposures, leaving, ticks, 1);
    }
    double parts = Math.scalb(1.0, Math.getExponent(ticks) + 1);
    var tape = new Tape();
    List<Passage> part = List.of(new Drift(graph, exposures, leaving, ticks, 1 / parts));
    List<Passage> whole = new ArrayList<>();
    new Stretches.Alike(graph, part, parts, tape).cross(0, parts, whole);
    return new Squared(whole.get(0), tape);
  }

  @Override
  public void forward(double[] from, double[] to, boolean[] wanted) {
    System.arraycopy(nested(from), 0, to, 0, to.length);
    for (int state = 0; state < to.length; state++) {
      to[state] *= noTick;
    }
  }

  /** Horner's rule: row k is {@code from} plus a tick of row k + 1, over k + 1. */
  private double[] nested(double[] from) {
    int size = from.length;
    int[] sources = exposures.arrows.from;
    int[] targets = exposures.arrows.to;
    double[] values = exposures.values;
    double[] rows = new double[terms * size];
    System.arraycopy(from, 0, rows, (terms - 1) * size, size);
    for (int term = terms - 1; term > 0; term--) {
      int inner = term * size;
      int outer = inner - size;
      double over = 1.0 / term;
      for (int state = 0; state < size; state++) {
        rows[outer + state] = from[state] + rows[inner + state] * (idle[state] * over);
      }
      over *= share;
      for (int arrow = 0; arrow < values.length; arrow++) {
        rows[outer + targets[arrow]] += rows[inner + sources[arrow]] * (values[arrow] * over);
      }
    }
    return rows;
  }

  @Override
  public void backward(double[] from, double[] after, double[] before, Slopes slopes) {
    int size = from.length;
    int[] sources = exposures.arrows.from;
    int[] targets = exposures.arrows.to;
    double[] values = exposures.values;
    double[] rows = nested(from);
    double[] credits = new double[values.length];
    double[] outer = new double[size];
    double[] inner = new double[size];
    for (int state = 0; state < size; state++) {
      outer[state] = after[state] * noTick;
      before[state] = outer[state];
    }
    for (int term = 1; term < terms; term++) {
      double over = 1.0 / term;
      for (int state = 0; state < size; state++) {
        inner[state] = outer[state] * (idle[state] * over);
      }
      over *= share;
      for (int arrow = 0; arrow < values.length; arrow++) {
        int source = sources[arrow];
        double moved = outer[targets[arrow]];
        inner[source] += moved * (values[arrow] * over);
        credits[arrow] += rows[term * size + source] * over * (moved - outer[source]);
      }
      for (int state = 0; state < size; state++) {
        outer[state] = inner[state];
        before[state] += inner[state];
      }
    }
    for (int arrow = 0; arrow < values.length; arrow++) {
      exposures.credit(arrow, credits[arrow], slopes);
    }
  }

  /** A long drift, as a short one squared many times. Nobody shares it, so it has its own tape. */
  private record Squared(Passage whole, Tape tape) implements Passage {
    @Override
    public void forward(double[] from, double[] to, boolean[] wanted) {
      whole.forward(from, to, wanted);
    }

    @Override
    public void backward(double[] from, double[] after, double[] before, Slopes slopes) {
      var own = new Slopes(tape, slopes.inputs);
      whole.backward(from, after, before, own);
      own.unwind();
    }

    @Override
    public double[] logs(double[] from, Graph graph) {
      return whole.logs(from, graph);
    }
  }
}
