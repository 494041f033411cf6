package org.patina.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The help for {@code patina ide}. The workbench is not in this jar: the launcher starts it. */
@Command(
    name = "ide",
    description = "Open the workbench, to draw, edit and solve models. It needs a display.")
final class IdeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE|FOLDER", description = "A model to open, or a folder of models.")
  private List<String> paths = new ArrayList<>();

  IdeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.say(
        paths.stream().anyMatch(path -> path.startsWith("-"))
            ? "patina: write ./ before a name that starts with a dash."
            : "patina: this jar does not hold the workbench. Start it with the script 'patina"
                + " ide', or with patina-ide in the workbench's own folder.");
    return Exit.WRONG_CALL;
  }
}
