package org.patina.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.patina.engine.solving.Strategies;
import org.patina.report.ProblemText;
import org.patina.study.Plugins;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The {@code --plugins} option, and the folders that are searched without it. */
final class PluginOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = {"--plugins", "--plugin"},
      paramLabel = "PATH",
      description = "Load strategies from this jar, or from the jars in this folder.")
  private List<Path> named = new ArrayList<>();

  /** The built-in strategies and those of every sound plug-in. The others get a warning. */
  Strategies strategies(Console console) {
    for (Path path : named) {
      if (!Files.exists(path)) {
        throw new ParameterException(
            command.commandLine(), "--plugins: there is no file or folder " + path + ".");
      }
    }
    return Plugins.load(
        Strategies.installed(),
        Stream.concat(named.stream(), Plugins.usualPlaces().stream()).toList(),
        (jar, why) ->
            console
                .err()
                .print(ProblemText.heading(jar.toString(), "warning", why, "plugin-rejected")));
  }
}
