package org.patina.engine.belief;

import java.util.ArrayList;
import java.util.List;
import org.patina.engine.Refusal;
import org.patina.engine.policy.Guard;

/** The rules between which only the belief is left to decide, in their order. */
final class Shortlist {
  /** A mean score this close to a bound, as a share of it, is on it: the rest is rounding. */
  private static final double ON_THE_BOUND = 1e-13;

  private static final class Demand {
    private final double[] scores;
    private final Guard.Expected guard;

    Demand(Guard.Expected guard) {
      this.guard = guard;
      scores = guard.scores().stream().mapToDouble(score -> score).toArray();
    }

    boolean isMet(double[] weights, double total) {
      double sum = 0;
      for (int state = 0; state < weights.length; state++) {
        sum += scores[state] * weights[state];
      }
      double mean = sum / total;
      double bound = guard.bound();
      boolean onIt = Math.abs(mean - bound) <= ON_THE_BOUND * Math.abs(bound);
      return guard.comparison().holds(onIt ? bound : mean, bound);
    }
  }

  private final String subject;
  private final List<Demand[]> demands = new ArrayList<>();
  private final List<Course> courses = new ArrayList<>();

  /** The subject fits after "can reach". */
  Shortlist(String subject) {
    this.subject = subject;
  }

  void add(List<Guard> guards, Course course) {
    demands.add(
        guards.stream()
            .filter(Guard.Expected.class::isInstance)
            .map(guard -> new Demand((Guard.Expected) guard))
            .toArray(Demand[]::new));
    courses.add(course);
  }

  /** The course of the first rule that matches a belief, given as weights and their total. */
  Course choose(double[] weights, double total) {
    for (int rule = 0; rule < courses.size(); rule++) {
      boolean matches = true;
      for (Demand demand : demands.get(rule)) {
        matches &= demand.isMet(weights, total);
      }
      if (matches) {
        return courses.get(rule);
      }
    }
    throw new Refusal(
        "The policy can reach "
            + subject
            + " but has no rule for it. Add one, or end with `otherwise`.");
  }
}
