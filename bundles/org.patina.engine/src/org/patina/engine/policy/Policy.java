package org.patina.engine.policy;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Rules that fire when the condition becomes known, and timers that run beside them.
 *
 * @param rules for each condition; the first whose age has come wins
 */
public record Policy(List<List<Rule>> rules, List<Timer> timers) {
  /** A decision that holds from some age on. */
  public record Rule(double fromAge, Decision decision) {}

  public Policy {
    rules = rules.stream().map(List::copyOf).toList();
    timers = timers.stream().sorted(Comparator.comparingDouble(Timer::age)).toList();
  }

  /** One decision for each condition, whatever the age. */
  public static Policy of(List<Decision> decisions) {
    return new Policy(
        decisions.stream().map(decision -> List.of(new Rule(0, decision))).toList(), List.of());
  }

  public Policy with(Timer timer) {
    return new Policy(rules, Stream.concat(timers.stream(), Stream.of(timer)).toList());
  }

  public Optional<Decision> decision(int condition, double age) {
    for (Rule rule : rules.get(condition)) {
      if (rule.fromAge() == 0 || rule.fromAge() <= age) {
        return Optional.of(rule.decision());
      }
    }
    return Optional.empty();
  }

  /** The last age at which a timer or a rule comes into play; 0 if the age plays no part. */
  public double lastAge() {
    return DoubleStream.concat(
            timers.stream().mapToDouble(Timer::age),
            rules.stream().flatMap(List::stream).mapToDouble(Rule::fromAge))
        .max()
        .orElse(0);
  }

  /** The same policy with every interval and timer changed, as by rounding. */
  public Policy mapTimes(DoubleUnaryOperator change) {
    UnaryOperator<Rule> changeRule =
        rule ->
            rule.decision() instanceof Decision.Inspect inspect
                ? new Rule(
                    rule.fromAge(),
                    new Decision.Inspect(
                        inspect.inspection(), change.applyAsDouble(inspect.after())))
                : rule;
    return new Policy(
        rules.stream().map(list -> list.stream().map(changeRule).toList()).toList(),
        timers.stream()
            .map(it -> new Timer(change.applyAsDouble(it.age()), it.inspection(), it.remedy()))
            .toList());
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
}
