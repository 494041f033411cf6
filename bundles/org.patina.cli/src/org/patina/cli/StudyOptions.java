package org.patina.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.file.ModelFile;
import org.patina.lang.problem.Problem;
import org.patina.report.ProblemText;
import org.patina.study.PatinaModel;
import org.patina.study.StudyResult;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "A .patina file.")
  private Path path;

  @Option(names = "--study", paramLabel = "NAME", description = "Only this study.")
  private List<String> wanted = new ArrayList<>();

  @Mixin private Settings settings;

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

  @Mixin private PluginOptions plugins;

  Format format() {
    return format;
  }

  PluginOptions plugins() {
    return plugins;
  }

  /** Reads, checks and solves. Empty, having said why, if there is nothing to solve. */
  Optional<Solved> solve(Console console) {
    if (output != null && OutputFile.wouldReplaceModel(output, path)) {
      throw wrong(
          "-o "
              + output
              + " would put results in place of a model. Name another file; `solve --write` stores policies in a model.");
    }
    Strategies strategies = plugins.strategies(console);
    return console.read(path).flatMap(file -> solve(console, file, strategies));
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
    return new ParameterException(command.commandLine(), message);
  }

  private Optional<Solved> solve(Console console, ModelFile file, Strategies strategies) {
    Document document = Language.parse(file.text());
    PatinaModel model = PatinaModel.of(document, strategies, settings.valuesFor(document));
    if (model.hasErrors() || model.studyNames().isEmpty()) {
      Console.list(console.err(), file, model.problems());
      if (!model.hasErrors()) {
        String message =
            "There is no study to solve. Add one, as in `study Best of Pump { minimize average cost }`.";
        console.err().print(ProblemText.heading(path.toString(), "error", message, "no-study"));
      }
      return Optional.empty();
    }
    List<String> studies = studies(model);
    try (ProgressLine progress = ProgressLine.on(console)) {
      return Optional.of(
          new Solved(
              file,
              model,
              studies.stream()
                  .map(
                      study ->
                          model.solve(
                              study, doing -> progress.show("solving " + study + ": " + doing)))
                  .toList()));
    }
  }

  private List<String> studies(PatinaModel model) {
    for (String name : wanted) {
      if (!model.studyNames().contains(name)) {
        throw wrong("--study: " + Unknown.message("study", name, model.studyNames()));
      }
    }
    return model.studyNames().stream()
        .filter(it -> wanted.isEmpty() || wanted.contains(it))
        .toList();
  }
}
