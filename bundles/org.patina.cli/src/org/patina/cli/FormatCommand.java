package org.patina.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.file.FileException;
import org.patina.lang.file.ModelFile;
import org.patina.lang.format.Formatter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code patina format}. */
@Command(name = "format", description = "Lay models out in the standard way, keeping comments.")
final class FormatCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .patina file.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--check",
      description =
          "Change nothing: name the files that would change, and exit 1 if there are any.")
  private boolean checkOnly;

  FormatCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return paths.stream()
        .mapToInt(path -> console.read(path).map(this::format).orElse(Exit.BAD_INPUT))
        .max()
        .orElse(Exit.OK);
  }

  private int format(ModelFile file) {
    Document document = Language.parse(file.text());
    Console.list(console.err(), file, document.syntaxProblems());
    if (document.model().isEmpty()) {
      console.say(file.path() + ": left as it is, because of the syntax errors");
      return Exit.BAD_INPUT;
    }
    String formatted = Formatter.format(document);
    if (formatted.equals(file.text())) {
      return Exit.OK;
    }
    if (checkOnly) {
      console.out().print(file.path() + ": not formatted\n");
      return Exit.BAD_INPUT;
    }
    try {
      file.write(formatted);
      console.say(file.path() + ": formatted");
      return Exit.OK;
    } catch (FileException e) {
      console.report(file.path(), e);
      return Exit.BAD_INPUT;
    }
  }
}
