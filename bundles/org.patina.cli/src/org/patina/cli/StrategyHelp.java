package org.patina.cli;

import java.util.List;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Option;

/** Lists the installed strategies and their options, from their own declarations. */
final class StrategyHelp {
  private StrategyHelp() {}

  static String of(List<Declaration> strategies) {
    StringBuilder help =
        new StringBuilder("\nStrategies that a study may name, and their options:\n");
    for (Declaration strategy : strategies) {
      help.append(String.format("  %-23s %s\n", strategy.name(), strategy.description()));
      for (Option option : strategy.options()) {
        help.append(String.format("    %-21s %s\n", option.name(), option.description()));
      }
    }
    return help.toString();
  }
}
