package org.patina.engine.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.chain.Spread;
import org.patina.engine.component.Component;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;

/**
 * The situations that a policy can get into, each with the stage that follows it. A situation is a
 * known condition and, for as long as it matters, the age.
 */
final class Unfolding {
  private static final int MOST_SITUATIONS = 500_000;

  /** Ages that differ by less than this share are one age, reached by different sums. */
  private static final double SAME_AGE = 1e-9;

  private record Situation(int condition, double age, int timersFired) {}

  private final Component component;
  private final Stages stagesOf;
  private final Policy policy;
  private final double lastAge;
  private final List<Stage> fates;
  private final Map<Situation, Integer> numbers = new HashMap<>();
  private final List<Situation> situations = new ArrayList<>();
  private final List<Stage> stages = new ArrayList<>();
  private final List<Spread> links = new ArrayList<>();

  /** Unfolds from the first {@code starts} conditions, which keep their numbers, at age 0. */
  Unfolding(Component component, Stages stagesOf, Policy policy, int starts) {
    this.component = component;
    this.stagesOf = stagesOf;
    this.policy = policy;
    lastAge = policy.lastAge();
    fates = stagesOf.fates();
    for (int condition = 0; condition < starts; condition++) {
      number(condition, 0, 0);
    }
    long linkCount = 0;
    for (int at = 0; at < situations.size(); at++) {
      expand(situations.get(at));
      linkCount += links.get(at).size();
      if (linkCount > StageChain.MOST_LINKS) {
        throw StageChain.tooLarge();
      }
    }
  }

  Unfolded unfolded(boolean fromEveryCondition) {
    return new Unfolded(
        stages,
        links,
        node -> stagesOf.conditionsOf(situations.get(node).condition()),
        fromEveryCondition,
        false,
        0);
  }

  private void expand(Situation now) {
    int conditions = component.conditions().size();
    Optional<Timer> due = now.condition() < conditions ? dueTimer(now) : Optional.empty();
    Stage stage =
        now.condition() >= conditions
            ? fates.get(now.condition() - conditions)
            : due.map(timer -> stagesOf.followTimer(now.condition(), now.age(), timer))
                .orElseGet(() -> stagesOf.follow(now.condition(), now.age(), decision(now)));
    var next = new Spread.Builder();
    for (int entry = 0; entry < stage.next().size(); entry++) {
      double age = stage.ageAt(entry);
      int fired = age == 0 ? 0 : now.timersFired() + (due.isPresent() && age > 0 ? 1 : 0);
      next.add(number(stage.next().node(entry), age, fired), stage.next().weight(entry));
    }
    stages.add(stage);
    links.add(next.build());
  }

  /** The timer that comes before the decision's own end. At a tie the decision goes first. */
  private Optional<Timer> dueTimer(Situation now) {
    Decision decision = decision(now);
    if (now.timersFired() >= policy.timers().size()) {
      return Optional.empty();
    }
    Timer timer = policy.timers().get(now.timersFired());
    Steps steps = component.deterioration().steps();
    double lasts = Double.POSITIVE_INFINITY;
    if (decision instanceof Decision.Act) {
      // Only a timer that is overdue, as after a lead time, comes before an action.
      lasts = 0;
    } else if (decision instanceof Decision.Inspect inspect) {
      lasts = inspect.after();
    } else if (decision instanceof Decision.Monitor) {
      if (!steps.exist()) {
        throw ageUnknown(now.condition());
      }
      lasts = steps.length();
    }
    boolean working = !component.conditions().get(now.condition()).failed();
    return working && now.age() + lasts > timer.age() * (1 + SAME_AGE)
        ? Optional.of(timer)
        : Optional.empty();
  }

  private Decision decision(Situation now) {
    int condition = now.condition();
    if (Double.isNaN(now.age())
        && (!component.conditions().get(condition).failed()
            || policy.rules().get(condition).stream().anyMatch(rule -> rule.fromAge() > 0))) {
      throw ageUnknown(condition);
    }
    return policy
        .decision(condition, now.age() * (1 + SAME_AGE))
        .orElseThrow(
            () ->
                new Refusal(
                    "The policy can reach "
                        + component.names(List.of(condition))
                        + " but has no rule for it. Add one, or end with `otherwise`."));
  }

  private Refusal ageUnknown(int condition) {
    return new Refusal(
        "The policy depends on the age, but "
            + component.names(List.of(condition))
            + " begins or ends at a random age, as after a repaired failure or under `monitor`"
            + " with no `step`. Patina cannot price that: replace on failure, inspect at set"
            + " times, or leave out the rules on age.");
  }

  private int number(int condition, double age, int timersFired) {
    int timers = policy.timers().size();
    boolean ageless =
        condition >= component.conditions().size()
            || (!component.deterioration().ages()
                && timersFired >= timers
                && (lastAge == 0 || age * (1 + SAME_AGE) >= lastAge));
    Situation situation =
        ageless
            ? new Situation(condition, Double.POSITIVE_INFINITY, timers)
            : new Situation(condition, age, timersFired);
    Situation key =
        Double.isFinite(situation.age())
            ? new Situation(condition, coarse(age), timersFired)
            : situation;
    Integer known = numbers.putIfAbsent(key, situations.size());
    if (known != null) {
      return known;
    }
    if (situations.size() == MOST_SITUATIONS) {
      throw new Refusal(
          "The policy's intervals add up to too many different ages. Use rounder intervals.");
    }
    situations.add(situation);
    return situations.size() - 1;
  }

  /** Drops the last bits, in which sums of the same intervals in another order differ. */
  private static double coarse(double age) {
    return Double.longBitsToDouble((Double.doubleToLongBits(age) + (1L << 15)) & -(1L << 16));
  }
}
