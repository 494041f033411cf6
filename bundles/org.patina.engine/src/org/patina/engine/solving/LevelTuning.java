package org.patina.engine.solving;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;

/** Moves the edges of a policy on gamma wear in levels, one at a time, for as long as that pays. */
final class LevelTuning {
  private static final int MOST_TRIALS = 200;

  /** About a second, which only policies with rules on the age come to. */
  private static final long MOST_EFFORT = 6_000_000;

  private final Enquiry question;
  private final Scale scale;

  LevelTuning(Enquiry question, Scale scale) {
    this.question = question;
    this.scale = scale;
  }

  Policy improved(Policy start) {
    Policy best = start;
    double lowest = question.rate(start);
    long end = question.evaluator().effort() + MOST_EFFORT;
    Deque<Policy> open = neighbours(start);
    for (int trial = 0;
        trial < MOST_TRIALS && !open.isEmpty() && question.evaluator().effort() < end;
        trial++) {
      Policy tried = open.removeLast();
      double rate = question.rate(tried);
      if (rate < lowest - Solver.TIE * Math.abs(lowest)) {
        best = tried;
        lowest = rate;
        open = neighbours(best);
      }
    }
    return best;
  }

  private Deque<Policy> neighbours(Policy policy) {
    Deque<Policy> neighbours = new ArrayDeque<>();
    List<Policy.Rule> rules = policy.rules().get(0);
    for (int edge : rules.stream().mapToInt(this::end).distinct().toArray()) {
      for (int moved : new int[] {edge - 1, edge + 1}) {
        if (edge < scale.levels() && moved > 0) {
          neighbours.add(
              new Policy(
                  List.of(withEdge(rules, edge, moved), policy.rules().get(1)),
                  policy.timers(),
                  policy.calendar()));
        }
      }
    }
    return neighbours;
  }

  /** A zone that the move leaves empty loses its rules. */
  private List<Policy.Rule> withEdge(List<Policy.Rule> rules, int edge, int moved) {
    boolean closesOwn = moved < edge && rules.stream().anyMatch(rule -> end(rule) == moved);
    List<Policy.Rule> changed = new ArrayList<>();
    for (Policy.Rule rule : rules) {
      if (end(rule) == edge && !closesOwn) {
        List<Guard> guards = new ArrayList<>(rule.guards().subList(1, rule.guards().size()));
        if (moved < scale.levels()) {
          guards.add(0, new Guard.WearIn(Double.NEGATIVE_INFINITY, moved * width()));
        }
        changed.add(new Policy.Rule(rule.fromAge(), guards, rule.decision()));
      } else if (end(rule) != edge && (end(rule) != moved || closesOwn)) {
        changed.add(rule);
      }
    }
    return changed;
  }

  /** The number of levels up to the end of a rule's zone. */
  private int end(Policy.Rule rule) {
    return !rule.guards().isEmpty() && rule.guards().get(0) instanceof Guard.WearIn band
        ? (int) Math.rint(band.to() / width())
        : scale.levels();
  }

  private double width() {
    return scale.span() / scale.levels();
  }
}
