package org.patina.study;

import java.util.Locale;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Severity;
import org.patina.lang.problem.Span;
import org.patina.lang.value.ValueException;

/** What can come up while a study is solved. */
enum Obstacle {
  NOT_SUPPORTED(Severity.ERROR),
  NOT_APPLICABLE(Severity.ERROR),
  NO_ANSWER(Severity.ERROR),
  IMPOSSIBLE_VALUE(Severity.ERROR),
  PLUGIN_FAILED(Severity.ERROR),
  STRATEGY_SKIPPED(Severity.WARNING),
  GIVING_UP(Severity.WARNING),
  REQUIREMENT_UNMET(Severity.WARNING),
  KEPT_MISSES(Severity.WARNING),
  DEAD_END(Severity.WARNING),
  SLOW(Severity.WARNING),
  LONG_RUN(Severity.WARNING),
  APPROXIMATION(Severity.WARNING);

  private final Severity severity;

  Obstacle(Severity severity) {
    this.severity = severity;
  }

  String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Problem at(Span span, String message) {
    return new Problem(severity, code(), message, span);
  }

  /** Refuses a construct that the language has but no solver handles. */
  static ValueException unsupported(Span span, String what, String instead) {
    return new ValueException(
        NOT_SUPPORTED.at(span, "Patina has no solver for " + what + ". " + instead));
  }
}
