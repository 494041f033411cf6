package org.patina.lang.validation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Situation;
import org.patina.lang.value.Values;
import org.patina.model.Component;
import org.patina.model.Failure;
import org.patina.model.Remedy;
import org.patina.model.Repair;
import org.patina.model.RepairOutcome;
import org.patina.model.Replacement;

/** The conditions of one component under one set of values, and how actions move between them. */
final class Conditions {
  private final Component component;
  private final Values values;
  private final Drift drift;
  private final Map<Remedy, BitSet> allowed = new HashMap<>();

  Conditions(Component component, Values values, Drift drift) {
    this.component = component;
    this.values = values;
    this.drift = drift;
  }

  Component component() {
    return component;
  }

  Values values() {
    return values;
  }

  Drift drift() {
    return drift;
  }

  Kind kind() {
    return Kind.declaredBy(component).get(0);
  }

  int count() {
    return drift.successors().size();
  }

  boolean isFailed(int condition) {
    return drift.failed().get(condition);
  }

  OptionalDouble step() {
    return component.getStep() == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(values.number(component.getStep()));
  }

  /** Whether a failure may go unnoticed. */
  boolean hidesFailures() {
    Failure failure = component.getFailure();
    return failure != null
        && failure.getNoticed() != null
        && values.number(failure.getNoticed()) < 1;
  }

  BitSet all() {
    BitSet all = new BitSet();
    all.set(0, count());
    return all;
  }

  BitSet working() {
    BitSet working = all();
    working.andNot(drift.failed());
    return working;
  }

  /** Fits after "in". */
  String name(int condition) {
    Grades grades = drift.grades();
    if (!component.getStates().isEmpty()) {
      return Phrases.quoted(component.getStates().get(condition));
    } else if (isFailed(condition)) {
      return "the failed condition";
    } else if (grades == null) {
      return "the working condition";
    }
    return grades.exact()
        ? "the levels just "
            + (grades.rises() ? "above " : "below ")
            + Numerals.brief(grades.edge(condition))
        : "level " + (condition + 1);
  }

  /** All that is known of a condition by itself. */
  Situation situation(int condition) {
    Grades grades = drift.grades();
    return new Situation(
        component.getStates().isEmpty() ? -1 : condition,
        isFailed(condition),
        Double.NaN,
        grades == null ? Double.NaN : grades.level(condition),
        Double.NaN,
        Double.NaN);
  }

  /** Where an action may start. The caller must not change the set. */
  BitSet allowed(Remedy remedy) {
    return allowed.computeIfAbsent(
        remedy,
        key -> {
          if (remedy.getAllowedFrom().isEmpty()) {
            return remedy instanceof Replacement
                ? all()
                : kind() == Kind.LIFETIME ? drift.failed() : working();
          }
          BitSet listed = new BitSet();
          remedy.getAllowedFrom().forEach(state -> listed.set(values.states(component).of(state)));
          return listed;
        });
  }

  /** For each starting condition, where an action may lead. A fixed answer is always one list. */
  IntFunction<List<Range>> outcomes(Remedy remedy, Values tuned) {
    Grades grades = drift.grades();
    if (!(remedy instanceof Repair repair) || kind() == Kind.LIFETIME) {
      List<Range> working = List.of(Range.of(0));
      return from -> working;
    }
    if (grades != null) {
      Formula target = tuned.compile(repair.getTargetLevel());
      boolean foreseeable = !target.uses(VariableKind.AGE) && !target.uses(VariableKind.LIMIT);
      return from ->
          List.of(
              foreseeable ? grades.support(target.law(situation(from))) : new Range(0, from + 1));
    }
    List<RepairOutcome> outcomes = repair.getOutcomes();
    List<Formula> chances =
        outcomes.stream()
            .map(RepairOutcome::getChance)
            .filter(Objects::nonNull)
            .map(tuned::compile)
            .toList();
    IntFunction<List<Range>> possible =
        from ->
            IntStream.range(0, outcomes.size())
                .filter(i -> chances.isEmpty() || chances.get(i).number(situation(from)) > 0)
                .mapToObj(i -> Range.of(values.states(component).of(outcomes.get(i).getState())))
                .toList();
    if (chances.stream().anyMatch(Formula::varies)) {
      return possible;
    }
    List<Range> fixed = possible.apply(0);
    return from -> fixed;
  }
}
