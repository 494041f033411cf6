package org.patina.packages;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.patina.cli.Main;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Writes the completions and the man page from the commands' own declarations. */
public final class Help {
  private Help() {}

  /** Takes the folder to write to, the version and the date. */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    Path folder = Path.of(arguments[0]);
    CommandSpec patina = commandLine().getCommandSpec();
    Path completions = Files.createDirectories(folder.resolve("completions"));
    Files.writeString(completions.resolve("patina.bash"), Completions.bash(patina));
    Files.writeString(completions.resolve("_patina"), Completions.zsh(patina));
    Files.writeString(completions.resolve("patina.fish"), Completions.fish(patina));
    Files.writeString(
        Files.createDirectories(folder.resolve("man")).resolve("patina.1"),
        ManPage.of(patina, arguments[1], arguments[2]));
  }

  static List<CommandSpec> commands(CommandSpec patina) {
    return patina.subcommands().values().stream()
        .map(CommandLine::getCommandSpec)
        .filter(command -> !command.usageMessage().hidden())
        .distinct()
        .toList();
  }

  /** A description as --help prints it, on one line. */
  static String line(String... description) {
    return String.join(" ", description).replaceAll("\\s+", " ").strip();
  }

  /** The commands are no API, so they are reached by reflection. */
  private static CommandLine commandLine() throws ReflectiveOperationException {
    Class<?> console = Class.forName("org.patina.cli.Console");
    Constructor<?> open = console.getDeclaredConstructor(PrintWriter.class, PrintWriter.class);
    open.setAccessible(true);
    Method all = Main.class.getDeclaredMethod("commandLine", console);
    all.setAccessible(true);
    var nowhere = new PrintWriter(Writer.nullWriter());
    return (CommandLine) all.invoke(null, open.newInstance(nowhere, nowhere));
  }
}
