package org.patina.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.strategy.Option;
import org.patina.lang.fingerprint.Fingerprint;
import org.patina.model.Availability;
import org.patina.model.Named;
import org.patina.model.Study;

/** Writes a study's results as {@code @solved} policies. */
final class Annotations {
  private Annotations() {}

  /** One block of lines for each strategy, in the study's own order so that a diff stays small. */
  static List<List<String>> blocks(Study study, StudyResult answer, Map<String, Double> set) {
    Set<String> taken =
        study.getPolicies().stream()
            .filter(policy -> policy.getSolved() == null)
            .map(Named::getName)
            .collect(Collectors.toCollection(HashSet::new));
    List<List<String>> blocks = new ArrayList<>();
    for (Result result :
        answer.results().stream().sorted(Comparator.comparingInt(Result::line)).toList()) {
      // Stored policies rank by value, so one that is cheap by missing a requirement must stay out.
      boolean eligible =
          result.compliance().isMet() || result.line() == answer.results().get(0).line();
      if (result.search().isPresent() && eligible) {
        Result.Search search = result.search().get();
        List<String> block = new ArrayList<>();
        block.add(annotation(study, result, search, set));
        block.add("policy " + freeName(result.name(), taken) + " {");
        search.storedRules().forEach(rule -> block.add("  " + rule));
        block.add("}");
        blocks.add(block);
      }
    }
    return blocks;
  }

  private static String annotation(
      Study study, Result result, Result.Search search, Map<String, Double> set) {
    List<String> entries = new ArrayList<>();
    String strategy = search.strategy().name();
    entries.add("strategy = " + strategy + options(search));
    result.chosen().forEach((name, value) -> entries.add("choose " + entry(name, value)));
    set.forEach((name, value) -> entries.add("set " + entry(name, value)));
    int digits = study.getObjective() instanceof Availability ? 9 : 7;
    entries.add("value = " + Numerals.significant(search.storedValue(), digits));
    entries.add("inputs = \"" + Fingerprint.of(study, strategy, search.options(), set) + "\"");
    return "@solved(" + String.join(", ", entries) + ")";
  }

  private static String options(Result.Search search) {
    List<String> options = new ArrayList<>();
    for (Option option : search.strategy().options()) {
      Double value = search.options().get(option.name());
      if (value != null) {
        options.add(
            option.kind() == Option.Kind.SWITCH
                ? option.name() + " = " + (value != 0)
                : entry(option.name(), value));
      }
    }
    return options.isEmpty() ? "" : "(" + String.join(", ", options) + ")";
  }

  private static String entry(String name, double value) {
    return name + " = " + Numerals.exact(value);
  }

  private static String freeName(String result, Set<String> taken) {
    String camel =
        Stream.of(result.split("_"))
            .filter(word -> !word.isEmpty())
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .collect(Collectors.joining());
    String name = camel;
    for (int attempt = 1; !taken.add(name); attempt++) {
      name = camel + "Solved" + (attempt > 1 ? String.valueOf(attempt) : "");
    }
    return name;
  }
}
