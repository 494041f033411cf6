package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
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

class SweepCommandTest {
  /** Monitoring costs 10.5 a year, and waiting for failure (100 + damage) / 12. */
  private static final String MODEL =
      """
      time unit year
      currency "=EUR"
      param damage = 50 in [0, 80]
      param onset = 10%
      component Unit {
        state Good
        state Worn
        failed state Broken
        Good -> Worn rate onset
        Worn -> Broken rate 0.5
        monitoring cost 0.5
        failure { cost damage }
        replace Swap { cost 100 }
      }
      study Plan of Unit {
        minimize average cost
        strategy run_to_failure
        strategy continuous_monitoring
      }
      """;

  @TempDir private Path folder;

  private Run sweep(String text, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("unit.patina"), text);
    return Run.of(Stream.concat(Stream.of("sweep", file), Stream.of(options)).toArray());
  }

  private static String flat(String text) {
    return text.replaceAll("\\s+", " ");
  }

  @Test
  void theTextSaysWhereTheAnswerChangesAndWhatKeepingItLoses() throws IOException {
    Path chart = folder.resolve("tornado.svg");
    Run run = sweep(MODEL, "--chart", chart);
    assertThat(run.exit()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(flat(run.out()))
        .containsPattern("damage 0 8.333 #+\\| 10.50 80")
        .containsPattern(
            "damage between 26 and 26.0\\d*: continuous_monitoring takes over from run_to_failure")
        .contains("loses most at damage = 0: 2.167 =EUR per year (26.0%).");
    assertThat(chart).content().startsWith("<").contains("damage", "Cost per year");
  }

  @Test
  void jsonAgreesWithSolveAtEachPoint() throws IOException {
    Run run = sweep(MODEL, "--vary", "onset=5%..40%:3", "--set", "damage=30", "--format", "json");
    assertThat(run.json().get("format").getAsInt()).isEqualTo(1);
    JsonArray points = run.study(0).getAsJsonArray("points");
    assertThat(points).hasSize(4);
    for (JsonElement element : points) {
      JsonObject point = element.getAsJsonObject();
      double onset = point.getAsJsonObject("at").get("onset").getAsDouble();
      Run alone =
          Run.of(
              "solve",
              folder.resolve("unit.patina"),
              "--set",
              "damage=30",
              "--set",
              "onset=" + onset,
              "--format",
              "json");
      assertThat(point.get("best")).isEqualTo(alone.study(0).get("best"));
      assertThat(point.get("value"))
          .isEqualTo(alone.result(0, point.get("best").getAsString()).get("value"));
      assertThat(point.get("kept_value").getAsDouble()).isCloseTo(100 * onset + 0.5, within(1e-9));
    }
    // 100 x + 0.5 = 130 / (1 / x + 2)
    JsonObject change = run.study(0).getAsJsonArray("changes").get(0).getAsJsonObject();
    assertThat((29 + Math.sqrt(441)) / 400)
        .isBetween(change.get("low").getAsDouble(), change.get("high").getAsDouble());
  }

  @Test
  void aBadPointAndAStudyWithNoAnswerLoseNothingElse() throws IOException {
    String text =
        MODEL + "study Blind of Unit { minimize average cost strategy periodic_inspection }";
    Run run =
        sweep(
            text,
            "--vary",
            "onset=-1,0.5",
            "--vary",
            "damage=+-20%:2",
            "--grid",
            "--format",
            "csv");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err())
        .contains("unit.patina:9:", "at onset = -100%, damage = 40", "not-applicable");
    List<String> rows = run.out().lines().toList();
    assertThat(rows).hasSize(5);
    assertThat(rows.get(0)).endsWith(",problem,at_onset,at_damage");
    assertThat(rows.get(1)).startsWith("Plan,average_cost,,,,,,'=EUR,").endsWith(",-1,40");
    assertThat(rows.get(4)).startsWith("Plan,average_cost,run_to_failure,false,40,50.5,10.5,");
  }

  @Test
  void aGridOfTwoIsMapped() throws IOException {
    Path chart = folder.resolve("loss.svg");
    Run run =
        sweep(
            MODEL,
            "--grid",
            "--vary",
            "onset=0.1,0.2",
            "--vary",
            "damage",
            "--points",
            3,
            "--chart",
            chart);
    assertThat(flat(run.out())).contains("10% ABB 20% AAB");
    assertThat(chart).content().contains("Loss from keeping");
  }

  @Test
  void aParameterThatNoStudyLeavesOpenIsAnError() throws IOException {
    Run run = sweep(MODEL.replace("minimize", "with damage = 1 minimize"), "--vary", "damage");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("fixes it in its `with` line", "nothing-varied");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--vary damag=1..2|Did you mean `damage`?",
        "--vary onset|has no range",
        "--vary damage=2..1|runs backwards",
        "--vary damage=1,000|plain numbers",
        "--vary damage=0,5..2|plain numbers",
        "--vary damage=1...2|plain numbers",
        "--vary damage=1..1e999|plain numbers",
        "--vary damage=|plain numbers",
        "--vary damage=80%..120%|damage=+-20%",
        "--vary damage=+-10% --set damage=0|gives no range",
        "--vary damage --vary damage=1,2|twice",
        "--vary damage=1..2:1|from 2 to 20000",
        "--points 0|from 2 to 20000",
        "--vary damage --vary onset=0..1 --grid --points 200|40000 points",
        "--chart x.pdf|.svg or .png",
        "--grid --chart x.svg|grid of two"
      })
  void aWrongCallIsExplained(String options, String advice) throws IOException {
    Run run = sweep(MODEL, (Object[]) options.split(" "));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(advice);
  }
}
