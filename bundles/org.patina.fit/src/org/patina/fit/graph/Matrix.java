package org.patina.fit.graph;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Several passages in a row, multiplied out. None of them may lose or gain any chance. */
final class Matrix implements Passage, Tape.Shared {
  private final Graph graph;
  private final List<Passage> parts;
  private final int size;
  private final int slot;
  private final double[] entries;
  private double @Nullable [] logarithms;

  Matrix(Graph graph, List<Passage> parts, Tape tape) {
    this.graph = graph;
    this.parts = parts;
    size = graph.size;
    entries = new double[size * size];
    double[][] way = new double[parts.size() + 1][size];
    for (int source = 0; source < size; source++) {
      if (!graph.working[source]) {
        entries[source * size + source] = 1;
        continue;
      }
      double[] row = follow(source, way, parts.size());
      double total = 0;
      for (double chance : row) {
        total += chance;
      }
      // Left alone, the rounding error of the total would double with each squaring, and swamp a
      // slow rate beside a fast one.
      for (int target = 0; target < size; target++) {
        entries[source * size + target] = row[target] / total;
      }
    }
    slot = tape.add(this);
  }

  double entry(int source, int target) {
    return entries[source * size + target];
  }

  @Override
  public void forward(double[] from, double[] to, boolean[] wanted) {
    for (int target = 0; target < size; target++) {
      double sum = 0;
      for (int source = 0; source < size; source++) {
        sum += from[source] * entries[source * size + target];
      }
      to[target] = sum;
    }
  }

  @Override
  public void backward(double[] from, double[] after, double[] before, Slopes slopes) {
    double[] collected = slopes.of(slot, entries.length);
    for (int source = 0; source < size; source++) {
      double sum = 0;
      for (int target = 0; target < size; target++) {
        sum += entries[source * size + target] * after[target];
        collected[source * size + target] += from[source] * after[target];
      }
      before[source] = sum;
    }
  }

  @Override
  public void unwind(double[] collected, Slopes slopes) {
    double[][] way = new double[parts.size()][size];
    double[] after = new double[size];
    double[] before = new double[size];
    for (int source = 0; source < size; source++) {
      if (graph.working[source]) {
        follow(source, way, parts.size() - 1);
        System.arraycopy(collected, source * size, after, 0, size);
        for (int part = parts.size() - 1; part >= 0; part--) {
          parts.get(part).backward(way[part], after, before, slopes);
          System.arraycopy(before, 0, after, 0, size);
        }
      }
    }
  }

  @Override
  public double[] logs(double[] from, Graph graph) {
    double[] logs = logarithms();
    double[] to = Logs.none(size);
    for (int source = 0; source < size; source++) {
      for (int target = 0; target < size && from[source] > Logs.NEVER; target++) {
        to[target] = Logs.plus(to[target], from[source] + logs[source * size + target]);
      }
    }
    return to;
  }

  private double[] follow(int source, double[][] way, int count) {
    Arrays.fill(way[0], 0);
    way[0][source] = 1;
    for (int part = 0; part < count; part++) {
      parts.get(part).forward(way[part], way[part + 1], graph.all);
    }
    return way[count];
  }

  /** The plain entries have the better digits, and the parts' logarithms the wider range. */
  private double[] logarithms() {
    if (logarithms != null) {
      return logarithms;
    }
    double[] logs = Logs.none(entries.length);
    for (int source = 0; source < size; source++) {
      double[] wide = null;
      for (int target = 0; target < size; target++) {
        if (entry(source, target) >= Logs.TINY) {
          logs[source * size + target] = Math.log(entry(source, target));
        } else if (graph.reaches[source][target]) {
          wide = wide != null ? wide : Logs.through(Logs.surely(source, size), parts, graph);
          logs[source * size + target] = wide[target];
        }
      }
    }
    logarithms = logs;
    return logs;
  }
}
