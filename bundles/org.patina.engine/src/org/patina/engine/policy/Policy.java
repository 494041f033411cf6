package org.patina.engine.policy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.patina.engine.chain.Keys;

/**
 * Rules that fire when the condition becomes known, and timers that run beside them.
 *
 * @param rules for each condition; the first that matches wins, but a repair that has been done as
 *     often as it may matches nothing. Where only a belief is known, those of condition 0 count.
 * @param timers each fires once in a life
 * @param calendar fires at every multiple of its {@code age} on the calendar, except during a stop
 */
public record Policy(List<List<Rule>> rules, List<Timer> timers, Optional<Timer> calendar) {
  /** A decision that holds from some age on, where all its guards do. */
  public record Rule(double fromAge, List<Guard> guards, Decision decision) {
    public Rule(double fromAge, Decision decision) {
      this(fromAge, List.of(), decision);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Rule it
          && Double.compare(fromAge, it.fromAge) == 0
          && guards.equals(it.guards)
          && decision.equals(it.decision);
    }

    @Override
    public int hashCode() {
      return 31 * (31 * Keys.of(fromAge) + guards.hashCode()) + decision.hashCode();
    }
  }

  public Policy {
    // Searches make thousands of policies, so what each of them passes through has no streams.
    List<List<Rule>> copies = new ArrayList<>(rules);
    copies.replaceAll(List::copyOf);
    rules = List.copyOf(copies);
    List<Timer> inOrder = new ArrayList<>(timers);
    inOrder.sort(Comparator.comparingDouble(Timer::age));
    timers = List.copyOf(inOrder);
  }

  public Policy(List<List<Rule>> rules, List<Timer> timers) {
    this(rules, timers, Optional.empty());
  }

  /** One decision for each condition, whatever the age. */
  public static Policy of(List<Decision> decisions) {
    return new Policy(
        decisions.stream().map(decision -> List.of(new Rule(0, decision))).toList(), List.of());
  }

  /** Whether it uses an inspection with signals, or rules on a belief. */
  public boolean actsOnBelief() {
    for (Timer timer : timers) {
      if (timer.inspection().isPresent() && !timer.inspection().get().isExact()) {
        return true;
      }
    }
    return anyRule(
            rule ->
                rule.decision() instanceof Decision.Inspect inspect
                    && !inspect.inspection().isExact())
        || anyGuard(guard -> guard instanceof Guard.Expected || guard instanceof Guard.Signalled);
  }

  /** Whether a rule asks how many steps are left until a horizon. */
  public boolean countsSteps() {
    return anyGuard(Guard.StepsLeft.class::isInstance);
  }

  private boolean anyGuard(Predicate<Guard> test) {
    return anyRule(rule -> !rule.guards().isEmpty() && rule.guards().stream().anyMatch(test));
  }

  private boolean anyRule(Predicate<Rule> test) {
    for (List<Rule> ofCondition : rules) {
      for (int at = 0; at < ofCondition.size(); at++) {
        if (test.test(ofCondition.get(at))) {
          return true;
        }
      }
    }
    return false;
  }

  /** The decision of the first rule that has no guards and whose age has come. */
  public Optional<Decision> decision(int condition, double age) {
    for (Rule rule : rules.get(condition)) {
      if (rule.guards().isEmpty() && (rule.fromAge() == 0 || rule.fromAge() <= age)) {
        return Optional.of(rule.decision());
      }
    }
    return Optional.empty();
  }

  /** The last age at which a timer or a rule comes into play; 0 if the age plays no part. */
  public double lastAge() {
    double last = timers.isEmpty() ? 0 : timers.get(timers.size() - 1).age();
    for (List<Rule> ofCondition : rules) {
      for (int at = 0; at < ofCondition.size(); at++) {
        last = Math.max(last, ofCondition.get(at).fromAge());
      }
    }
    return last;
  }

  /** The same policy with every interval, age and timer changed, as by rounding. */
  public Policy mapTimes(DoubleUnaryOperator change) {
    UnaryOperator<Decision> retime =
        decision -> {
          if (decision instanceof Decision.Inspect inspect) {
            return new Decision.Inspect(
                inspect.inspection(), change.applyAsDouble(inspect.after()));
          }
          return decision instanceof Decision.ActLater later
              ? new Decision.ActLater(later.remedy(), change.applyAsDouble(later.after()))
              : decision;
        };
    UnaryOperator<Rule> changeRule =
        rule ->
            new Rule(
                change.applyAsDouble(rule.fromAge()), rule.guards(), retime.apply(rule.decision()));
    UnaryOperator<Timer> changeTimer =
        it -> new Timer(change.applyAsDouble(it.age()), it.inspection(), it.remedy());
    return new Policy(
        rules.stream().map(list -> list.stream().map(changeRule).toList()).toList(),
        timers.stream().map(changeTimer).toList(),
        calendar.map(changeTimer));
  }

  /**
   * Whether every working condition from some wear on is acted on, and none before it.
   *
   * @param among the conditions that count
   */
  public boolean isControlLimit(List<Integer> wearOrder, Set<Integer> among) {
    boolean acting = false;
    for (int condition : wearOrder) {
      if (among.contains(condition)) {
        boolean acts = decision(condition, 0).orElse(Decision.WAIT) instanceof Decision.Act;
        if (acting && !acts) {
          return false;
        }
        acting = acts;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Policy it
        && rules.equals(it.rules)
        && timers.equals(it.timers)
        && calendar.equals(it.calendar);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * rules.hashCode() + timers.hashCode()) + calendar.hashCode();
  }
}
