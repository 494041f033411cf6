package org.patina.lang.validation;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Option;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.model.Model;

/** Reads and checks the small models of the tests. */
public final class Checked {
  static final List<Declaration> STRATEGIES =
      List.of(
          declared("run_to_failure"),
          declared("age_replacement", Option.ofSwitch("inspect_first", "")),
          declared("periodic_inspection", Option.ofTime("shortest", "")),
          declared("sequential_inspection"),
          declared("continuous_monitoring"),
          declared("belief_replacement", Option.ofTime("every", "")),
          declared(
              "thresholds",
              new Option("zones", "", Option.Kind.COUNT, OptionalDouble.of(1), 1, 9)));

  private Checked() {}

  private static Declaration declared(String name, Option... options) {
    return new Declaration(name, "", List.of(options), 0);
  }

  public static Model model(String text) {
    Document document = Language.parse(text);
    return document.model().orElseThrow(() -> new AssertionError(document.syntaxProblems()));
  }

  static List<Problem> problems(String text) {
    return Validator.check(model(text), STRATEGIES, Map.of());
  }

  /** The text with the word at fault between « and ». */
  public static String marked(String text, Problem problem) {
    Span span = problem.span();
    return new StringBuilder(text)
        .insert(span.offset() + span.length(), '»')
        .insert(span.offset(), '«')
        .toString();
  }

  public static String unmarked(String text) {
    return text.replace("«", "").replace("»", "");
  }
}
