package org.patina.dossier.section;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.report.Figures;
import org.patina.report.PolicyWords;
import org.patina.study.Instruction;
import org.patina.study.Result;

/** Names and rounded instructions for a reader who has never seen the model's text. */
final class Titles {
  private static final int MOST_TOLD = 4;

  private Titles() {}

  /** As in "sequential inspection" or "your policy Today". */
  static String of(Result result) {
    return result.search().isEmpty()
        ? "your policy " + result.name()
        : result.name().replace('_', ' ');
  }

  /** For a row of a table or a chart, with what keeps it from being advice. */
  static String label(Result result) {
    return capital(of(result))
        + (!result.compliance().isMet() ? " (misses)" : result.bound() ? " (a bound)" : "");
  }

  static String capital(String words) {
    return words.isEmpty()
        ? words
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /** As in "inspect every 20.6 days; replace in Worn and Poor". */
  static String summary(Result result, Figures figures) {
    var words = new PolicyWords(figures);
    List<Instruction> lines = rounded(result);
    if (lines.stream().anyMatch(it -> it.stepsLeft().isPresent())) {
      return words.summary(lines);
    }
    List<Instruction> working =
        lines.stream().filter(it -> !(it.when() instanceof Instruction.OnFailure)).toList();
    if (result.priced() instanceof Result.SystemSubject
        || working.size() > MOST_TOLD
        || working.stream().noneMatch(Instruction::isConditional)) {
      return words.summary(lines);
    }
    // A few rules say more than any summary of them.
    List<PolicyWords.Row> rows = words.rows(working);
    return IntStream.range(0, rows.size())
        .mapToObj(
            at ->
                lead(rows.get(at).when(), working.get(at)) + " " + words.decision(working.get(at)))
        .collect(Collectors.joining("; "));
  }

  private static String lead(String when, Instruction line) {
    if (line.when() instanceof Instruction.InStates) {
      return "in " + when + ",";
    }
    String lowered = when.substring(0, 1).toLowerCase(Locale.ROOT) + when.substring(1);
    return lowered.startsWith("otherwise") && !lowered.contains("age") && !lowered.contains("after")
        ? "otherwise"
        : lowered
                .replaceFirst("^working, ", "")
                .replaceFirst("^(?=chance|mean)", "with a ")
                .replaceFirst("^(?=signal)", "on ")
            + ",";
  }

  /** Times to three digits, or whole. Steps are left alone, since they are round already. */
  static List<Instruction> rounded(Result result) {
    if (result.priced().blueprints().get(0).steps().exist()) {
      return result.instructions();
    }
    return result.instructions().stream()
        .map(
            line ->
                new Instruction(
                    rounded(line.when()),
                    rounded(line.fromAge()),
                    line.afterRepairs(),
                    line.tasks().stream()
                        .map(
                            it ->
                                new Instruction.Task(
                                    it.kind(),
                                    it.action(),
                                    rounded(it.after()),
                                    it.settings(),
                                    it.mostTimes()))
                        .toList()))
        .toList();
  }

  private static Instruction.When rounded(Instruction.When when) {
    if (when instanceof Instruction.AtAge at) {
      return new Instruction.AtAge(rounded(at.age()));
    }
    return when instanceof Instruction.Every every
        ? new Instruction.Every(rounded(every.period()))
        : when;
  }

  private static double rounded(double time) {
    return time >= 100 ? Math.rint(time) : Numerals.rounded(time, 3);
  }
}
