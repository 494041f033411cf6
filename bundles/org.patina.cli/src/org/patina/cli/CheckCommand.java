package org.patina.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.file.ModelFile;
import org.patina.study.PatinaModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code patina check}. The problems are its result, so they go to standard output. */
@Command(name = "check", description = "List the problems in models, without solving them.")
final class CheckCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .patina file.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--strict", description = "Exit with 1 for warnings too, such as a stale policy.")
  private boolean strict;

  @Mixin private Settings settings;

  @Mixin private PluginOptions plugins;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Strategies strategies = plugins.strategies(console);
    return paths.stream().mapToInt(path -> check(path, strategies)).max().orElse(Exit.OK);
  }

  private int check(Path path, Strategies strategies) {
    Optional<ModelFile> file = console.read(path);
    if (file.isEmpty()) {
      return Exit.BAD_INPUT;
    }
    Document document = Language.parse(file.get().text());
    PatinaModel model = PatinaModel.of(document, strategies, settings.valuesFor(document));
    Console.list(console.out(), file.get(), model.problems());
    if (model.problems().isEmpty()) {
      console.say(path + ": no problems");
    }
    boolean failed = strict ? !model.problems().isEmpty() : model.hasErrors();
    return failed ? Exit.BAD_INPUT : Exit.OK;
  }
}
