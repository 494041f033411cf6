package org.patina.engine.belief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.patina.engine.Refusal;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/**
 * What a policy decides at each age, along a line of beliefs. Place 0 on the line is certainty of
 * the first state of {@code path}, 1 of the second, and 0.25 a chance of 25% for the second.
 *
 * @param scores the only ones that the rules use, if there are such: then the line runs from the
 *     lowest score to the highest, and speaks for every belief with the same mean score
 * @param complete whether every belief has its place on the line
 * @param periods by rising age; each holds until the next
 */
public record BeliefMap(
    List<Integer> path, Optional<List<Double>> scores, boolean complete, List<Period> periods) {
  /** The stretches of the line, in order, from some age on. */
  public record Period(double fromAge, List<Stretch> stretches) {}

  /** Places on the line that get one decision. */
  public record Stretch(double from, double to, Decision decision) {}

  /** Takes the working states from new to most worn. Refuses rules that look at anything else. */
  public static BeliefMap of(Policy policy, List<Integer> wearOrder) {
    List<Policy.Rule> rules = policy.rules().get(0);
    List<Guard.Expected> guards = new ArrayList<>();
    for (Guard guard : rules.stream().flatMap(rule -> rule.guards().stream()).toList()) {
      if (!(guard instanceof Guard.Expected expected)) {
        throw new Refusal("The rules also look at the last signal, or at the repairs so far.");
      }
      guards.add(expected);
    }
    if (wearOrder.size() < 2) {
      throw new Refusal("There is only one working state.");
    }
    List<List<Double>> used = guards.stream().map(Guard.Expected::scores).distinct().toList();
    List<Integer> path = wearOrder;
    Optional<List<Double>> scores = Optional.empty();
    if (wearOrder.size() > 2 && used.size() == 1) {
      List<Integer> rising =
          wearOrder.stream().sorted(Comparator.comparing(used.get(0)::get)).toList();
      path = List.of(rising.get(0), rising.get(rising.size() - 1));
      scores = Optional.of(used.get(0));
    }
    TreeSet<Double> ages = new TreeSet<>(List.of(0.0));
    rules.forEach(rule -> ages.add(rule.fromAge()));
    List<Double> cuts = cuts(path, guards);
    List<Period> periods = new ArrayList<>();
    for (double age : ages) {
      List<Stretch> stretches = stretches(rules, age, path, cuts);
      if (periods.isEmpty() || !periods.get(periods.size() - 1).stretches().equals(stretches)) {
        periods.add(new Period(age, stretches));
      }
    }
    return new BeliefMap(path, scores, path.size() == 2 || used.isEmpty(), periods);
  }

  private static List<Double> cuts(List<Integer> path, List<Guard.Expected> guards) {
    TreeSet<Double> cuts = new TreeSet<>(List.of(0.0, path.size() - 1.0));
    for (Guard.Expected guard : guards) {
      for (int leg = 0; leg + 1 < path.size(); leg++) {
        double first = guard.scores().get(path.get(leg));
        double second = guard.scores().get(path.get(leg + 1));
        double share = (guard.bound() - first) / (second - first);
        if (share >= 0 && share <= 1) {
          cuts.add(leg + share);
        }
      }
    }
    return List.copyOf(cuts);
  }

  private static List<Stretch> stretches(
      List<Policy.Rule> rules, double age, List<Integer> path, List<Double> cuts) {
    List<Stretch> stretches = new ArrayList<>();
    for (int at = 1; at < cuts.size(); at++) {
      double from = cuts.get(at - 1);
      Decision decision = decide(rules, age, path, (from + cuts.get(at)) / 2);
      if (at > 1 && stretches.get(stretches.size() - 1).decision().equals(decision)) {
        from = stretches.remove(stretches.size() - 1).from();
      }
      stretches.add(new Stretch(from, cuts.get(at), decision));
    }
    return stretches;
  }

  private static Decision decide(
      List<Policy.Rule> rules, double age, List<Integer> path, double place) {
    int leg = Math.min((int) place, path.size() - 2);
    for (Policy.Rule rule : rules) {
      boolean holds = rule.fromAge() <= age;
      for (int at = 0; holds && at < rule.guards().size(); at++) {
        var guard = (Guard.Expected) rule.guards().get(at);
        double first = guard.scores().get(path.get(leg));
        double mean = first + (place - leg) * (guard.scores().get(path.get(leg + 1)) - first);
        holds = guard.comparison().holds(mean, guard.bound());
      }
      if (holds) {
        return rule.decision();
      }
    }
    return Decision.WAIT;
  }
}
