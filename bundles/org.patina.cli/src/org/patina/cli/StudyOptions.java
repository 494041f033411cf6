package org.patina.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.lang.file.ModelFile;
import org.patina.lang.problem.Problem;
import org.patina.study.PatinaModel;
import org.patina.study.StudyResult;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;

/** What the commands that solve studies share: which file, which studies, and where results go. */
final class StudyOptions {
  /** A model whose studies have been solved, as far as they could be. */
  record Solved(ModelFile file, PatinaModel model, List<StudyResult> results) {
    List<StudyResult> complete() {
      return results.stream().filter(study -> !study.hasErrors()).toList();
    }

    /** Lists these problems of the model, and those met while solving. */
    void report(Console console, List<Problem> checked) {
      Stream<Problem> met = results.stream().flatMap(study -> study.problems().stream());
      Console.list(console.err(), file, Stream.concat(checked.stream(), met).distinct().toList());
    }
  }

  @Mixin private StudyChoice studies;

  @Mixin private FormatOption format;

  @Mixin private OutputOption output;

  FormatOption.Format format() {
    return format.chosen();
  }

  PluginOptions plugins() {
    return studies.plugins();
  }

  /** Reads, checks and solves. Empty, having said why, if there is nothing to solve. */
  Optional<Solved> solve(Console console) {
    return studies.solve(console, output.file());
  }

  /** Prints a report, or writes it to the output file. False, having said why, if that fails. */
  boolean deliver(Console console, String report) {
    return output.deliver(report, console);
  }

  ParameterException wrong(String message) {
    return studies.wrong(message);
  }
}
