package org.patina.solver.renewal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Deterioration;
import org.patina.engine.deterioration.Lifetime;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.law.Law;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;

/** The failures of a component, and the rules that wait for them. */
final class Failures {
  private Failures() {}

  /** The failed conditions, in groups that a policy cannot tell apart. */
  static List<List<Integer>> kinds(Component component) {
    List<Integer> failed =
        IntStream.range(0, component.conditions().size())
            .filter(at -> component.conditions().get(at).failed())
            .boxed()
            .toList();
    return component.blueprint().wearing() instanceof Wearing.Wear
        ? List.of(failed)
        : failed.stream().map(List::of).toList();
  }

  /** Waits in every working condition, and gives each of the {@link #kinds} its response. */
  static List<List<Policy.Rule>> rules(Component component, List<Response> responses) {
    List<List<Policy.Rule>> rules =
        new ArrayList<>(
            Collections.nCopies(
                component.conditions().size(), List.of(new Policy.Rule(0, Decision.WAIT))));
    List<List<Integer>> kinds = kinds(component);
    for (int kind = 0; kind < kinds.size(); kind++) {
      List<Policy.Rule> response = responses.get(kind).rules();
      kinds.get(kind).forEach(failure -> rules.set(failure, response));
    }
    return rules;
  }

  /** The failures for which no usable action is left once the limited ones are used up. */
  static List<Integer> stuck(Component component, Predicate<Remedy> usable) {
    return kinds(component).stream()
        .map(kind -> kind.get(0))
        .filter(
            failure ->
                component.remediesFor(failure).stream()
                    .noneMatch(usable.and(remedy -> remedy.mostTimes().isEmpty())))
        .toList();
  }

  /** Why the component cannot be left to wait for its failures, if it cannot. */
  static Optional<String> objection(Component component) {
    Deterioration deterioration = component.deterioration();
    if (deterioration.wearOrder().stream().anyMatch(deterioration::mayStayFailed)) {
      return Optional.of(
          "A failure of `"
              + component.name()
              + "` may never show, so waiting for it would leave it failed for good. Inspect or"
              + " replace it on time, or say how it is `noticed later`.");
    }
    List<Integer> stuck = stuck(component, remedy -> true);
    return stuck.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Nothing puts "
                + component.names(stuck)
                + " right once its repairs are used up. Allow a replacement there.");
  }

  static boolean repairs(List<List<Policy.Rule>> rules) {
    return rules.stream()
        .flatMap(List::stream)
        .anyMatch(rule -> rule.decision() instanceof Decision.Act act && !act.remedy().replaces());
  }

  /** Whether some rule gives a repair that is never used up. */
  static boolean repairForEver(List<List<Policy.Rule>> rules) {
    return rules.stream()
        .flatMap(List::stream)
        .anyMatch(
            rule ->
                rule.decision() instanceof Decision.Act act
                    && !act.remedy().replaces()
                    && act.remedy().mostTimes().isEmpty());
  }

  static boolean ageMatters(Component component) {
    return component.ages();
  }

  /** Whether it can pay to give a failure one action up to some age, and another from then on. */
  static boolean ageDecides(Component component, Remedy first, Remedy then) {
    return !first.equals(then)
        && then.replaces()
        && (first.replaces()
            ? feelsAge(first) || feelsAge(then)
            : ageMatters(component) && !isMemoryless(component.blueprint()));
  }

  private static boolean isMemoryless(Blueprint blueprint) {
    return blueprint.wearing() instanceof Wearing.Life life
        && life.law() instanceof Law.Exponential
        && !blueprint.dependsOn(Factor.AGE);
  }

  /** Whether the rules repair a component whose age matters, so that it ages on. */
  static boolean ageOn(Component component, List<List<Policy.Rule>> rules) {
    return ageMatters(component) && repairs(rules);
  }

  static boolean feelsAge(Remedy remedy) {
    Remedy.Terms terms = remedy.terms();
    return Stream.of(terms.cost(), terms.duration(), terms.delay())
        .anyMatch(figure -> figure.dependsOn(Factor.AGE));
  }

  /** Whether minimal repairs alone would bring failures ever faster, with no long run. */
  static boolean escalate(Enquiry question) {
    return !(question.objective() instanceof Objective.TotalCost)
        && !question.objective().discount().applies()
        && question.component().blueprint().wearing() instanceof Wearing.Life life
        && Double.isInfinite(Lifetime.lastHazard(life.law()));
  }

  /** Whether minimal repairs alone would make failures die out, so that the long run has none. */
  static boolean dieOut(Enquiry question) {
    return !question.objective().discount().applies()
        && question.component().blueprint().wearing() instanceof Wearing.Life life
        && Lifetime.lastHazard(life.law()) == 0;
  }
}
