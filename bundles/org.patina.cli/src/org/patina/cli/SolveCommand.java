package org.patina.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.strategy.Strategies;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.file.FileException;
import org.patina.lang.file.ModelFile;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.report.CsvReport;
import org.patina.report.JsonReport;
import org.patina.report.ProblemText;
import org.patina.report.TextReport;
import org.patina.study.PatinaModel;
import org.patina.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code patina solve}. */
@Command(name = "solve", description = "Find the best policy for each study of a model.")
final class SolveCommand implements Callable<Integer> {
  private enum Format {
    TEXT,
    JSON,
    CSV
  }

  private final Console console;
  private final Strategies strategies;

  @Spec private CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "A .patina file.")
  private Path path;

  @Option(names = "--write", description = "Store each strategy's policy in its study.")
  private boolean write;

  @Option(names = "--study", paramLabel = "NAME", description = "Solve only this study.")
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

  SolveCommand(Console console, Strategies strategies) {
    this.console = console;
    this.strategies = strategies;
  }

  @Override
  public Integer call() {
    if (output != null && OutputFile.wouldReplaceModel(output, path)) {
      throw wrong(
          "-o "
              + output
              + " would put results in place of a model. Use --write to store policies in it, or name another file.");
    }
    return console.read(path).map(this::solve).orElse(Exit.BAD_INPUT);
  }

  private int solve(ModelFile file) {
    Document document = Language.parse(file.text());
    PatinaModel model = PatinaModel.of(document, strategies, settings.valuesFor(document));
    if (model.hasErrors()) {
      Console.list(console.err(), file, model.problems());
      return Exit.BAD_INPUT;
    }
    List<StudyResult> results = studies(model).stream().map(model::solve).toList();
    List<StudyResult> complete = results.stream().filter(study -> !study.hasErrors()).toList();
    Stream<Problem> checked =
        write ? model.problemsLeftAfter(complete).stream() : model.problems().stream();
    Console.list(
        console.err(),
        file,
        Stream.concat(checked, results.stream().flatMap(study -> study.problems().stream()))
            .distinct()
            .toList());
    if (results.isEmpty()) {
      console
          .err()
          .print(
              ProblemText.heading(
                  path.toString(),
                  "error",
                  "There is no study to solve. Add one, as in `study Best of Pump { minimize average cost }`.",
                  "no-study"));
      return Exit.BAD_INPUT;
    }
    boolean delivered = deliver(render(model, results, file));
    boolean stored = !write || store(file, model, complete);
    return delivered && stored && complete.size() == results.size() ? Exit.OK : Exit.BAD_INPUT;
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

  private String render(PatinaModel model, List<StudyResult> results, ModelFile file) {
    return switch (format) {
      case TEXT -> TextReport.of(model.title(), results);
      case JSON -> JsonReport.of(model.title(), results, new Lines(file.text()));
      case CSV -> CsvReport.of(results);
    };
  }

  private boolean deliver(String report) {
    if (output != null) {
      return OutputFile.write(output, report, console);
    }
    console.out().print(report);
    console.out().flush();
    return true;
  }

  /** A study with an error keeps whatever was stored for it before. */
  private boolean store(ModelFile file, PatinaModel model, List<StudyResult> complete) {
    try {
      boolean changed = file.write(model.annotated(complete));
      console.say(path + (changed ? ": stored the solved policies" : ": nothing new to store"));
      return true;
    } catch (FileException e) {
      console.report(path, e);
      return false;
    }
  }

  private ParameterException wrong(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
