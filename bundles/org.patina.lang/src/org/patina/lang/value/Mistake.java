package org.patina.lang.value;

import java.util.Locale;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Severity;
import org.patina.lang.problem.Span;

/** Everything that can be wrong with the meaning of a model. The codes never change. */
public enum Mistake {
  UNKNOWN_NAME,
  DUPLICATE_NAME,
  RESERVED_NAME,
  REPEATED_LINE,
  REPEATED_ENTRY,
  MISSING_LINE,
  MISPLACED_LINE,
  CYCLIC_PARAMETER,
  RECURSIVE_FUNCTION,
  FORMULA_TOO_LARGE,
  WRONG_TYPE,
  WRONG_ARGUMENTS,
  UNKNOWN_ARGUMENT,
  MISPLACED_VARIABLE,
  MISSING_CASE,
  UNDEFINED_VALUE,
  BAD_LAW_ARGUMENT,
  UNIT_MISMATCH,
  SUSPECT_UNIT(Severity.WARNING),
  REVERSED_RANGE,
  OUTSIDE_RANGE(Severity.WARNING),
  NEGATIVE_VALUE,
  NOT_POSITIVE,
  BAD_COUNT,
  BAD_CHANCE,
  CHANCES_NOT_ONE,
  PROBABILITIES_ABOVE_ONE,
  NEEDS_STEP,
  OVERUSED,
  NO_DETERIORATION,
  MIXED_DETERIORATION,
  FIRST_STATE_FAILED,
  BAD_TRANSITION,
  UNREACHABLE_STATE(Severity.WARNING),
  NO_WAY_TO_FAIL(Severity.WARNING),
  NO_REMEDY,
  BAD_WEAR,
  CONSTANT_SPREAD(Severity.WARNING),
  BAD_LIFETIME,
  BAD_READING,
  BAD_REPAIR,
  BAD_PART(Severity.WARNING),
  IGNORED_IN_SYSTEM(Severity.WARNING),
  BAD_OBJECTIVE(Severity.WARNING),
  SUSPECT_INTEREST(Severity.WARNING),
  UNKNOWN_INDICATOR,
  BAD_REQUIREMENT,
  SUSPECT_REQUIREMENT(Severity.WARNING),
  UNKNOWN_STRATEGY,
  UNKNOWN_OPTION,
  OPTION_OUT_OF_BOUNDS,
  TOO_MANY_CHOICES,
  BAD_SELECTOR,
  BAD_DECISION,
  BAD_SETTING,
  OFF_STEP,
  UNCOVERED_CONDITION,
  FAILURE_LEFT,
  ACTION_NOT_ALLOWED,
  TIME_STOPS,
  UNUSED_RULE(Severity.WARNING),
  STALE_POLICY(Severity.WARNING),

  UNKNOWN_ROLE(Severity.WARNING),
  INCOMPLETE_DATA(Severity.WARNING),
  CONFLICTING_DATA(Severity.WARNING),
  OVERLAPPING_RANGES,
  BAD_YEARS,
  FITTED_FORMULA(Severity.WARNING),
  FITTED_UNUSED(Severity.WARNING);

  private final Severity severity;

  Mistake() {
    this(Severity.ERROR);
  }

  Mistake(Severity severity) {
    this.severity = severity;
  }

  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Severity severity() {
    return severity;
  }

  public Problem at(Span span, String message) {
    return new Problem(severity, code(), message, span);
  }

  /** The same problem, for throwing. */
  public ValueException raise(Span span, String message) {
    return new ValueException(at(span, message));
  }
}
