package org.patina.lang.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.patina.engine.Numerals;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Option;
import org.patina.lang.scoping.Builtin;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.syntax.Role;

/** A line of help on each keyword, function, variable and option. Code stands between backticks. */
final class Help {
  private static final Map<String, String> LINES =
      HelpLines.ALL
          .lines()
          .filter(line -> !line.isEmpty())
          .map(line -> line.split(" = ", 2))
          .collect(Collectors.toUnmodifiableMap(halves -> halves[0], halves -> halves[1]));

  private Help() {}

  /** The line for a keyword in its kind of part, or else the one for all its uses. */
  static String on(Role keyword) {
    String key = keyword.phrase();
    return LINES.getOrDefault(keyword.owner().getName() + "." + key, LINES.getOrDefault(key, ""));
  }

  static String on(Builtin function) {
    return LINES.getOrDefault("function." + function.word(), "");
  }

  static String on(VariableKind variable) {
    return LINES.getOrDefault("variable." + variable.name().toLowerCase(Locale.ROOT), "");
  }

  static String onIndicator(String name) {
    return LINES.getOrDefault("indicator." + name, "");
  }

  static String on(Declaration strategy) {
    var lines = new ArrayList<>(List.of(strategy.description()));
    strategy.options().forEach(option -> lines.add("`" + option.name() + "`: " + on(option)));
    return String.join("\n", lines);
  }

  static String on(Option option) {
    if (option.fallback().isEmpty()) {
      return option.description();
    }
    double value = option.fallback().getAsDouble();
    String fallback =
        option.kind() == Option.Kind.SWITCH ? Boolean.toString(value != 0) : Numerals.brief(value);
    return option.description() + " Unless given, it is `" + fallback + "`.";
  }

  static String signature(String function, List<String> inputs) {
    return function + "(" + String.join(", ", inputs) + ")";
  }
}
