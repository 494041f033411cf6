package org.patina.lang.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.patina.engine.Numerals;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.ActionCall;
import org.patina.model.Argument;
import org.patina.model.Decision;
import org.patina.model.Inspection;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Perform;
import org.patina.model.Remedy;
import org.patina.model.Repair;
import org.patina.model.Replacement;
import org.patina.model.Setting;
import org.patina.model.Wait;

/** Checks the decision of one rule by itself. Each method throws {@link ValueException}. */
final class DecisionCheck {
  private final Conditions conditions;
  private final Findings findings;

  DecisionCheck(Conditions conditions, Findings findings) {
    this.conditions = conditions;
    this.findings = findings;
  }

  /** The word that stands for a decision: its last action, if it has any. */
  static Span place(Decision decision) {
    return decision instanceof Perform perform
        ? place(perform.getCalls().get(perform.getCalls().size() - 1))
        : Spans.of(decision);
  }

  private static Span place(ActionCall call) {
    return Spans.of(call, Literals.ACTION_CALL__ACTION);
  }

  Move ofRule(Decision decision, boolean onBelief) {
    if (!(decision instanceof Perform perform)) {
      return decision instanceof Wait ? new Move.Waiting() : new Move.Monitoring();
    }
    if (perform.getCalls().size() > 1) {
      throw bad(
          place(perform.getCalls().get(1)),
          "`then` belongs in a timer such as `at age 10: Check then Renew`. Here, give one action: the rules fire again after it.");
    }
    ActionCall call = perform.getCalls().get(0);
    if (onBelief && call.getAfter() != null && call.getAction() instanceof Replacement planned) {
      new Quantities(conditions.values(), findings)
          .fixed(call.getAfter(), "The time until a replacement", Bound.POSITIVE);
      return new Move.Planning(tuned(call, planned));
    }
    if (call.getAction() instanceof Remedy remedy) {
      return mending(call, remedy);
    }
    settings(call, List.of());
    if (call.getAfter() == null) {
      throw bad(
          place(call),
          "Nothing says when to inspect. Write `"
              + call.getAction().getName()
              + " after` and a time.");
    }
    OptionalDouble step = conditions.step();
    double time =
        new Quantities(conditions.values(), findings)
            .onGrid(call.getAfter(), "The time until an inspection", Bound.POSITIVE, step)
            .orElse(0.0);
    boolean counted =
        conditions.drift().stepwise()
            && step.isPresent()
            && !((Inspection) call.getAction()).isOnline();
    return new Move.Inspecting(
        counted ? (int) Math.rint(time / step.getAsDouble()) : Integer.MAX_VALUE);
  }

  /** What the last action of a timer does. */
  Move ofTimer(Decision decision) {
    String forms =
        "A timer takes a repair or replacement, an inspection, or an inspection `then` one of those.";
    if (!(decision instanceof Perform perform)) {
      throw bad(place(decision), forms);
    }
    List<ActionCall> calls = perform.getCalls();
    Move move = new Move.Inspecting(0);
    for (int i = 0; i < calls.size(); i++) {
      ActionCall call = calls.get(i);
      if (i > 0 && (move instanceof Move.Mending || call.getAction() instanceof Inspection)) {
        throw bad(place(call), forms);
      }
      if (call.getAction() instanceof Remedy remedy) {
        move = mending(call, remedy);
      } else if (call.getAfter() != null) {
        throw bad(
            Spans.of(call.getAfter()), "The timer already says when to inspect. Remove `after`.");
      } else {
        settings(call, List.of());
      }
    }
    return move;
  }

  private Move mending(ActionCall call, Remedy remedy) {
    if (call.getAfter() != null) {
      throw bad(
          Spans.of(call.getAfter()),
          "`after` belongs to an inspection, or to a replacement in a rule of a policy that acts on a belief. Use a timer such as `at age 10: "
              + remedy.getName()
              + "`, or give the action a `delay`.");
    }
    return tuned(call, remedy);
  }

  private Move.Mending tuned(ActionCall call, Remedy remedy) {
    Values tuned =
        conditions
            .values()
            .withSettings(
                settings(call, remedy instanceof Repair repair ? repair.getSettings() : List.of()));
    return new Move.Mending(remedy, conditions.outcomes(remedy, tuned), runsFirst(remedy, tuned));
  }

  private IntPredicate runsFirst(Remedy remedy, Values tuned) {
    if (remedy.getDelay() == null || remedy.isIdle()) {
      return condition -> false;
    }
    Formula delay = tuned.compile(remedy.getDelay());
    boolean unforeseeable = delay.uses(VariableKind.AGE) || delay.uses(VariableKind.LIMIT);
    return condition ->
        !conditions.isFailed(condition)
            && (unforeseeable || delay.law(conditions.situation(condition)).survival(0) > 0);
  }

  private Map<String, Double> settings(ActionCall call, List<Setting> declared) {
    List<String> names = declared.stream().map(Setting::getName).toList();
    Map<String, Double> given = new HashMap<>();
    for (Argument argument : call.getArguments()) {
      int index = names.indexOf(argument.getName());
      if (index < 0) {
        throw new ValueException(
            Phrases.offering(
                Mistake.BAD_SETTING.at(
                    Spans.of(argument, Literals.ARGUMENT__NAME),
                    Phrases.quoted(call.getAction())
                        + " has no setting `"
                        + argument.getName()
                        + "`. "),
                argument.getName(),
                names));
      }
      Setting setting = declared.get(index);
      Ends ends = Ends.of(setting.getLow(), setting.getHigh(), conditions.values());
      double value = conditions.values().number(argument.getValue());
      if (!ends.contains(value)) {
        throw Mistake.BAD_SETTING.raise(
            Spans.of(argument.getValue()),
            Phrases.quoted(setting)
                + " must lie in "
                + ends.text()
                + ", but is "
                + Numerals.brief(value)
                + ".");
      }
      given.put(argument.getName(), value);
    }
    for (String name : names) {
      if (!given.containsKey(name)) {
        throw Mistake.BAD_SETTING.raise(
            place(call),
            "The setting `"
                + name
                + "` needs a value here. Write `"
                + call.getAction().getName()
                + "("
                + name
                + " = ...)`.");
      }
    }
    return given;
  }

  private static ValueException bad(Span place, String message) {
    return Mistake.BAD_DECISION.raise(place, message);
  }
}
