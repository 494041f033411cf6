package org.patina.engine.horizon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.component.Component;
import org.patina.engine.component.CountedRules;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/** The decisions for each number of steps left, each age in steps and each condition. */
final class Schedule {
  private final Component component;
  private final List<List<List<Decision>>> bySteps = new ArrayList<>();

  /** The component counts the repairs that are limited. */
  Schedule(Component component) {
    this.component = component;
  }

  /** Adds the next age, or begins one more step from the end. */
  void add(int stepsLeft, List<Decision> decisions) {
    if (bySteps.size() < stepsLeft) {
      bySteps.add(new ArrayList<>());
    }
    List<List<Decision>> byAge = bySteps.get(stepsLeft - 1);
    // Most repeat, and need no memory of their own.
    boolean same = !byAge.isEmpty() && byAge.get(byAge.size() - 1).equals(decisions);
    byAge.add(same ? byAge.get(byAge.size() - 1) : decisions);
  }

  boolean isEmpty() {
    return bySteps.isEmpty();
  }

  /** Whether at every time, age and count it acts from some wear on, and not before. */
  boolean isControlLimit() {
    List<Integer> order = component.deterioration().wearOrder();
    return bySteps.stream()
        .flatMap(List::stream)
        .allMatch(
            decisions ->
                IntStream.range(1, order.size())
                    .noneMatch(
                        place -> {
                          int less = order.get(place - 1);
                          int more = order.get(place);
                          return less - component.uncounted(less)
                                  == more - component.uncounted(more)
                              && decisions.get(less) instanceof Decision.Act
                              && !(decisions.get(more) instanceof Decision.Act);
                        }));
  }

  /**
   * The decisions as rules.
   *
   * @param reword turns the rules for one number of steps left into those of the user's component
   */
  Policy policy(UnaryOperator<Policy> reword) {
    int conditions = component.conditions().size();
    List<List<Policy.Rule>> rules = new ArrayList<>(Collections.nCopies(conditions, List.of()));
    List<List<Decision>> profiles = new ArrayList<>(Collections.nCopies(conditions, List.of()));
    List<Policy> slices = new ArrayList<>();
    for (List<List<Decision>> byAge : bySteps) {
      Cancelling.check();
      boolean changed = false;
      for (int at = 0; at < conditions; at++) {
        int condition = at;
        List<Decision> profile = byAge.stream().map(it -> it.get(condition)).toList();
        List<Decision> later = profiles.get(at);
        // Early on nothing is old yet, so the rules of a later step serve if they agree on the
        // young.
        if (later.size() < profile.size() || !later.subList(0, profile.size()).equals(profile)) {
          profiles.set(at, profile);
          rules.set(at, byAge(profile));
          changed = true;
        }
      }
      slices.add(
          changed
              ? reword.apply(CountedRules.folded(component, rules))
              : slices.get(slices.size() - 1));
    }
    return new Policy(
        IntStream.range(0, slices.get(0).rules().size())
            .mapToObj(at -> merged(slices.stream().map(it -> it.rules().get(at)).toList()))
            .toList(),
        List.of());
  }

  private List<Policy.Rule> byAge(List<Decision> profile) {
    double step = component.deterioration().steps().length();
    List<Policy.Rule> rules = new ArrayList<>();
    for (int age = profile.size() - 1; age >= 0; age--) {
      if (age == 0 || !profile.get(age).equals(profile.get(age - 1))) {
        rules.add(new Policy.Rule(Numerals.rounded(age * step, 12), profile.get(age)));
      }
    }
    return rules;
  }

  /**
   * Ranges of steps left, and then without a range the rules that hold most often far from the end.
   */
  private static List<Policy.Rule> merged(List<List<Policy.Rule>> slices) {
    Map<List<Policy.Rule>, Integer> often = new LinkedHashMap<>();
    for (int at = slices.size() - 1; at >= slices.size() / 2; at--) {
      often.merge(slices.get(at), 1, Integer::sum);
    }
    List<Policy.Rule> usual =
        Collections.max(often.entrySet(), Map.Entry.comparingByValue()).getKey();
    List<Policy.Rule> rules = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= slices.size(); next++) {
      if (next == slices.size() || !slices.get(next).equals(slices.get(first))) {
        var range = new Guard.StepsLeft(first + 1, next);
        for (Policy.Rule rule :
            slices.get(first).equals(usual) ? List.<Policy.Rule>of() : slices.get(first)) {
          rules.add(
              new Policy.Rule(
                  rule.fromAge(),
                  Stream.concat(rule.guards().stream(), Stream.of(range)).toList(),
                  rule.decision()));
        }
        first = next;
      }
    }
    rules.addAll(usual);
    return rules;
  }
}
