package org.patina.lang.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.patina.engine.Numerals;
import org.patina.lang.scoping.Names;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.ActionCall;
import org.patina.model.Component;
import org.patina.model.CountBound;
import org.patina.model.Decision;
import org.patina.model.Inspection;
import org.patina.model.Part;
import org.patina.model.PartRule;
import org.patina.model.PartTest;
import org.patina.model.Perform;
import org.patina.model.Policy;
import org.patina.model.Remedy;
import org.patina.model.State;
import org.patina.model.Wait;

/**
 * Checks the policy of a system. Each part is followed from new by itself, taking it that any test
 * may hold or fail, and that the system may stop in any step.
 */
final class PartPolicyCheck {
  private record Found(Part part, State state) {}

  private final Policy policy;
  private final Map<Component, Conditions> components;
  private final Values values;
  private final Findings findings;

  /** The rules that can be the first to match, in order. */
  private final Map<Found, List<PartRule>> musts = new HashMap<>();

  private final Map<Found, List<PartRule>> opportunities = new HashMap<>();

  private PartPolicyCheck(Policy policy, Map<Component, Conditions> components, Findings findings) {
    this.policy = policy;
    this.components = components;
    this.findings = findings;
    values = components.values().iterator().next().values();
  }

  /** Takes the components of all the parts of a sound system. */
  static void run(Policy policy, Map<Component, Conditions> components, Findings findings) {
    findings.passes(new PartPolicyCheck(policy, components, findings)::run);
  }

  private void run() {
    int errorsBefore = findings.errors();
    List<PartRule> rules = EcoreUtil2.typeSelect(policy.getRules(), PartRule.class);
    rules.stream().filter(findings::isClean).forEach(rule -> findings.passes(() -> check(rule)));
    if (findings.errors() > errorsBefore || !findings.isClean(policy)) {
      return;
    }
    // Wherever they stand, the rules for a stop come second.
    List<PartRule> unused = new ArrayList<>();
    for (boolean whenStopped : List.of(false, true)) {
      for (PartRule rule : rules) {
        if (rule.isWhenStopped() == whenStopped && canHold(rule) && !applies(rule)) {
          unused.add(rule);
        }
      }
    }
    Objects.requireNonNull(Names.systemAt(policy)).getParts().forEach(this::follow);
    for (PartRule rule : unused) {
      findings.add(
          Mistake.UNUSED_RULE.at(
              Spans.firstWord(rule),
              rule.isWhenStopped()
                  ? "This rule never applies, because other rules act on these units anyway, or match first. Narrow those, or remove it."
                  : "This rule never applies, because earlier rules cover its parts and states and the first match wins. Move it up, or remove it."));
    }
  }

  private void check(PartRule rule) {
    for (PartTest test : rule.getTests()) {
      double count = count(test);
      if (count != 0 && !Bound.COUNT.allows(count)) {
        throw Mistake.BAD_COUNT.raise(
            Spans.of(test.getCount()),
            "The number of units must be a whole number, 0 or more, but is "
                + Numerals.significant(count, 10)
                + ".");
      }
    }
    Decision decision = rule.getDecision();
    if (decision instanceof Wait) {
      return;
    }
    if (!(decision instanceof Perform perform)
        || perform.getCalls().stream().anyMatch(call -> call.getAction() instanceof Inspection)) {
      throw Mistake.BAD_DECISION.raise(
          DecisionCheck.place(decision),
          "In a system every state is known at each step, so there is nothing to inspect or monitor. Write `wait`, a repair or a replacement.");
    }
    ActionCall call = perform.getCalls().get(0);
    if (perform.getCalls().size() > 1
        || call.getAfter() != null
        || !call.getArguments().isEmpty()) {
      throw Mistake.BAD_DECISION.raise(
          Spans.of(decision),
          "In a system a unit gets one action in a step, at once. Write only the name of a repair or replacement.");
    }
  }

  private double count(PartTest test) {
    return test.getCount() == null ? 0 : values.number(test.getCount());
  }

  private boolean canHold(PartRule rule) {
    for (PartTest test : rule.getTests()) {
      double units =
          test.getParts().stream()
              .mapToDouble(part -> part.getCount() == null ? 1 : values.number(part.getCount()))
              .sum();
      if (test.getBound() != CountBound.AT_MOST && count(test) > units) {
        findings.add(
            Mistake.UNUSED_RULE,
            test.getCount(),
            "This rule never applies, because the test counts among only "
                + (long) units
                + (units == 1 ? " unit" : " units")
                + ". Lower the number, or list more parts.");
        return false;
      }
    }
    return true;
  }

