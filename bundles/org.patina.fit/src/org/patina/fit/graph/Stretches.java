package org.patina.fit.graph;

import java.util.ArrayList;
import java.util.List;

/** Numbered stretches of time, any row of which is crossed in a few multiplications. */
sealed interface Stretches {
  /** Adds the passages from the start of one stretch to the start of another. */
  void cross(double first, double beyond, List<Passage> route);

  /** Stretches that are all alike: one of them, two, four and so on. */
  final class Alike implements Stretches {
    private final List<Matrix> doublings = new ArrayList<>();

    Alike(Graph graph, List<Passage> one, double most, Tape tape) {
      Matrix last = new Matrix(graph, one, tape);
      doublings.add(last);
      for (int power = 1; power <= Math.getExponent(most); power++) {
        last = new Matrix(graph, List.of(last, last), tape);
        doublings.add(last);
      }
    }

    @Override
    public void cross(double first, double beyond, List<Passage> route) {
      double left = beyond - first;
      while (left >= 1) {
        int power = Math.min(Math.getExponent(left), doublings.size() - 1);
        route.add(doublings.get(power));
        left -= Math.scalb(1.0, power);
      }
    }
  }

  /** Stretches that differ: each of them, each pair, each pair of pairs and so on. */
  final class Unlike implements Stretches {
    private final List<List<Matrix>> levels = new ArrayList<>();

    Unlike(Graph graph, List<Matrix> each, Tape tape) {
      List<Matrix> level = each;
      while (!level.isEmpty()) {
        levels.add(level);
        List<Matrix> pairs = new ArrayList<>();
        for (int at = 0; at + 1 < level.size(); at += 2) {
          pairs.add(new Matrix(graph, List.of(level.get(at), level.get(at + 1)), tape));
        }
        level = pairs;
      }
    }

    @Override
    public void cross(double first, double beyond, List<Passage> route) {
      int at = (int) first;
      int end = (int) beyond;
      while (at < end) {
        int level = Integer.numberOfTrailingZeros(at | Integer.highestOneBit(end - at));
        route.add(levels.get(level).get(at >> level));
        at += 1 << level;
      }
    }
  }
}
