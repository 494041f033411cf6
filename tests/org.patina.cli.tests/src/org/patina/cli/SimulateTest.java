package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code patina simulate}, as a user calls it. */
class SimulateTest {
  private static Run today(Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of("simulate", Run.example("pump"), "--policy", "Today"), Stream.of(more))
            .toArray());
  }

  @Test
  void jsonHasTheShapeOfSolveWithAnInterval() {
    Run run = today("--format", "json", "--precision", "2%");
    assertThat(run.exit()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.study(0).getAsJsonArray("results")).hasSize(1);
    JsonObject result = run.result(0, "Today");
    double value = result.get("value").getAsDouble();
    assertThat(result.get("solved").getAsDouble())
        .isBetween(result.get("low").getAsDouble(), result.get("high").getAsDouble());
    assertThat(result.get("high").getAsDouble()).isBetween(value, 1.02 * value);
    assertThat(result.get("agrees").getAsBoolean()).isTrue();
    assertThat(result.getAsJsonObject("indicators").get("average_cost").getAsDouble())
        .isEqualTo(value);
    assertThat(result.getAsJsonObject("intervals").keySet())
        .isEqualTo(result.getAsJsonObject("indicators").keySet());
    assertThat(result.getAsJsonObject("cycle_cost").keySet()).containsExactly("p5", "p50", "p95");
  }

  @Test
  void textShowsSimulatedBesideSolvedAndFollowsTheSeed() {
    String out = today("--seed", 3).out();
    assertThat(out).contains("Today, seed 3", "Solved: 45.96 EUR per day", "They agree.", "95th");
    assertThat(today("--seed", 3).out()).isEqualTo(out);
    assertThat(today("--seed", 4).out().replace("seed 4", "seed 3")).isNotEqualTo(out);
  }

  @Test
  void csvGoesToAFileWithARowForEachResult(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("out.csv");
    assertThat(today("--format", "csv", "-o", file).out()).isEmpty();
    List<String> lines = Files.readAllLines(file);
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0)).startsWith("study,name,objective,value,low,high,solved,agrees");
    assertThat(lines.get(1).split(",", -1)).hasSameSizeAs(lines.get(0).split(",", -1));
  }

  @Test
  void aTraceComesInEveryFormat() {
    assertThat(today("--trace").out()).contains("True condition", "Overhaul is done");
    assertThat(today("--trace", "--format", "csv").out())
        .startsWith("study,name,time,age,event,condition,cost\nCompare,Today,0,0,starts,New,0\n");
    assertThat(today("--trace", "--format", "json").result(0, "Today").getAsJsonArray("trace"))
        .hasSizeGreaterThan(6);
  }

  @Test
  void aBudgetThatRunsOutIsSaid() {
    Run run = today("--precision", "0.01%", "--budget", 100_000, "--format", "json");
    assertThat(run.exit()).isZero();
    assertThat(run.result(0, "Today").get("precise").getAsBoolean()).isFalse();
    assertThat(run.out()).contains("short of the 0.01% asked for");
  }

  @ParameterizedTest
  @CsvSource({
    "--precision, 0.01, as in 0.5%",
    "--precision, 0%, above 0%",
    "--precision, 100%, below 100%",
    "--budget, 0, above 0",
    "--seed, x, --seed",
    "--policy, Toady, Did you mean `Today`?"
  })
  void aWrongCallSaysWhatIsWanted(String option, String value, String message) {
    Run run = today(option, value);
    assertThat(run.exit()).isEqualTo(Exit.WRONG_CALL);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void theHelpShowsItsPercentSigns() {
    assertThat(Run.of("simulate", "--help").out()).contains("99%").doesNotContain("%%");
  }
}
