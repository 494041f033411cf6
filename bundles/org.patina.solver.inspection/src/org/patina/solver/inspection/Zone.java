package org.patina.solver.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.component.Component;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/** Neighbouring conditions that share their rules, and what changing those would lose. */
final class Zone {
  private final Component counted;
  private final List<Integer> conditions;
  private final List<Regrets.Occasion> occasions;
  private final List<Policy.Rule> rules;

  /** What dropping each rule would lose; infinite for those that all others fall back on. */
  private final double[] losses;

  private final double regret;
  private final double leastLoss;

  Zone(
      Component counted,
      List<Integer> conditions,
      List<Regrets.Occasion> occasions,
      List<Policy.Rule> rules) {
    this.counted = counted;
    this.conditions = conditions;
    this.occasions = occasions;
    this.rules = rules;
    losses =
        rules.stream()
            .mapToDouble(
                it -> it.fromAge() == 0 && it.guards().isEmpty() ? Double.POSITIVE_INFINITY : 0)
            .toArray();
    double sum = 0;
    for (Regrets.Occasion occasion : occasions) {
      int firing = firing(occasion, 0);
      double own = regret(occasion, firing);
      sum += own;
      if (firing < rules.size()) {
        losses[firing] += regret(occasion, firing(occasion, firing + 1)) - own;
      }
    }
    regret = sum;
    leastLoss = Arrays.stream(losses).min().orElseThrow();
  }

  List<Integer> conditions() {
    return conditions;
  }

  List<Policy.Rule> rules() {
    return rules;
  }

  double leastLoss() {
    return leastLoss;
  }

  /**
   * Without up to so many of the rules that matter least; no two in a row, as one covers the other.
   */
  Zone without(int count) {
    Set<Integer> dropped = new HashSet<>();
    IntStream.range(0, rules.size())
        .boxed()
        .filter(at -> Double.isFinite(losses[at]))
        .sorted(Comparator.comparingDouble(at -> losses[at]))
        .limit(count)
        .forEachOrdered(
            at -> {
              if (!dropped.contains(at - 1) && !dropped.contains(at + 1)) {
                dropped.add(at);
              }
            });
    return new Zone(
        counted,
        conditions,
        occasions,
        IntStream.range(0, rules.size())
            .filter(at -> !dropped.contains(at))
            .mapToObj(rules::get)
            .toList());
  }

  /**
   * A rule can ask for one count only, so each with more keeps the one that serves best, or goes.
   */
  Zone withSingleCounts() {
    Zone best = this;
    for (int at = rules.size() - 1; at >= 0; at--) {
      Policy.Rule rule = rules.get(at);
      if (rule.guards().size() > 1) {
        List<Zone> choices = new ArrayList<>(List.of(best.replacing(at, List.of())));
        for (Guard guard : rule.guards()) {
          choices.add(
              best.replacing(
                  at, List.of(new Policy.Rule(rule.fromAge(), List.of(guard), rule.decision()))));
        }
        best = Collections.min(choices, Comparator.comparingDouble(zone -> zone.regret));
      }
    }
    return best;
  }

  private Zone replacing(int at, List<Policy.Rule> others) {
    List<Policy.Rule> changed = new ArrayList<>(rules);
    changed.remove(at);
    changed.addAll(at, others);
    return new Zone(counted, conditions, occasions, changed);
  }

  /** These rules, for the conditions of both. */
  Zone joinedBy(Zone other) {
    return new Zone(
        counted,
        Stream.concat(conditions.stream(), other.conditions.stream()).toList(),
        Stream.concat(occasions.stream(), other.occasions.stream()).toList(),
        rules);
  }

  /** What taking another zone's rules would lose; infinite if they cannot apply here. */
  double lossUnder(Zone model) {
    boolean applies =
        isFailed() == model.isFailed()
            && model.rules.stream()
                .allMatch(
                    rule ->
                        !(rule.decision() instanceof Decision.Act act)
                            || conditions.stream()
                                .allMatch(at -> counted.allows(act.remedy(), at)));
    return applies
        ? occasions.stream().mapToDouble(it -> model.regret(it, model.firing(it, 0))).sum() - regret
        : Double.POSITIVE_INFINITY;
  }

  private boolean isFailed() {
    return counted.conditions().get(conditions.get(0)).failed();
  }

  private double regret(Regrets.Occasion occasion, int rule) {
    return rule < rules.size()
        ? occasion.regret().applyAsDouble(rules.get(rule).decision())
        : Regrets.RULED_OUT;
  }

  /** The first rule from {@code first} on that matches, or else the number of rules. */
  private int firing(Regrets.Occasion occasion, int first) {
    int at = first;
    while (at < rules.size() && !matches(rules.get(at), occasion)) {
      at++;
    }
    return at;
  }

  private boolean matches(Policy.Rule rule, Regrets.Occasion occasion) {
    if (rule.fromAge() > occasion.age() * (1 + 1e-9)) {
      return false;
    }
    for (Guard guard : rule.guards()) {
      if (guard instanceof Guard.Repaired done
          && counted.timesDone(done.repair(), occasion.condition()) < done.times()) {
        return false;
      }
    }
    return !(rule.decision() instanceof Decision.Act act
        && counted.isUsedUp(act.remedy(), occasion.condition()));
  }
}
