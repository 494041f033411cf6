package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exit codes and messages. */
class CallsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solv PUMP | solve",
        "solve | FILE",
        "solve PUMP --format xml | --format",
        "solve PUMP --study Compar | Did you mean `Compare`?",
        "solve PUMP --set breakdwn=1 | Did you mean `breakdown`?",
        "solve PUMP --set breakdown=0,5 | decimal point",
        "solve PUMP --set breakdown=NaN | plain number",
        "solve PUMP --set breakdown=1e999 | plain number",
        "solve PUMP --set breakdown | a name and a value",
        "solve PUMP --set breakdown=1 --set breakdown=2 | twice",
        "solve PUMP -o PUMP | in place of a model",
      })
  void aWrongCallExitsWith2AndSaysWhy(String call, String message) {
    Run run =
        Run.of(
            Stream.of(call.split(" "))
                .map(it -> it.equals("PUMP") ? Run.example("pump") : it)
                .toArray());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message, "--help").doesNotContain("Exception");
  }

  @Test
  void noCommandIsAWrongCall() {
    Run run = Run.of();
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("solve");
  }

  @Test
  void helpListsCommandsAndStrategies() {
    assertThat(Run.of("--help").out()).contains("check", "format", "solve", "Exit codes");
    assertThat(Run.of("solve", "--help").out())
        .contains("--write", "sequential_inspection", "multiple_of");
    assertThat(Run.of("--version").out()).startsWith("patina ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "format", "solve"})
  void aMissingFileExitsWith1(String command) {
    Run run = Run.of(command, folder.resolve("none.patina"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("none.patina: error:", "[file-missing]");
  }

  @Test
  void checkPointsAtTheWordInEveryFile() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.patina"), "param a = 1\n\tparam 磨耗 = 2 * b\n");
    Run run = Run.of("check", bad, Run.example("pump"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .startsWith(bad + ":2:17: error: ")
        .endsWith("[unknown-name]\n  2 |   param 磨耗 = 2 * b\n    |" + " ".repeat(20) + "^\n");
    assertThat(run.err()).contains("pump.patina: no problems");
  }

  @Test
  void aSetValueIsCheckedLikeTheFilesOwn() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.patina"),
            Files.readString(Run.example("pump")).replace("rate 0.03", "rate check_cost / 2000"));
    Run run = Run.of("solve", model, "--set", "check_cost=-60");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("[negative-value]");
  }

  @Test
  void aStrategyThatDoesNotApplyCostsOnlyItself() throws IOException {
    String model =
        Files.readString(Run.example("bearing"))
            .replace(
                "average cost",
                "average cost strategy continuous_monitoring strategy run_to_failure");
    Run run = Run.of("solve", Files.writeString(folder.resolve("m.patina"), model));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("`continuous_monitoring` does not apply", "[not-applicable]");
    assertThat(run.out()).contains("run_to_failure");
  }

  @Test
  void aModelWithNoStudySaysHowToAddOne() throws IOException {
    Run run = Run.of("solve", Files.writeString(folder.resolve("m.patina"), ""));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("[no-study]");
  }

  @Test
  void studyPicksOne() {
    Run run =
        Run.of("solve", Run.example("carbonation"), "--study", "Undiscounted", "--format", "json");
    assertThat(run.json().getAsJsonArray("studies")).hasSize(1);
    assertThat(run.study(0).get("name").getAsString()).isEqualTo("Undiscounted");
  }
}
