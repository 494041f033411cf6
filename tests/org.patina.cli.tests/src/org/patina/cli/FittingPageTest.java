package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the page on fitting, with its example of simulated records. */
class FittingPageTest {
  private static final Path MODEL = Run.example("from-records/fans");

  @TempDir Path folder;

  @Test
  void theIntervalsCoverTheTrueValues() {
    Run run = Run.of("fit", MODEL, "--format", "json");
    Map.of("onset", 0.25, "worsening", 0.40, "sudden", 0.03, "collapse", 0.60)
        .forEach(
            (name, truth) -> {
              JsonObject found = FitCommandTest.parameter(run, 0, name);
              assertThat(truth)
                  .as(name)
                  .isBetween(found.get("low").getAsDouble(), found.get("high").getAsDouble());
            });
    assertThat(FitCommandTest.fit(run, 0).get("agreement").getAsString()).isEqualTo("agrees");
  }

  @Test
  void everyCommandPrintsWhatThePageShows() throws IOException {
    for (String name : List.of("fans.patina", "inspections.csv")) {
      Files.copy(MODEL.resolveSibling(name), folder.resolve(name));
    }
    assertThat(Files.readString(MODEL)).contains(blocks("patina"));
    List<String> sessions = blocks("console");
    assertThat(sessions).hasSizeGreaterThan(3);
    for (String session : sessions) {
      String[] parts = session.split("\n", 2);
      Run run =
          Run.of(
              Stream.of(parts[0].split(" "))
                  .skip(2)
                  .map(it -> it.contains(".") ? folder.resolve(it) : it)
                  .toArray());
      assertThat(run.exit()).as("%s: %s", parts[0], run.err()).isZero();
      assertThat(
              (run.out() + run.err()).replace(folder + folder.getFileSystem().getSeparator(), ""))
          .as(parts[0])
          .matches(TutorialTest.pattern(parts[1]));
    }
    assertThat(Files.readString(folder.resolve("fans.patina")))
        .contains("param onset = 0.2194 in [0.177, 0.2719]\n");
    assertThat(Files.readString(folder.resolve("fans.html")))
        .contains("The model holds these estimates", "Found next after Worn")
        .doesNotContain("has warnings on the inputs");
  }

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Run.ROOT.resolve("docs/fitting.md")))
        .results()
        .map(it -> it.group(1))
        .toList();
  }
}
