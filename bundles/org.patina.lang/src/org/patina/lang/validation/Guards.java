package org.patina.lang.validation;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.patina.lang.scoping.Spans;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Mistake;
import org.patina.model.ActionCall;
import org.patina.model.ChanceOf;
import org.patina.model.ConditionRule;
import org.patina.model.Expected;
import org.patina.model.Inspection;
import org.patina.model.OnSignal;
import org.patina.model.Operator;
import org.patina.model.Otherwise;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Policy;
import org.patina.model.Selector;
import org.patina.model.Signal;
import org.patina.model.State;

/** Checks what a rule demands beside a condition and an age: repairs done, a belief or a signal. */
final class Guards {
  private final Conditions conditions;
  private final Findings findings;
  private final List<String> signalsRead;
  private final boolean onBelief;

  Guards(Policy policy, Conditions conditions, Findings findings) {
    this.conditions = conditions;
    this.findings = findings;
    signalsRead =
        EcoreUtil2.eAllOfType(policy, ActionCall.class).stream()
            .flatMap(
                call ->
                    call.getAction() instanceof Inspection inspection
                        ? inspection.getSignals().stream()
                        : Stream.<Signal>empty())
            .map(Signal::getName)
            .distinct()
            .toList();
    onBelief =
        !signalsRead.isEmpty()
            || EcoreUtil2.typeSelect(policy.getRules(), ConditionRule.class).stream()
                .anyMatch(rule -> Selectors.isOnBelief(rule.getSelector()));
  }

  /** Whether the policy knows the working state only as a belief. */
  boolean onBelief() {
    return onBelief;
  }

  static boolean isGuarded(ConditionRule rule) {
    return rule.getAfterRepair() != null || Selectors.isOnBelief(rule.getSelector());
  }

  /** Whether the rule waits for signals that no inspection of the policy gives. */
  boolean waitsInVain(ConditionRule rule) {
    return rule.getSelector() instanceof OnSignal on
        && on.getSignals().stream().map(Signal::getName).noneMatch(signalsRead::contains);
  }

  /** Reports a fault, or throws it as a {@link ValueException}. */
  void check(ConditionRule rule) {
    Double count = rule.getAfterCount();
    if (count != null && !Bound.COUNT.allows(count)) {
      throw Mistake.BAD_COUNT.raise(
          Spans.of(rule, Literals.CONDITION_RULE__AFTER_COUNT),
          Bound.COUNT.complaint("The number of repairs", count, ""));
    }
    Selector selector = rule.getSelector();
    var quantities = new Quantities(conditions.values(), findings);
    if (selector instanceof ChanceOf chance) {
      requireWorking(chance);
      requireOrder(chance.getOperator(), selector);
      quantities.fixed(chance.getBound(), "A chance", Bound.CHANCE);
    } else if (selector instanceof Expected expected) {
      Formula score =
          Quantities.restricted(
              conditions.values().compileNumber(expected.getScore()),
              "A score",
              Set.of(VariableKind.STATE));
      conditions.working().stream().mapToObj(conditions::situation).forEach(score::number);
      requireOrder(expected.getOperator(), selector);
      quantities.fixed(expected.getBound(), "The bound", Bound.ANY);
    } else if (onBelief
        && conditions.kind() == Kind.GRAPH
        && !(selector instanceof OnSignal || selector instanceof Otherwise)
        && !Selectors.isForFailures(selector)) {
      throw Mistake.BAD_SELECTOR.raise(
          Spans.of(selector),
          "This policy acts on a belief, so it cannot name the working state. Use `when chance of`, `when expected`, `on signal` or `otherwise`.");
    }
  }

  private static void requireWorking(ChanceOf chance) {
    for (State state : chance.getStates()) {
      if (state.isFailed()) {
        throw Mistake.BAD_SELECTOR.raise(
            Spans.of(chance),
            Phrases.quoted(state)
                + " is a failed state, and a rule fires only when it is known whether the component works. Use `on failure` for it.");
      }
    }
  }

  private static void requireOrder(Operator operator, Selector selector) {
    if (operator == Operator.EQUAL || operator == Operator.UNEQUAL) {
      throw Mistake.BAD_SELECTOR.raise(
          Spans.of(selector),
          "A belief hardly ever equals a given number. Use `<`, `<=`, `>` or `>=`.");
    }
  }
}
