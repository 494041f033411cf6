package org.patina.engine.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.component.Component;
import org.patina.engine.component.RepairCounts;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/** Reads a policy's rules for a component whose conditions may count repairs. */
public record Rulebook(Component component, Policy policy) {
  public static Optional<Remedy> remedyOf(Decision decision) {
    if (decision instanceof Decision.ActLater later) {
      return Optional.of(later.remedy());
    }
    return decision instanceof Decision.Act act ? Optional.of(act.remedy()) : Optional.empty();
  }

  /** The decision of the first rule that matches. */
  Decision decision(int condition, double age) {
    return decision(condition, age, 0);
  }

  /** The same, with so many steps left until a horizon. */
  public Decision decision(int condition, double age, int stepsLeft) {
    Optional<Remedy> usedUp = Optional.empty();
    for (Policy.Rule rule : policy.rules().get(component.uncounted(condition))) {
      if ((rule.fromAge() == 0 || rule.fromAge() <= age)
          && holds(rule.guards(), condition, stepsLeft)) {
        usedUp = remedyOf(rule.decision()).filter(it -> component.isUsedUp(it, condition));
        if (usedUp.isEmpty()) {
          return rule.decision();
        }
      }
    }
    throw new Refusal(
        "The policy can reach "
            + component.names(List.of(condition))
            + usedUp.map(it -> " with `" + it.name() + "` done as often as it may be,").orElse("")
            + (stepsLeft > 0 && policy.countsSteps()
                ? " with " + stepsLeft + (stepsLeft == 1 ? " step" : " steps") + " left"
                : "")
            + " but has no rule for it. Add one, or end with `otherwise`.");
  }

  /** The repairs that have to be counted to follow a policy. */
  public static RepairCounts countsIn(Policy policy) {
    List<Remedy> repairs = new ArrayList<>();
    List<Guard.Repaired> asked = new ArrayList<>();
    for (List<Policy.Rule> rules : policy.rules()) {
      for (Policy.Rule rule : rules) {
        remedyOf(rule.decision()).ifPresent(repairs::add);
        for (Guard guard : rule.guards()) {
          if (guard instanceof Guard.Repaired repaired) {
            asked.add(repaired);
          }
        }
      }
    }
    policy.timers().forEach(timer -> timer.remedy().ifPresent(repairs::add));
    repairs.removeIf(remedy -> remedy.mostTimes().isEmpty());
    return repairs.isEmpty() && asked.isEmpty()
        ? RepairCounts.NONE
        : RepairCounts.limitsOf(repairs.stream()).and(asked.stream());
  }

  boolean alwaysWaits(int condition) {
    return policy.rules().get(condition).stream()
        .allMatch(rule -> rule.decision() instanceof Decision.Wait);
  }

  /** Whether what follows a failure depends on the age at which it happens. */
  public boolean mindsAgeAtFailure() {
    for (int condition = 0; condition < policy.rules().size(); condition++) {
      if (component.conditions().get(condition).failed()) {
        for (Policy.Rule rule : policy.rules().get(condition)) {
          if (rule.fromAge() > 0
              || remedyOf(rule.decision()).filter(component::mindsAgeAtFailure).isPresent()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The ages at which a rule or a timer comes into play. */
  TreeSet<Double> ages() {
    var ages = new TreeSet<Double>();
    policy.timers().forEach(timer -> ages.add(timer.age()));
    policy.rules().forEach(rules -> rules.forEach(rule -> ages.add(rule.fromAge())));
    ages.remove(0.0);
    return ages;
  }

  public Stream<Decision> decisions() {
    return policy.rules().stream().flatMap(List::stream).map(Policy.Rule::decision);
  }

  private boolean holds(List<Guard> guards, int condition, int stepsLeft) {
    for (Guard guard : guards) {
      boolean holds =
          guard instanceof Guard.StepsLeft range
              ? range.fewest() <= stepsLeft && stepsLeft <= range.most()
              : guard instanceof Guard.Repaired repaired
                  && component.timesDone(repaired.repair(), condition) >= repaired.times();
      if (!holds) {
        return false;
      }
    }
    return true;
  }
}
