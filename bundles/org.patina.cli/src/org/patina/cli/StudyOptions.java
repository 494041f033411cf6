package org.patina.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.lang.file.ModelFile;
import org.patina.lang.problem.Problem;
import org.patina.study.PatinaModel;
import org.patina.study.StudyResult;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** What the commands that solve studies share: which file, which studies, and where results go. */
final class StudyOptions {
  enum Format {
    TEXT,
    JSON,
    CSV
  }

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

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json or csv.")
  private Format format = Format.TEXT;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Put the results in this file, not on standard output.")
  private @Nullable Path output;

  Format format() {
    return format;
  }

  PluginOptions plugins() {
    return studies.plugins();
  }

  /** Reads, checks and solves. Empty, having said why, if there is nothing to solve. */
  Optional<Solved> solve(Console console) {
    return studies.solve(console, output);
  }

  /** Prints a report, or writes it to the output file. False, having said why, if that fails. */
  boolean deliver(Console console, String report) {
    if (output != null) {
      return OutputFile.write(output, report.getBytes(StandardCharsets.UTF_8), console);
    }
    console.out().print(report);
    console.out().flush();
    return true;
  }

  ParameterException wrong(String message) {
    return studies.wrong(message);
  }
}
