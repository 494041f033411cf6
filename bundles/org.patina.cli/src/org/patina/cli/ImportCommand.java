package org.patina.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.exchange.FirstModel;
import org.patina.exchange.ImportOptions;
import org.patina.exchange.XmiReader;
import org.patina.lang.Language;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.lang.value.ColumnRole;
import org.patina.report.ProblemText;
import org.patina.study.PatinaModel;
import org.patina.study.templates.NewFile;
import org.patina.study.templates.NewModel;
import org.patina.study.templates.Template;
import org.patina.table.Conventions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code patina import}. */
@Command(
    name = "import",
    sortOptions = false,
    description =
        "Make a first model from a matrix, from records or from XMI. It never overwrites a file.")
final class ImportCommand implements Callable<Integer> {
  private final Console console;

  @Spec private CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "A table in CSV or xlsx, or an XMI file.")
  private Path path;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The model to write, in place of standard output. .patina is added if missing.")
  private @Nullable Path output;

  @Option(
      names = "--as",
      paramLabel = "CONTENT",
      description =
          "What the table holds: a matrix of rates, probabilities, percentages or counts, or records of states, wear or lifetimes.")
  private ImportOptions.@Nullable Content content;

  @Option(names = "--title", paramLabel = "TEXT", description = "By default, the table's name.")
  private @Nullable String title;

  @Option(
      names = "--time-unit",
      paramLabel = "WORD",
      description = "By default, what the table says, or else year.")
  private @Nullable String timeUnit;

  @Option(
      names = "--states",
      split = ",",
      paramLabel = "STATE",
      description = "All states, from new to most worn.")
  private List<String> states = new ArrayList<>();

  @Option(
      names = "--failed",
      split = ",",
      paramLabel = "STATE",
      description = "The failed states. By default, those that are never left.")
  private List<String> failed = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "SIDE",
      description = "Where a matrix has the state that is left: rows or columns.")
  private ImportOptions.@Nullable Origin origin;

  @Option(
      names = "--step",
      paramLabel = "NUMBER",
      description = "How many time units a matrix of probabilities covers. By default, 1.")
  private @Nullable Double step;

  @Option(
      names = "--column",
      paramLabel = "ROLE=HEADING",
      description =
          "The column of the records for asset, age, date, installed, condition, failed, entry or last_working.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--missing",
      paramLabel = "CELL",
      description = "A cell that stands for no value. May be repeated.")
  private List<String> missing = new ArrayList<>();

  @Option(
      names = "--cuts",
      split = ",",
      paramLabel = "NUMBER",
      description = "Cut a numeric index into states at these values.")
  private List<Double> cuts = new ArrayList<>();

  @Option(
      names = "--fails-at",
      paramLabel = "NUMBER",
      description = "The measure of wear at which the asset fails.")
  private @Nullable Double failsAt;

  @Option(
      names = "--split-at-repairs",
      description = "Take each improvement as a repair, and start a new history there.")
  private boolean splitAtRepairs;

  @Mixin private TableOptions tableOptions;

  @Mixin private PluginOptions plugins;

  ImportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Optional<Path> target = Optional.ofNullable(output).map(this::named);
    ImportOptions options = options();
    if (target.isPresent() && Files.exists(target.get(), LinkOption.NOFOLLOW_LINKS)) {
      return fail(
          target.get(),
          "It exists already, and is left as it is. Choose another name.",
          "file-exists");
    }
    String text;
    try {
      text = XmiReader.suits(path) ? fromXmi() : fromTable(target, options);
    } catch (Refusal refusal) {
      return fail(path, refusal.reason(), "no-import");
    }
    if (target.isEmpty()) {
      console.out().print(text);
      console.out().flush();
    } else {
      Optional<String> fault = NewFile.write(target.get(), text);
      if (fault.isPresent()) {
        return fail(target.get(), fault.get(), "file-unwritable");
      }
      console.say(target.get() + ": written");
    }
    return check(text, target.map(Path::toString).orElse("(output)"));
  }

  private String fromXmi() {
    command.commandLine().getParseResult().matchedOptions().stream()
        .map(option -> option.longestName())
        .filter(name -> !name.equals("--output") && !name.equals("--plugins"))
        .findFirst()
        .ifPresent(
            name -> {
              throw wrong(name + " has no meaning for XMI. Leave it out.");
            });
    return XmiReader.text(path);
  }

  private String fromTable(Optional<Path> target, ImportOptions options) {
    FirstModel first;
    try (ProgressLine progress = ProgressLine.on(console)) {
      progress.show("reading " + path);
      first = FirstModel.of(path, target.map(Path::getParent).orElse(Path.of("")), options);
    }
    first.notes().forEach(note -> console.say(path + ": note: " + note));
    return first.text();
  }

  /** XMI can hold a model with mistakes, which are easiest to mend in the text. */
  private int check(String text, String name) {
    PatinaModel model = PatinaModel.of(Language.parse(text), plugins.strategies(console), Map.of());
    var lines = new Lines(text);
    model.problems().stream()
        .sorted(Comparator.comparing(Problem::severity))
        .limit(20)
        .forEach(problem -> console.err().print(ProblemText.of(name, lines, problem)));
    return model.hasErrors() ? Exit.BAD_INPUT : Exit.OK;
  }

  private Path named(Path given) {
    String name = Objects.toString(given.getFileName(), "").replaceFirst("\\.patina$", "");
    if (name.isEmpty() || Files.isDirectory(given)) {
      throw wrong("-o " + given + " names no new file. Give a name, such as pump.patina.");
    }
    return given.resolveSibling(name + ".patina");
  }

  private ImportOptions options() {
    new NewModel(
            Template.EMPTY,
            Objects.requireNonNullElse(title, ""),
            Objects.requireNonNullElse(timeUnit, "year"),
            "")
        .fault()
        .ifPresent(
            fault -> {
              throw wrong(fault);
            });
    if (Stream.concat(cuts.stream(), Stream.of(step, failsAt))
            .anyMatch(it -> it != null && !Double.isFinite(it))
        || (step != null && step <= 0)) {
      throw wrong("--step needs a number above 0, and --cuts and --fails-at need finite numbers.");
    }
    return new ImportOptions(
        content,
        origin,
        title,
        timeUnit,
        step,
        states.stream().map(String::strip).toList(),
        failed.stream().map(String::strip).toList(),
        roles(),
        missing,
        cuts,
        failsAt,
        splitAtRepairs,
        tableOptions.conventions(Conventions.Advice.EDIT_THE_TABLE));
  }

  private Map<ColumnRole, String> roles() {
    Map<ColumnRole, String> roles = new EnumMap<>(ColumnRole.class);
    for (String given : columns) {
      String[] parts = given.split("=", 2);
      Optional<ColumnRole> role = ColumnRole.named(parts[0].strip());
      if (role.isEmpty() || parts.length < 2 || parts[1].isBlank()) {
        String known =
            Stream.of(ColumnRole.values()).map(ColumnRole::word).collect(Collectors.joining(", "));
        throw wrong(
            "--column "
                + given
                + " needs a role and a heading, as in --column age=Years. The roles are "
                + known
                + ".");
      }
      if (roles.put(role.get(), parts[1].strip()) != null) {
        throw wrong("--column gives " + role.get().word() + " twice. Keep one.");
      }
    }
    if (roles.containsKey(ColumnRole.AGE)
        && (roles.containsKey(ColumnRole.DATE) || roles.containsKey(ColumnRole.INSTALLED))) {
      throw wrong("--column takes either age, or date with installed. Keep one.");
    }
    return roles;
  }

  private int fail(Path file, String message, String code) {
    console.error(file, message, code);
    return Exit.BAD_INPUT;
  }

  private ParameterException wrong(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
