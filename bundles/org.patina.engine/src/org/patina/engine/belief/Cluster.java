package org.patina.engine.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Histories that are taken as one. Each is a weight for every state: its chance, times the belief
 * that it leaves. Adding them up keeps every state's chance, and forgets only which one it was.
 */
final class Cluster {
  /** Beliefs whose mean squared distance is below this are equal but for rounding. */
  private static final double EQUAL = 1e-26;

  /** Histories this unlikely are not worth telling apart. */
  private static final double NEGLIGIBLE = 1e-16;

  private final List<double[]> members;
  private final double[] sum;
  private final double weight;

  /** The members' squared distances from the mean belief, each times its weight. */
  private final double scatter;

  private final int widest;

  Cluster(List<double[]> members) {
    this.members = members;
    sum = sumOf(members);
    weight = total(sum);
    double[] mean = new double[sum.length];
    Arrays.setAll(mean, state -> sum[state] / weight);
    double[] squares = new double[sum.length];
    for (double[] member : members) {
      double own = total(member);
      double inverse = 1 / own;
      for (int state = 0; state < sum.length; state++) {
        double off = member[state] * inverse - mean[state];
        squares[state] += own * off * off;
      }
    }
    int most = 0;
    for (int state = 1; state < sum.length; state++) {
      most = squares[state] > squares[most] ? state : most;
    }
    widest = most;
    scatter = total(squares);
  }

  static double total(double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    return total;
  }

  static double[] sumOf(List<double[]> histories) {
    double[] sum = new double[histories.get(0).length];
    for (double[] history : histories) {
      for (int state = 0; state < sum.length; state++) {
        sum[state] += history[state];
      }
    }
    return sum;
  }

  double[] sum() {
    return sum;
  }

  /** Whether taking its members as one loses anything. */
  boolean isBlurred() {
    return scatter > EQUAL * weight && weight > NEGLIGIBLE;
  }

  double weight() {
    return weight;
  }

  /** At most so many parts, from halving the most scattered one again and again. */
  List<Cluster> split(int most) {
    var open = new PriorityQueue<Cluster>((a, b) -> Double.compare(b.scatter, a.scatter));
    List<Cluster> parts = new ArrayList<>();
    open.add(this);
    while (!open.isEmpty() && open.size() + parts.size() < most) {
      Cluster next = open.remove();
      List<Cluster> halves = next.isBlurred() ? next.halves() : List.of();
      if (halves.isEmpty()) {
        parts.add(next);
      }
      open.addAll(halves);
    }
    parts.addAll(open);
    return parts;
  }

  /** Empty if rounding leaves all members on one side. */
  private List<Cluster> halves() {
    double middle = sum[widest] / weight;
    List<double[]> low = new ArrayList<>(members.size());
    List<double[]> high = new ArrayList<>(members.size());
    for (double[] member : members) {
      (member[widest] < middle * total(member) ? low : high).add(member);
    }
    return low.isEmpty() || high.isEmpty()
        ? List.of()
        : List.of(new Cluster(low), new Cluster(high));
  }
}
