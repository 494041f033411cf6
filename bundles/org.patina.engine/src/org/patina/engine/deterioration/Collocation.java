package org.patina.engine.deterioration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.jspecify.annotations.Nullable;
import org.patina.engine.chain.Spread;
import org.patina.engine.chain.Structure;

/**
 * One stride of the forward equations of an {@link AgeingGraph}, by the five-point Lobatto IIIC
 * method (Hairer and Wanner, section IV.5). It has order 8, damps any rate however fast, and
 * samples both ends, so that it cannot miss a jump. Commons Math has explicit methods only.
 */
final class Collocation {
  /**
   * A formula with no value is a fault only where the component can be with more than this chance.
   */
  static final double MATTERS = 1e-11;

  private static final int POINTS = 5;
  private static final double[] AT = {
    0, 0.5 - Math.sqrt(21) / 14, 0.5, 0.5 + Math.sqrt(21) / 14, 1
  };
  private static final double[] WEIGHT = {1.0 / 20, 49.0 / 180, 16.0 / 45, 49.0 / 180, 1.0 / 20};
  private static final double[][] TABLEAU = tableau();

  /**
   * A falling hazard is infinite at age 0, so the first point lies this share of a stride later.
   */
  private static final double INSIDE = 1e-12;

  /** A stride's end, which is void if it met a {@code fault}. */
  record Attempt(OpenPassage end, Optional<RuntimeException> fault) {}

  private final AgeingGraph graph;
  private final double force;

  /** The states that lead to each other by rates; no group leads to an earlier one. */
  private final List<int[]> groups;

  private final int[] groupOf;
  private final int[] place;

  Collocation(AgeingGraph graph, Discount discount) {
    this.graph = graph;
    force = discount.force();
    Spread[] rows = new Spread[graph.size()];
    for (int state = 0; state < rows.length; state++) {
      var row = new Spread.Builder();
      graph.ratesFrom(state).forEach(arrow -> row.add(arrow.to(), 1));
      rows[state] = row.build();
    }
    var structure = new Structure(rows);
    groupOf = IntStream.range(0, rows.length).map(structure::group).toArray();
    Map<Integer, List<Integer>> members = new TreeMap<>(Comparator.reverseOrder());
    place = new int[rows.length];
    for (int state = 0; state < rows.length; state++) {
      List<Integer> group = members.computeIfAbsent(groupOf[state], unused -> new ArrayList<>());
      place[state] = group.size();
      group.add(state);
    }
    groups = members.values().stream().map(it -> it.stream().mapToInt(at -> at).toArray()).toList();
  }

  Attempt advance(OpenPassage from, double age, double length, Heed heed) {
    var stride = new Stride(from, age, length, heed);
    for (int[] group : groups) {
      if (stride.reaches(group)) {
        stride.cross(group);
      }
    }
    return new Attempt(stride.end, Optional.ofNullable(stride.fault));
  }

  private final class Stride {
    private final OpenPassage end;
    private final double age;
    private final double length;
    private final Heed heed;

    /** What enters each state from earlier groups, per stride, at each point. */
    private final double[][] inflow = new double[graph.size()][POINTS];

    private @Nullable RuntimeException fault;

    Stride(OpenPassage from, double age, double length, Heed heed) {
      end = from.copy();
      this.age = age;
      this.length = length;
      this.heed = heed;
    }

    boolean reaches(int[] group) {
      for (int state : group) {
        for (double entering : inflow[state]) {
          if (entering != 0 || end.unseen[state] != 0) {
            return true;
          }
        }
      }
      return false;
    }

