package org.patina.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.study.templates.NewFile;
import org.patina.study.templates.NewModel;
import org.patina.study.templates.Template;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code patina new}. */
@Command(name = "new", description = "Start a model from a template. It never overwrites a file.")
final class NewCommand implements Callable<Integer> {
  private static final String EXTENSION = ".patina";

  private final Console console;

  @Parameters(paramLabel = "FILE", description = "The file to write. .patina is added if missing.")
  private Path path;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description =
          "How the component wears out: states (the default), wear, lifetime, signals (imperfect"
              + " inspections), or empty for none.")
  private String kind = Template.STATES.key();

  @Option(names = "--title", paramLabel = "TEXT", description = "By default, the file's name.")
  private @Nullable String title;

  @Option(
      names = "--time-unit",
      paramLabel = "WORD",
      description = "hour, day (the default), week, month, year, or a word of your own.")
  private String timeUnit = NewModel.USUAL_TIME_UNIT;

  @Option(names = "--currency", paramLabel = "TEXT", description = "By default, EUR.")
  private String currency = NewModel.USUAL_CURRENCY;

  NewCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Optional<Template> template =
        Stream.of(Template.values()).filter(it -> it.key().equalsIgnoreCase(kind)).findFirst();
    if (template.isEmpty()) {
      console.say(
          "patina: there is no kind '"
              + kind
              + "'. Choose from "
              + Stream.of(Template.values()).map(Template::key).collect(Collectors.joining(", "))
              + ".");
      return Exit.WRONG_CALL;
    }
    String name = Objects.toString(path.getFileName(), "").replaceFirst("\\.patina$", "");
    if (name.isEmpty() || Files.isDirectory(path)) {
      console.say("patina: '" + path + "' names no new file. Give a name, such as pump.patina.");
      return Exit.WRONG_CALL;
    }
    var model =
        new NewModel(template.get(), Objects.requireNonNullElse(title, name), timeUnit, currency);
    if (model.fault().isPresent()) {
      console.say("patina: " + model.fault().orElseThrow());
      return Exit.WRONG_CALL;
    }
    Path file = path.resolveSibling(name + EXTENSION);
    Optional<String> fault = NewFile.write(file, model.text());
    console.say(file + ": " + fault.map(it -> "error: " + it).orElse("written"));
    return fault.isPresent() ? Exit.BAD_INPUT : Exit.OK;
  }
}
