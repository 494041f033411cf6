package org.patina.study;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Situation;
import org.patina.lang.value.Values;
import org.patina.model.Expression;

/** A formula whose value is fixed by the condition, as the solvers need it. */
final class Figure {
  private final @Nullable Formula formula;
  private final double fallback;

  private Figure(@Nullable Formula formula, double fallback) {
    this.formula = formula;
    this.fallback = fallback;
  }

  /** Compiles an expression, or stands for {@code fallback} if the line is absent. */
  static Figure of(Values values, @Nullable Expression expression, double fallback) {
    if (expression == null) {
      return new Figure(null, fallback);
    }
    Formula formula = values.compile(expression);
    if (formula.isLaw()) {
      throw Obstacle.unsupported(Spans.of(expression), "a random duration", "Give its mean.");
    }
    for (VariableKind variable : List.of(VariableKind.AGE, VariableKind.LIMIT)) {
      Optional<Span> place = formula.placeOf(variable);
      if (place.isPresent()) {
        throw Obstacle.unsupported(
            place.get(),
            "a model in which this value depends on `" + variable.word() + "`",
            "Give a value without it.");
      }
    }
    return new Figure(formula, fallback);
  }

  double in(Situation situation) {
    return formula == null ? fallback : formula.number(situation);
  }
}
