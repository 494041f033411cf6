package org.patina.lang.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Option;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.Values;
import org.patina.model.Argument;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.StrategyCall;

/** Checks a {@code strategy} line against what the strategy declares. */
final class StrategyCheck {
  private final List<Declaration> strategies;
  private final Values values;
  private final Findings findings;

  StrategyCheck(List<Declaration> strategies, Values values, Findings findings) {
    this.strategies = strategies;
    this.values = values;
    this.findings = findings;
  }

  void run(StrategyCall call) {
    List<String> names = strategies.stream().map(Declaration::name).toList();
    int index = names.indexOf(call.getStrategy());
    if (index < 0) {
      findings.add(
          Phrases.offering(
              Mistake.UNKNOWN_STRATEGY.at(
                  Spans.of(call, Literals.STRATEGY_CALL__STRATEGY),
                  "There is no strategy `" + call.getStrategy() + "`. "),
              call.getStrategy(),
              names));
      return;
    }
    for (Argument argument : call.getOptions()) {
      findings.passes(() -> option(strategies.get(index), argument));
    }
  }

  private void option(Declaration strategy, Argument argument) {
    List<String> names = strategy.options().stream().map(Option::name).toList();
    int index = names.indexOf(argument.getName());
    if (index < 0) {
      findings.add(
          Phrases.offering(
              Mistake.UNKNOWN_OPTION.at(
                  Spans.of(argument, Literals.ARGUMENT__NAME),
                  "`" + strategy.name() + "` has no option `" + argument.getName() + "`. "),
              argument.getName(),
              names));
      return;
    }
    Option option = strategy.options().get(index);
    if (option.kind() == Option.Kind.SWITCH) {
      values.truth(argument.getValue());
      return;
    }
    double value = values.number(argument.getValue());
    String demand = demand(option, value);
    if (demand != null) {
      findings.addOnce(
          Mistake.OPTION_OUT_OF_BOUNDS,
          argument.getValue(),
          "`"
              + option.name()
              + "` must be "
              + demand
              + ", but is "
              + Numerals.significant(value, 10)
              + ".");
    }
  }

  /** What the value fails to be, if anything. */
  private static @Nullable String demand(Option option, double value) {
    if (option.kind() == Option.Kind.TIME && value <= 0) {
      return "a time above 0";
    } else if (option.kind() == Option.Kind.COUNT && value != Math.rint(value)) {
      return "a whole number";
    } else if (value < option.least()) {
      return "at least " + Numerals.brief(option.least());
    }
    return value > option.most() ? "at most " + Numerals.brief(option.most()) : null;
  }
}
