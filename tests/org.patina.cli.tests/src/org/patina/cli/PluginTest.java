package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PluginTest {
  private static final Path EXAMPLE = Run.ROOT.resolve("examples/midlife-check");

  @TempDir static Path plugins;
  @TempDir Path folder;

  private static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.walk(EXAMPLE.resolve("src"))) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  @BeforeAll
  static void buildTheExample() throws IOException {
    Path services = EXAMPLE.resolve("META-INF/services/org.patina.engine.strategy.Strategy");
    PluginJar.build(plugins.resolve("midlife.jar"), sources(), Files.readString(services));
  }

  private Path pumpWith(String line) throws IOException {
    String model = Files.readString(Run.example("pump")).replace("strategy run_to_failure", line);
    return Files.writeString(folder.resolve("m.patina"), model);
  }

  @Test
  void theExampleUsesOnlyTheExportedApi() throws IOException {
    String manifest =
        Files.readString(Run.ROOT.resolve("bundles/org.patina.engine/META-INF/MANIFEST.MF"));
    List<String> exported =
        List.of(manifest.split("Export-Package:")[1].replaceAll("\\s", "").split(","));
    for (Path source : sources()) {
      Pattern.compile("import (org\\.patina[\\w.]+)\\.\\w+;")
          .matcher(Files.readString(source))
          .results()
          .forEach(used -> assertThat(exported).contains(used.group(1)));
    }
  }

  @Test
  void itIsListedAndValidatedLikeABuiltInOne() throws IOException {
    assertThat(Run.of("solve", "--help", "--plugins", plugins).out())
        .contains("midlife_check", "How many ages");
    assertThat(Run.of("check", pumpWith("strategy midlife_check")).out())
        .contains("[unknown-strategy]");
    assertThat(
            Run.of("check", pumpWith("strategy midlife_check(age = 9)"), "--plugins", plugins)
                .out())
        .contains("Did you mean `ages`?");
    assertThat(
            Run.of("check", pumpWith("strategy midlife_check(ages = 1)"), "--plugins", plugins)
                .out())
        .contains("[option-out-of-bounds]");
  }

  @Test
  void itIsSolvedAndWrittenBackFromTheUsualFolder() throws IOException {
    Path model = pumpWith("strategy midlife_check(ages = 12)");
    System.setProperty("patina.plugins", plugins.toString());
    double value;
    try {
      value =
          Run.of("solve", model, "--write", "--format", "json")
              .result(0, "midlife_check")
              .get("value")
              .getAsDouble();
      assertThat(Run.of("check", model).out()).isEmpty();
    } finally {
      System.clearProperty("patina.plugins");
    }
    // One look is worth less than as many as one likes, and more than a look that changes nothing.
    assertThat(value).isBetween(32.27724716, 53.80632379);
    String own =
        Files.readString(model)
            .replaceAll("(?m)^ *(@solved\\(strategy = |strategy )midlife.*\n", "");
    Run again = Run.of("solve", Files.writeString(model, own), "--format", "json");
    assertThat(again.result(0, "MidlifeCheck").get("value").getAsDouble())
        .isCloseTo(value, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "throw new IllegalStateException(\"out of ideas\");",
        "throw new NoSuchMethodError();",
        "return solve(q, o);",
        "return null;",
        "return new Proposal(Policy.of(List.of()), List.of(), true);",
        "return new Proposal(Policy.of(List.of(new Decision.Inspect(null, Double.NaN))), List.of(), true);"
      })
  void oneThatFailsIsNamedAndTheOthersStillAnswer(String body) throws IOException {
    Path jar = PluginJar.scripted(folder, "shaky", body);
    Run run = Run.of("solve", pumpWith("strategy shaky"), "--plugins", jar);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err())
        .contains("The plug-in `shaky` failed", "[plugin-failed]")
        .doesNotContain("\tat ");
    assertThat(run.out()).contains("Recommended: sequential_inspection");
  }

  @ParameterizedTest
  @CsvSource({"run_to_failure, already named", "My Way, in lower case"})
  void oneWithABadNameIsLeftOut(String name, String why) throws IOException {
    Run run =
        Run.of(
            "solve",
            Run.example("bearing"),
            "--plugins",
            PluginJar.scripted(folder, name, "return null;"));
    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("scripted.jar: warning:", why, "[plugin-rejected]");
  }

  @Test
  void aDamagedOrMissingJarIsReported() throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.jar"), "not a jar");
    assertThat(Run.of("check", Run.example("pump"), "--plugins", broken).err())
        .contains("cannot be read as a jar");
    Path hollow = PluginJar.build(folder.resolve("hollow.jar"), sources(), "org.example.Missing");
    assertThat(Run.of("check", Run.example("pump"), "--plugins", hollow).err())
        .contains("org.example.Missing");
    assertThat(Run.of("check", Run.example("pump"), "--plugins", folder.resolve("none")).exit())
        .isEqualTo(2);
  }
}
