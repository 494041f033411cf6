package org.patina.editing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.patina.engine.Refusal;
import org.patina.lang.edit.Stretch;
import org.patina.model.ActionCall;
import org.patina.model.ConditionRule;
import org.patina.model.InLevels;
import org.patina.model.PartRule;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Perform;
import org.patina.model.Policy;
import org.patina.model.Rule;

/** Finds the slots of a policy and of its rules. */
final class RuleSpots {
  private static final Set<EStructuralFeature> BOUNDS =
      Set.of(
          Literals.AGE_TIMER__AGE,
          Literals.CALENDAR_TIMER__PERIOD,
          Literals.BELOW__THRESHOLD,
          Literals.ABOVE__THRESHOLD,
          Literals.CHANCE_OF__BOUND,
          Literals.EXPECTED__BOUND);

  private final Plan plan;
  private final Policy policy;

  RuleSpots(Plan plan, Policy policy) {
    this.plan = plan;
    this.policy = policy;
  }

  Spot find(Slot slot) {
    if (slot.property() == Property.SOLVED) {
      return policy.getSolved() == null
          ? Spot.unticked(
              () -> {
                throw new Refusal("Only a solver marks a policy as solved.");
              })
          : Spot.ticked(() -> plan.draft.drop(plan.words.of(policy.getSolved())));
    }
    Spot spot = ofRule(Policies.rule(policy, slot.index()), slot);
    return spot.writtenBy(
        typed -> {
          Policies.checkOwn(policy);
          spot.write().accept(typed);
        });
  }

  private Spot ofRule(Rule rule, Slot slot) {
    Stretch decision = plan.words.only(rule, Literals.RULE__DECISION);
    EObject condition = rule instanceof ConditionRule it ? it.getSelector() : rule;
    return switch (slot.property()) {
      case CONDITION ->
          Spot.required(plan, new Stretch(plan.words.of(rule).first(), decision.first() - 2));
      case DECISION -> Spot.required(plan, decision);
      case LISTED -> listed(condition, slot, false);
      case LISTED_PART -> listed(condition, slot, true);
      case WHEN_STOPPED, TESTS -> ofParts(rule, slot);
      case STEPS_LEFT -> stepsLeft(rule, slot, decision.first() - 2);
      case IN_LEVELS -> {
        if (!(condition instanceof InLevels)) {
          throw Spot.missing(slot);
        }
        yield Spot.required(plan, plan.words.of(condition).widened(-2, 0));
      }
      case BOUND ->
          condition.eClass().getEAllReferences().stream()
              .filter(BOUNDS::contains)
              .map(bound -> Spot.required(plan, plan.words.only(condition, bound)))
              .findFirst()
              .orElseThrow(() -> Spot.missing(slot));
      case FROM_AGE -> fromAge(rule, slot);
      case AFTER -> after(calls(rule, slot).get(0));
      case ARGUMENT -> {
        ActionCall call = calls(rule, slot).get(calls(rule, slot).size() - 1);
        yield StudySpots.argument(
            plan, call.getArguments(), plan.words.of(call).first(), slot.tail());
      }
      default -> throw Spot.missing(slot);
    };
  }

  private static List<ActionCall> calls(Rule rule, Slot slot) {
    if (rule.getDecision() instanceof Perform perform) {
      return perform.getCalls();
    }
    throw Spot.missing(slot);
  }

  private Spot fromAge(Rule rule, Slot slot) {
    if (!(rule instanceof ConditionRule guarded)) {
      throw Spot.missing(slot);
    }
    int selectorEnd = plan.words.only(rule, Literals.CONDITION_RULE__SELECTOR).last();
    if (guarded.getFromAge() == null) {
      return Spot.absent(typed -> plan.draft.after(selectorEnd, " from age " + typed));
    }
    Stretch value = plan.words.only(rule, Literals.CONDITION_RULE__FROM_AGE);
    return Spot.optional(plan, value, () -> plan.draft.dropWords(value.widened(2, 0)));
  }

  private Spot after(ActionCall call) {
    if (call.getAfter() == null) {
      return Spot.absent(typed -> plan.draft.after(plan.words.of(call).last(), " after " + typed));
    }
    Stretch value = plan.words.only(call, Literals.ACTION_CALL__AFTER);
    return Spot.optional(plan, value, () -> plan.draft.dropWords(value.widened(1, 0)));
  }

  private Spot stepsLeft(Rule rule, Slot slot, int conditionEnd) {
    if (!(rule instanceof ConditionRule guarded)) {
      throw Spot.missing(slot);
    }
    if (guarded.getFewestStepsLeft() == null) {
      return Spot.absent(
          typed -> plan.draft.after(conditionEnd, " with " + typed + " " + steps(typed) + " left"));
    }
    int first = plan.words.only(rule, Literals.CONDITION_RULE__FEWEST_STEPS_LEFT).first();
    var range = new Stretch(first, conditionEnd - 2);
    return new Spot(
        plan.words.text(range),
        Optional.of(range),
        typed -> {
          if (typed.isEmpty()) {
            plan.draft.dropWords(range.widened(1, 2));
          } else {
            plan.draft.replace(range, typed);
            plan.draft.replace(Stretch.of(conditionEnd - 1), steps(typed));
          }
        });
  }

  private static String steps(String range) {
    return range.equals("1") ? "step" : "steps";
  }

  private Spot ofParts(Rule rule, Slot slot) {
    if (!(rule instanceof PartRule ofParts)) {
      throw Spot.missing(slot);
    }
    List<Stretch> states = plan.words.of(rule, Literals.PART_RULE__STATES);
    int statesEnd = states.get(states.size() - 1).last();
    if (slot.property() == Property.WHEN_STOPPED) {
      return ofParts.isWhenStopped()
          ? Spot.ticked(() -> plan.draft.dropWords(new Stretch(statesEnd + 1, statesEnd + 2)))
          : Spot.unticked(() -> plan.draft.after(statesEnd, " when stopped"));
    }
    int end = plan.words.only(rule, Literals.RULE__DECISION).first() - 2;
    if (ofParts.getTests().isEmpty()) {
      return Spot.absent(typed -> plan.draft.after(end, " if " + typed));
    }
    var tests = new Stretch(plan.words.of(ofParts.getTests().get(0)).first(), end);
    return Spot.optional(plan, tests, () -> plan.draft.dropWords(tests.widened(1, 0)));
  }

  private Spot listed(EObject condition, Slot slot, boolean parts) {
    List<Stretch> entries =
        condition.eClass().getEAllReferences().stream()
            .filter(list -> list.isMany() && !list.isContainment())
            .filter(list -> list.equals(Literals.PART_RULE__PARTS) == parts)
            .map(list -> plan.words.of(condition, list))
            .findFirst()
            .orElseThrow(() -> Spot.missing(slot));
    List<Stretch> own =
        entries.stream().filter(entry -> plan.words.is(entry.first(), slot.tail())).toList();
    if (own.isEmpty()) {
      return Spot.unticked(
          () -> plan.draft.entryAfter(entries.get(entries.size() - 1), slot.tail()));
    }
    return Spot.ticked(
        () -> {
          if (own.size() == entries.size()) {
            throw new Refusal(
                "The rule needs at least one. Tick another first, or delete the rule.");
          }
          own.forEach(plan.draft::dropEntry);
        });
  }
}
