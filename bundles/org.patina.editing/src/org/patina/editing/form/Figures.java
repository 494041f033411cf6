package org.patina.editing.form;

import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.CalendarUnit;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Situation;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Expression;
import org.patina.model.Model;
import org.patina.model.Negation;
import org.patina.model.NumberLiteral;
import org.patina.model.State;

/** The units of a model's values, and what its formulas come to. */
final class Figures {
  private final Values values;
  private final String currency;

  Figures(Model model) {
    values = Values.of(model, Map.of());
    currency = Objects.requireNonNullElse(model.getCurrency(), "").strip();
  }

  String unit() {
    return values.units().name();
  }

  String money(String label) {
    return currency.isEmpty() ? label : label + ", " + currency;
  }

  String moneyRate(String label) {
    return money(label) + " per " + unit();
  }

  String time(String label) {
    return label + ", " + units();
  }

  String units() {
    boolean counted = CalendarUnit.named(unit()).isPresent() || unit().contains(" ");
    return unit() + (counted ? "s" : "");
  }

  /** Empty for a plain number, and for what is not one number. */
  String evaluated(Expression expression) {
    Expression unsigned = expression instanceof Negation minus ? minus.getOperand() : expression;
    if (unsigned instanceof NumberLiteral it && !it.isPercent() && it.getUnit() == null) {
      return "";
    }
    return brief(at(expression, Situation.UNKNOWN, Set.of()));
  }

  /** Empty if it depends on more than the state. */
  String inState(Expression expression, int index, State state) {
    return brief(
        at(
            expression,
            Situation.UNKNOWN.inState(index, state.isFailed()),
            Set.of(VariableKind.STATE, VariableKind.FAILED)));
  }

  double number(@Nullable Expression expression, double fallback) {
    return expression == null
        ? fallback
        : at(expression, Situation.UNKNOWN, Set.of()).orElse(fallback);
  }

  private OptionalDouble at(Expression expression, Situation situation, Set<VariableKind> known) {
    try {
      Formula formula = values.compile(expression);
      boolean open =
          Stream.of(VariableKind.values()).anyMatch(it -> formula.uses(it) && !known.contains(it));
      return open || formula.isLaw()
          ? OptionalDouble.empty()
          : OptionalDouble.of(formula.number(situation));
    } catch (ValueException reportedAsProblem) {
      return OptionalDouble.empty();
    }
  }

  private static String brief(OptionalDouble value) {
    return value.isPresent() ? Numerals.brief(value.getAsDouble()) : "";
  }
}
