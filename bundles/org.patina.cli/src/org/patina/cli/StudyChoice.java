package org.patina.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.patina.cli.StudyOptions.Solved;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.file.ModelFile;
import org.patina.study.Forewarning;
import org.patina.study.PatinaModel;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Which studies of which file to solve, and with what. */
final class StudyChoice {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "A .patina file.")
  private Path path;

  @Option(names = "--study", paramLabel = "NAME", description = "Only this study.")
  private List<String> wanted = new ArrayList<>();

  @Mixin private Settings settings;

  @Mixin private PluginOptions plugins;

  PluginOptions plugins() {
    return plugins;
  }

  ParameterException wrong(String message) {
    return new ParameterException(command.commandLine(), message);
  }

  /**
   * Reads, checks and solves. Empty, having said why, if there is nothing to solve.
   *
   * @param output where the results will go, if not to standard output
   */
  Optional<Solved> solve(Console console, @Nullable Path output) {
    return solve(console, output, (model, study) -> true);
  }

  /** The same, leaving out the studies that are not {@code worthSolving}. */
  Optional<Solved> solve(
      Console console, @Nullable Path output, BiPredicate<PatinaModel, String> worthSolving) {
    if (output != null && OutputFile.wouldReplaceModel(output, path)) {
      throw wrong(
          "-o "
              + output
              + " would put results in place of a model. Name another file; `solve --write` stores policies in a model.");
    }
    Strategies strategies = plugins.strategies(console);
    return console.read(path).flatMap(file -> solve(console, file, strategies, worthSolving));
  }

  private Optional<Solved> solve(
      Console console,
      ModelFile file,
      Strategies strategies,
      BiPredicate<PatinaModel, String> worthSolving) {
    Document document = Language.parse(file.text());
    PatinaModel model = PatinaModel.of(document, strategies, settings.valuesFor(document));
    if (model.hasErrors() || model.studyNames().isEmpty()) {
      Console.list(console.err(), file, model.problems());
      if (!model.hasErrors()) {
        String message =
            "There is no study to solve. Add one, as in `study Best of Pump { minimize average cost }`.";
        console.error(path, message, "no-study");
      }
      return Optional.empty();
    }
    List<String> studies =
        studies(model).stream().filter(it -> worthSolving.test(model, it)).toList();
    for (String study : studies) {
      console.warn(file, Forewarning.ofSolving(model, study));
    }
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
