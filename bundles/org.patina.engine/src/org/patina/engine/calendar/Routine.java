package org.patina.engine.calendar;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;

/**
 * A policy with a calendar timer, apart from the period.
 *
 * @param inspection what the timer does first
 * @param remedy what it does then; without one, the rules fire
 */
record Routine(
    List<List<Policy.Rule>> rules, Optional<Inspection> inspection, Optional<Remedy> remedy) {
  static Routine of(Policy policy) {
    if (!policy.timers().isEmpty()) {
      throw beside("an `at age` timer", "Keep one of the two.");
    }
    Timer timer = policy.calendar().orElseThrow();
    return new Routine(policy.rules(), timer.inspection(), timer.remedy());
  }

  /** Refuses what the renewal equation cannot express. */
  void check(Component component) {
    if (allRules().anyMatch(rule -> !isPlain(rule.decision()))) {
      throw beside(
          "rules that inspect, monitor or act `after` a time",
          "Let the rules `wait`, repair or replace, or leave out the timer.");
    }
    if (allRules()
        .flatMap(rule -> rule.guards().stream())
        .anyMatch(guard -> !(guard instanceof Guard.Repaired))) {
      throw beside(
          "rules on signals, beliefs or measured wear",
          "Leave out those rules, or inspect with `after` in place of the timer.");
    }
    inspection.ifPresent(look -> check(look, component));
    if (carriesAge(component)) {
      checkAgeing(component);
    }
  }

  /** Whether a failure or the timer can leave a working component whose age matters. */
  boolean carriesAge(Component component) {
    return ageMatters(component)
        && (remedy.isEmpty() || remedies().anyMatch(action -> !action.replaces()));
  }

  boolean ageMatters(Component component) {
    return component.ages() || ruleAges().length > 0;
  }

  /** The ages at which a rule comes into play, in order. */
  double[] ruleAges() {
    return allRules()
        .mapToDouble(Policy.Rule::fromAge)
        .filter(age -> age > 0)
        .sorted()
        .distinct()
        .toArray();
  }

  Stream<Remedy> remedies() {
    Stream<Remedy> ruled =
        allRules()
            .map(Policy.Rule::decision)
            .filter(Decision.Act.class::isInstance)
            .map(decision -> ((Decision.Act) decision).remedy());
    return Stream.concat(remedy.stream(), ruled).distinct();
  }

  /** Up to how many times a repair has to be counted. */
  int countedUpTo(Remedy repair) {
    return allRules()
        .flatMap(rule -> rule.guards().stream())
        .mapToInt(
            guard ->
                guard instanceof Guard.Repaired done && done.repair().equals(repair)
                    ? done.times()
                    : 0)
        .reduce(repair.mostTimes().orElse(0), Math::max);
  }

  private Stream<Policy.Rule> allRules() {
    return rules.stream().flatMap(List::stream);
  }

  private void check(Inspection look, Component component) {
    if (remedy.isEmpty() && !look.isExact()) {
      throw new Refusal(
          "`"
              + look.name()
              + "` gives only signals, which Patina cannot follow on the calendar. Inspect with"
              + " `after`, or add `then` and a replacement.");
    }
    if (look.isOnline()
        && component.deterioration().steps().floor(component.work(look, 0, 0).duration()) > 0) {
      throw new Refusal(
          "Patina cannot price an `every` timer whose inspection is `online` and takes time. Leave"
              + " `takes` out of `"
              + look.name()
              + "`, or use `at age`.");
    }
  }

  private void checkAgeing(Component component) {
    if (remedy.filter(Remedy::replaces).isEmpty()) {
      throw new Refusal(
          "The age of `"
              + component.name()
              + "` matters, so Patina can price an `every` timer only if it ends in a replacement."
              + " Add one with `then`, or inspect with `after`.");
    }
    if (component.blueprint().noticed() < 1
        || !(component.blueprint().wearing() instanceof Wearing.States
            || component.blueprint().wearing() instanceof Wearing.Life)) {
      throw beside(
          "repairs where the age matters, unless the component has states or a lifetime and every"
              + " failure shows at once",
          "Replace on failure, or use `at age`.");
    }
  }

  private static boolean isPlain(Decision decision) {
    return decision instanceof Decision.Wait || decision instanceof Decision.Act;
  }

  private static Refusal beside(String other, String fix) {
    return new Refusal("Patina cannot price an `every` timer beside " + other + ". " + fix);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Routine it
        && rules.equals(it.rules)
        && inspection.equals(it.inspection)
        && remedy.equals(it.remedy);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * rules.hashCode() + inspection.hashCode()) + remedy.hashCode();
  }
}