    void cross(int[] group) {
      int size = group.length * POINTS;
      double[][] rates = new double[size][];
      double[] costs = new double[size];
      Map<Integer, RuntimeException> faults = new TreeMap<>();
      for (int at = 0; at < size; at++) {
        int state = group[at / POINTS];
        double now = Math.max(age + length * AT[at % POINTS], length * INSIDE);
        try {
          rates[at] = graph.ratesAt(state, now);
          costs[at] = heed == Heed.END_OF_LIFE ? 0 : graph.runningCostAt(state, now);
        } catch (RuntimeException noValue) {
          rates[at] = new double[graph.ratesFrom(state).size()];
          faults.put(at, noValue);
        }
      }
      double[] chances = solve(equations(group, rates));
      faults.forEach(
          (at, noValue) -> {
            if (fault == null && Math.abs(chances[at]) > MATTERS) {
              fault = noValue;
            }
            chances[at] = 0;
          });
      for (int at = 0; at < size; at++) {
        book(group[at / POINTS], at % POINTS, chances[at], rates[at], costs[at]);
      }
    }

    private double[][] equations(int[] group, double[][] rates) {
      int size = rates.length;
      double[][] rows = new double[size][size + 1];
      for (int at = 0; at < size; at++) {
        int state = group[at / POINTS];
        int point = at % POINTS;
        rows[at][at] += 1;
        rows[at][size] += end.unseen[state];
        double leaving = force;
        for (int arrow = 0; arrow < rates[at].length; arrow++) {
          leaving += rates[at][arrow];
          int to = graph.ratesFrom(state).get(arrow).to();
          if (groupOf[to] == groupOf[state] && heed != Heed.CHANGES) {
            for (int row = 0; row < POINTS; row++) {
              rows[place[to] * POINTS + row][at] -= TABLEAU[row][point] * length * rates[at][arrow];
            }
          }
        }
        for (int row = 0; row < POINTS; row++) {
          rows[at - point + row][at] += TABLEAU[row][point] * length * leaving;
          rows[at - point + row][size] += TABLEAU[row][point] * inflow[state][point];
        }
      }
      return rows;
    }

    private void book(int state, int point, double chance, double[] rates, double cost) {
      double time = WEIGHT[point] * length * chance;
      end.spend(graph.isFailed(state), time, time * cost);
      for (int arrow = 0; arrow < rates.length; arrow++) {
        int to = graph.ratesFrom(state).get(arrow).to();
        double ending = heed.endsIn(graph.conditions().get(to));
        end.shown[to] += time * rates[arrow] * ending;
        inflow[to][point] += length * chance * rates[arrow] * (1 - ending);
      }
      if (point == POINTS - 1) {
        end.unseen[state] = chance;
      }
    }
  }

  /** Gaussian elimination in place; a library's copies would cost more than the sums. */
  private static double[] solve(double[][] rows) {
    int size = rows.length;
    for (int column = 0; column < size; column++) {
      int best = column;
      for (int row = column + 1; row < size; row++) {
        best = Math.abs(rows[row][column]) > Math.abs(rows[best][column]) ? row : best;
      }
      double[] pivot = rows[best];
      rows[best] = rows[column];
      rows[column] = pivot;
      for (int row = column + 1; row < size; row++) {
        double factor = rows[row][column] / pivot[column];
        for (int at = column; factor != 0 && at <= size; at++) {
          rows[row][at] -= factor * pivot[at];
        }
      }
    }
    double[] values = new double[size];
    for (int row = size - 1; row >= 0; row--) {
      double sum = rows[row][size];
      for (int at = row + 1; at < size; at++) {
        sum -= rows[row][at] * values[at];
      }
      values[row] = sum / rows[row][row];
    }
    return values;
  }

  /** Each row starts with the first weight, and integrates cubics exactly up to its point. */
  private static double[][] tableau() {
    var powers = MatrixUtils.createRealMatrix(POINTS, POINTS);
    var integrals = MatrixUtils.createRealMatrix(POINTS, POINTS);
    for (int point = 0; point < POINTS; point++) {
      for (int power = 0; power < POINTS - 1; power++) {
        powers.setEntry(power, point, Math.pow(AT[point], power));
        integrals.setEntry(power, point, Math.pow(AT[point], power + 1) / (power + 1));
      }
      integrals.setEntry(POINTS - 1, point, WEIGHT[0]);
    }
    powers.setEntry(POINTS - 1, 0, 1);
    return new LUDecomposition(powers).getSolver().solve(integrals).transpose().getData();
  }
}
