package org.patina.engine.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Spread;

/**
 * Hands out the situations of an ageing component from young to old, with a rough chance of getting
 * there within one life, so that those too unlikely to matter need not be followed.
 */
final class Reach {
  /** Of a situation that may be left out. */
  static final double NEGLIGIBLE = 1e-12;

  /** Rounds of a loop at one age, after which what is left is sent on in one go. */
  private static final int MOST_VISITS = 30;

  private static final class Node {
    private final int number;
    private final double age;
    private double passed;
    private double waiting;
    private int visits;
    private long turn = -1;

    Node(int number, double age) {
      this.number = number;
      this.age = age;
    }
  }

  private final List<Node> nodes = new ArrayList<>();
  private final PriorityQueue<Node> queue =
      new PriorityQueue<>(
          (one, other) -> {
            int byAge = Double.compare(one.age, other.age);
            return byAge != 0 ? byAge : Long.compare(one.turn, other.turn);
          });
  private long turns;

  static Refusal neverReplaced() {
    return new Refusal(
        "Under this policy a component can go on for ever without being replaced, while its figures"
            + " keep changing with its age, so its cost does not settle. Replace it at an age, or"
            + " allow the repair only `at most` so many times.");
  }

  /** Adds the next situation. The first is that of a new component. */
  void add(double age) {
    nodes.add(new Node(nodes.size(), age));
    if (nodes.size() == 1) {
      send(nodes.get(0), 1);
    }
  }

  boolean hasNext() {
    return !queue.isEmpty();
  }

  int next() {
    Node node = queue.remove();
    node.turn = -1;
    return node.number;
  }

  double chance(int situation) {
    return nodes.get(situation).passed + nodes.get(situation).waiting;
  }

  /** Sends what has reached a situation on to those that follow it. */
  void pass(int situation, Spread links) {
    Node from = nodes.get(situation);
    double amount = from.waiting;
    from.passed += amount;
    from.waiting = 0;
    double looping = 0;
    if (++from.visits > MOST_VISITS) {
      for (int entry = 0; entry < links.size(); entry++) {
        looping += loops(from, links.node(entry)) ? links.weight(entry) : 0;
      }
    }
    boolean leave = looping > 0 && looping < 1 - 1e-14;
    for (int entry = 0; entry < links.size() && from.visits < 3 * MOST_VISITS; entry++) {
      int to = links.node(entry);
      if (to > 0 && !(leave && loops(from, to))) {
        send(nodes.get(to), amount * links.weight(entry) / (leave ? 1 - looping : 1));
      }
    }
  }

  private boolean loops(Node from, int to) {
    return to > 0 && nodes.get(to).age <= from.age;
  }

  private void send(Node to, double amount) {
    to.waiting += amount;
    if (to.turn < 0 && to.waiting >= 1e-6 * to.passed) {
      to.turn = turns++;
      queue.add(to);
    }
  }
}
