package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the tutorial as a reader would: saves its models, applies its edits, runs its commands.
 */
class TutorialTest {
  private static final Pattern BLOCK = Pattern.compile("```(\\w+)\n(.*?)```", Pattern.DOTALL);
  private static final String FILE = "drive.patina";

  @TempDir Path folder;

  @Test
  void everyCommandPrintsWhatThePageShows() throws IOException {
    Path model = folder.resolve(FILE);
    Matcher block = BLOCK.matcher(Files.readString(Run.ROOT.resolve("docs/tutorial.md")));
    int commands = 0;
    while (block.find()) {
      String body = block.group(2);
      switch (block.group(1)) {
        case "patina" -> Files.writeString(model, body);
        case "diff" -> apply(body, model);
        default -> {
          for (String session : body.substring(2).split("(?m)^\\$ ")) {
            String[] parts = session.split("\n", 2);
            assertThat(output(parts[0], model)).as(parts[0]).matches(pattern(parts[1]));
            commands++;
          }
        }
      }
    }
    assertThat(commands).isEqualTo(7);
  }

  private static void apply(String diff, Path model) throws IOException {
    String before = side(diff, "+");
    assertThat(Files.readString(model)).containsOnlyOnce(before);
    Files.writeString(model, Files.readString(model).replace(before, side(diff, "-")));
  }

  private static String side(String diff, String without) {
    return diff.lines()
        .filter(line -> !line.startsWith(without))
        .map(line -> line.substring(1) + "\n")
        .collect(Collectors.joining());
  }

  private static String output(String command, Path model) throws IOException {
    if (command.equals("cat " + FILE)) {
      return Files.readString(model);
    }
    Run run =
        Run.of(
            Stream.of(command.split(" "))
                .skip(1)
                .map(it -> it.equals(FILE) ? model : it)
                .toArray());
    return (run.out() + run.err()).replace(model.toString(), FILE);
  }

  /** A line of three dots stands for any number of lines. */
  static String pattern(String shown) {
    return shown
        .lines()
        .map(line -> line.equals("...") ? "(?:.*\n)*" : Pattern.quote(line + "\n"))
        .collect(Collectors.joining());
  }
}
