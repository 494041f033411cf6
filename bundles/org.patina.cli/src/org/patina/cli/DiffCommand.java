package org.patina.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.file.ModelFile;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.report.DiffJson;
import org.patina.report.DiffReport;
import org.patina.report.DiffReport.Source;
import org.patina.report.ProblemText;
import org.patina.study.Diff;
import org.patina.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code patina diff}. */
@Command(
    name = "diff",
    customSynopsis = "patina diff [OPTION]... OLD NEW",
    description = "Say what has changed in meaning, and what that does to each study.")
final class DiffCommand implements Callable<Integer> {
  /** Git's name for the missing side, on every system. */
  private static final String NOTHING = "/dev/null";

  private static final int MOST_PROBLEMS = 100;

  enum Format {
    TEXT,
    MARKDOWN,
    JSON
  }

  /** A version's file, and the name under which the user knows it. */
  private record Side(String file, String name) {}

  private final Console console;

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "OLD NEW",
      hideParamSyntax = true,
      arity = "1..*",
      description = "Two versions of a .patina file. Either may be empty, /dev/null or a pipe.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--no-solve",
      description = "List the changes and the studies that they affect, and solve nothing.")
  private boolean noSolve;

  @Option(names = "--study", paramLabel = "NAME", description = "Only this study's results.")
  private List<String> wanted = new ArrayList<>();

  @Mixin private Settings settings;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), markdown or json.")
  private Format format = Format.TEXT;

  @Mixin private OutputOption output;

  @Option(names = "--exit-code", description = "Exit with 1 if the versions differ.")
  private boolean exitCode;

  @Option(
      names = "--label",
      paramLabel = "NAME",
      description = "Show this name in place of both files' own.")
  private @Nullable String label;

  @Option(
      names = "--git",
      description =
          "Take the arguments that git gives an external diff, and exit with 0 even if a version has errors.")
  private boolean git;

  @Mixin private PluginOptions plugins;

  DiffCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (git && files.size() == 1) {
      console.say(files.get(0) + ": not merged yet, so there are no two versions to compare");
      return Exit.OK;
    }
    List<Side> sides = sides();
    Path target = output.file();
    for (Side side : sides) {
      if (target != null && OutputFile.wouldReplaceModel(target, path(side))) {
        throw wrong("-o " + target + " would put results in place of a model. Name another file.");
      }
    }
    Strategies strategies = plugins.strategies(console);
    Map<String, Double> set = settings.values();
    Optional<String> oldText = read(sides.get(0));
    Optional<String> newText = read(sides.get(1));
    if (oldText.isEmpty() || newText.isEmpty()) {
      return git ? Exit.OK : Exit.BAD_INPUT;
    }
    List<Document> documents =
        List.of(Language.parse(oldText.get()), Language.parse(newText.get()));
    requireKnown("--set", "parameter", set.keySet(), documents, Model::getParameters);
    requireKnown("--study", "study", wanted, documents, Model::getStudies);
    Diff diff;
    try (ProgressLine progress = ProgressLine.on(console)) {
      diff =
          Diff.of(
              documents.get(0),
              documents.get(1),
              new Diff.Request(
                  strategies, set, it -> wanted.isEmpty() || wanted.contains(it), !noSolve),
              progress::show);
    }
    var old = new Source(sides.get(0).name, new Lines(oldText.get()));
    var current = new Source(sides.get(1).name, new Lines(newText.get()));
    // Git's pager would mix them into the report, which has them too.
    if (!git) {
      listErrors(
          old, "old", diff.before(), diff.studies().stream().flatMap(it -> it.before().stream()));
      listErrors(
          current, "new", diff.after(), diff.studies().stream().flatMap(it -> it.after().stream()));
    }
    boolean delivered =
        deliver(
            switch (format) {
              case TEXT -> DiffReport.text(diff, old, current);
              case MARKDOWN -> DiffReport.markdown(diff, old, current);
              case JSON -> DiffJson.of(diff, old, current);
            });
    boolean failed = !delivered || (diff.hasErrors() && !git) || (exitCode && diff.differs());
    return failed ? Exit.BAD_INPUT : Exit.OK;
  }

  /** Git gives the path, then file, hash and mode of each side, and two more for a renamed file. */
  private List<Side> sides() {
    if (git && (exitCode || output.file() != null)) {
      throw wrong(
          "--git runs once for each file, and git stops at a failure. Leave out -o and --exit-code.");
    } else if (git && files.size() >= 7 && files.size() <= 9) {
      return List.of(
          side(files.get(1), files.get(0)),
          side(files.get(4), files.get(files.size() > 7 ? 7 : 0)));
    } else if (git) {
      throw wrong(
          "--git takes the 7 to 9 arguments of git's external diff. For two files, leave it out.");
    } else if (files.size() != 2) {
      throw wrong("diff takes two files, the old and the new, but got " + files.size() + ".");
    }
    return files.stream().map(file -> side(file, file)).toList();
  }

  private Side side(String file, String name) {
    return new Side(file, Objects.requireNonNullElse(label, name));
  }

  private Path path(Side side) {
    try {
      return Path.of(side.file);
    } catch (InvalidPathException e) {
      throw wrong(side.file + " is not a file's name: " + e.getReason() + ".");
    }
  }

  private Optional<String> read(Side side) {
    return side.file.equals(NOTHING)
        ? Optional.of("")
        : console.read(path(side)).map(ModelFile::text);
  }

  /** One version that has the name is enough, and one that cannot be read may have it. */
  private void requireKnown(
      String option,
      String kind,
      Collection<String> names,
      List<Document> documents,
      java.util.function.Function<Model, List<? extends Named>> parts) {
    List<Model> models = documents.stream().flatMap(it -> it.model().stream()).toList();
    List<String> known =
        models.stream()
            .flatMap(it -> parts.apply(it).stream())
            .map(Named::getName)
            .distinct()
            .toList();
    for (String name : names) {
      if (models.size() == documents.size() && !known.contains(name)) {
        throw wrong(option + ": " + Unknown.message(kind, name, known));
      }
    }
  }

  private void listErrors(
      Source source, String version, Diff.Side side, Stream<StudyResult> solved) {
    String name = source.name() + (label == null ? "" : " (" + version + ")");
    Stream.concat(side.errors().stream(), solved.flatMap(it -> it.problems().stream()))
        .filter(Problem::isError)
        .distinct()
        .limit(MOST_PROBLEMS)
        .forEach(error -> console.err().print(ProblemText.of(name, source.lines(), error)));
    console.err().flush();
  }

  private boolean deliver(String report) {
    // Git prints one file's report straight after another's.
    return output.deliver(git ? report + "\n" : report, console);
  }

  private ParameterException wrong(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