  /** Gives a rule the states that earlier ones left, and tells whether there were any. */
  private boolean applies(PartRule rule) {
    boolean won = false;
    for (Part part : rule.getParts()) {
      for (State state : rule.getStates()) {
        var found = new Found(part, state);
        List<PartRule> earlier =
            (rule.isWhenStopped() ? opportunities : musts)
                .computeIfAbsent(found, key -> new ArrayList<>());
        if (!isComplete(earlier) && (!rule.isWhenStopped() || mayWait(found))) {
          checkAllowed(rule, found);
          earlier.add(rule);
          won = true;
        }
      }
    }
    return won;
  }

  private static boolean isComplete(List<PartRule> rules) {
    return !rules.isEmpty() && rules.get(rules.size() - 1).getTests().isEmpty();
  }

  private boolean mayWait(Found found) {
    List<PartRule> rules = musts.getOrDefault(found, List.of());
    return !isComplete(rules) || rules.stream().anyMatch(rule -> remedy(rule).isEmpty());
  }

  private static Optional<Remedy> remedy(PartRule rule) {
    return rule.getDecision() instanceof Perform perform
        ? Optional.of((Remedy) perform.getCalls().get(0).getAction())
        : Optional.empty();
  }

  private void checkAllowed(PartRule rule, Found found) {
    Remedy remedy = remedy(rule).orElse(null);
    int state = values.states(found.part.getComponent()).of(found.state);
    if (remedy != null && !conditions(found.part).allowed(remedy).get(state)) {
      throw Mistake.ACTION_NOT_ALLOWED.raise(
          DecisionCheck.place(rule.getDecision()),
          Phrases.quoted(remedy)
              + " is not allowed in "
              + Phrases.quoted(found.state)
              + ". Use another action there, or list that state after `from` in the action.");
    }
  }

  private Conditions conditions(Part part) {
    return Objects.requireNonNull(components.get(part.getComponent()));
  }

  private void follow(Part part) {
    Conditions conditions = conditions(part);
    BitSet met = new BitSet();
    BitSet runFrom = new BitSet();
    Deque<Integer> toMeet = new ArrayDeque<>(List.of(0));
    Deque<Integer> toRun = new ArrayDeque<>();
    while (!toMeet.isEmpty() || !toRun.isEmpty()) {
      boolean runs = !toRun.isEmpty();
      int state = (runs ? toRun : toMeet).remove();
      BitSet done = runs ? runFrom : met;
      if (done.get(state)) {
        continue;
      }
      done.set(state);
      if (runs) {
        List<Integer> next = conditions.drift().successors().get(state);
        toMeet.add(state);
        // Rates can pass through several states within a step.
        (conditions.drift().stepwise() ? toMeet : toRun).addAll(next);
      } else {
        toRun.addAll(afterActions(part, state));
      }
    }
  }

  private List<Integer> afterActions(Part part, int state) {
    var found = new Found(part, part.getComponent().getStates().get(state));
    List<PartRule> rules = new ArrayList<>(musts.getOrDefault(found, List.of()));
    List<Integer> after = new ArrayList<>();
    if (mayWait(found)) {
      if (found.state.isFailed()) {
        throw leftFailed(found, rules);
      }
      after.add(state);
      rules.addAll(opportunities.getOrDefault(found, List.of()));
    }
    rules.stream()
        .flatMap(rule -> remedy(rule).stream())
        .flatMap(remedy -> conditions(part).outcomes(remedy, values).apply(state).stream())
        .forEach(outcome -> after.add(outcome.from()));
    return after;
  }

  private ValueException leftFailed(Found found, List<PartRule> rules) {
    String where = Phrases.quoted(found.part) + " in " + Phrases.quoted(found.state);
    String fix = "`" + found.part.getName() + " in " + found.state.getName() + ": ...`";
    for (PartRule rule : rules) {
      if (remedy(rule).isEmpty()) {
        return Mistake.FAILURE_LEFT.raise(
            Spans.of(rule.getDecision()),
            "This also applies to "
                + where
                + ", but a failed unit must be repaired or replaced at once. Put a rule "
                + fix
                + " with such an action before it.");
      }
    }
    return Mistake.UNCOVERED_CONDITION.raise(
        Spans.of(policy),
        "No rule is sure to act on "
            + where
            + ", a failure that this policy can meet. Add one without `if` or `when stopped`: "
            + fix
            + ".");
  }
}
