package org.patina.lang.validation;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.Situation;
import org.patina.lang.value.Values;
import org.patina.model.Expression;

/** Checks single values: their type, their variables and their bounds. Absent ones pass. */
final class Quantities {
  private final Values values;
  private final Findings findings;

  Quantities(Values values, Findings findings) {
    this.values = values;
    this.findings = findings;
  }

  /** A value without variables; empty if it is absent or wrong. */
  Optional<Double> fixed(@Nullable Expression expression, String subject, Bound bound) {
    if (expression == null) {
      return Optional.empty();
    }
    return findings.attempt(
        () -> {
          double value = values.number(expression);
          if (!bound.allows(value)) {
            findings.addOnce(bound.mistake(), expression, bound.complaint(subject, value, ""));
          }
          return value;
        });
  }

  /** A span of time that, where there are steps, is a whole number of them. */
  Optional<Double> onGrid(Expression expression, String subject, Bound bound, OptionalDouble step) {
    Optional<Double> time = fixed(expression, subject, bound);
    if (time.isEmpty() || step.isEmpty()) {
      return time;
    }
    double length = step.getAsDouble();
    double steps = time.get() / length;
    if (Math.abs(steps - Math.rint(steps)) <= 1e-6 * steps) {
      return time;
    }
    findings.addOnce(
        Mistake.OFF_STEP,
        expression,
        subject
            + " is "
            + Numerals.brief(time.get())
            + ", which is not a whole number of steps of "
            + Numerals.brief(length)
            + ". The nearest is "
            + Numerals.significant(Math.max(1, Math.rint(steps)) * length, 8)
            + ".");
    return Optional.empty();
  }

  /** Any amount of money. */
  void cost(@Nullable Expression expression, String subject, Occasion occasion) {
    if (expression != null) {
      findings.passes(
          () -> {
            Formula formula =
                restricted(values.compileNumber(expression), subject, occasion.variables());
            occasion.situations(formula).forEach(formula::number);
          });
    }
  }

  /** A length of time, which may be random. */
  void duration(@Nullable Expression expression, String subject, Occasion occasion) {
    if (expression != null) {
      findings.passes(
          () -> {
            Formula formula = restricted(values.compile(expression), subject, occasion.variables());
            for (Situation at : occasion.situations(formula)) {
              if (formula.isLaw()
                  ? !rarelyNegative(expression, formula, at, subject)
                  : Double.isNaN(bounded(expression, formula, at, subject, Bound.NOT_NEGATIVE))) {
                return;
              }
            }
          });
    }
  }

  private boolean rarelyNegative(Expression place, Formula formula, Situation at, String subject) {
    double chance = formula.law(at).cdf(-1e-12);
    if (chance >= Bound.STRAY_SHARE) {
      findings.add(
          Mistake.NEGATIVE_VALUE,
          place,
          subject
              + " must be 0 or more, but is negative with a chance of "
              + Numerals.brief(chance)
              + formula.describe(at)
              + ". Use a law that stays above 0, such as `gamma` or `lognormal`.");
    }
    return chance < Bound.STRAY_SHARE;
  }

  /** The value in one situation, or NaN after reporting that it is out of bounds. */
  double bounded(Expression place, Formula formula, Situation at, String subject, Bound bound) {
    double value = formula.number(at);
    if (bound.allows(value)) {
      return value;
    }
    findings.addOnce(bound.mistake(), place, bound.complaint(subject, value, formula.describe(at)));
    return Double.NaN;
  }

  /** Returns the formula if it uses no other variables than these. */
  static Formula restricted(Formula formula, String subject, Set<VariableKind> variables) {
    for (VariableKind kind : VariableKind.values()) {
      if (formula.uses(kind) && !variables.contains(kind)) {
        throw Mistake.MISPLACED_VARIABLE.raise(
            formula.placeOf(kind).orElseThrow(),
            "`"
                + kind.word()
                + "` has no meaning here. "
                + subject
                + " may use only parameters and "
                + Phrases.listed(variables.stream().sorted().map(VariableKind::word).toList())
                + ".");
      }
    }
    return formula;
  }
}
