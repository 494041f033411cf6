package org.patina.engine.belief;

import java.util.ArrayList;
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

  /** How much a state's chance counts in a distance, beside the mean score. */
  private static final double ASIDE = 0.3;

  private static final class Member {
    private final double[] weights;
    private final double total;

    /** The chances of the states, then the mean score. */
    private final double[] place;

    Member(double[] weights, double[] scores) {
      this.weights = weights;
      total = total(weights);
      place = new double[weights.length + 1];
      for (int state = 0; state < weights.length; state++) {
        place[state] = ASIDE * weights[state] / total;
        place[weights.length] += scores[state] * weights[state] / total;
      }
    }
  }

  private final List<Member> members;
  private final double weight;

  /** The members' squared distances from the mean belief, each times its weight. */
  private final double scatter;

  private final int widest;
  private final double middle;

  private Cluster(List<Member> members) {
    this.members = members;
    // Distances are taken from one member, so that small ones keep their digits.
    double[] origin = members.get(0).place;
    double[] sums = new double[origin.length];
    double[] squares = new double[origin.length];
    double all = 0;
    for (Member member : members) {
      all += member.total;
      for (int axis = 0; axis < origin.length; axis++) {
        double off = member.place[axis] - origin[axis];
        sums[axis] += member.total * off;
        squares[axis] += member.total * off * off;
      }
    }
    weight = all;
    int most = 0;
    for (int axis = 0; axis < origin.length; axis++) {
      squares[axis] = Math.max(0, squares[axis] - sums[axis] / all * sums[axis]);
      most = squares[axis] > squares[most] ? axis : most;
    }
    widest = most;
    middle = origin[most] + sums[most] / all;
    scatter = total(squares);
  }

  /** Takes scores between 0 and 1 by which the rules will tell the histories apart. */
  static Cluster of(List<double[]> histories, double[] scores) {
    return new Cluster(histories.stream().map(it -> new Member(it, scores)).toList());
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
    return sumOf(members.stream().map(member -> member.weights).toList());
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
    List<Member> low = new ArrayList<>(members.size());
    List<Member> high = new ArrayList<>(members.size());
    for (Member member : members) {
      (member.place[widest] < middle ? low : high).add(member);
    }
    return low.isEmpty() || high.isEmpty()
        ? List.of()
        : List.of(new Cluster(low), new Cluster(high));
  }
}
