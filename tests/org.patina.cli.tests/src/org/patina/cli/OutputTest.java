package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The three formats of {@code solve}. The pump's values were computed by a separate program. */
class OutputTest {
  private static final Path PUMP = Run.example("pump");

  @TempDir Path folder;

  @Test
  void textLeadsWithTheRecommendationAndItsSavings() {
    // (33.29571737 - 32.27724716) and (45.95741351 - 32.27724716) a day, times 365.25.
    assertThat(Run.of("solve", PUMP).out())
        .containsSubsequence(
            "Recommended: sequential_inspection, at 32.28 EUR per day (11,789 EUR per year).",
            "It saves 372.0 EUR per year (3.1%) over the next best, periodic_inspection.",
            "It saves 4,997 EUR per year (29.8%) over your policy Today.",
            "inspect (Check) after 35.066 days",
            "EUR/day",
            "bound  continuous_monitoring",
            "a bound, not advice");
  }

  @Test
  void jsonHasTheStatedShape() {
    Run run = Run.of("solve", PUMP, "--format", "json");
    JsonObject best = run.result(0, "sequential_inspection");
    assertThat(run.json().get("format").getAsInt()).isEqualTo(1);
    assertThat(run.study(0).get("name").getAsString()).isEqualTo("Compare");
    assertThat(run.study(0).get("best").getAsString()).isEqualTo("sequential_inspection");
    assertThat(best.get("value").getAsDouble()).isCloseTo(32.27724716, within(1e-7));
    assertThat(best.getAsJsonArray("policy").asList())
        .extracting(it -> it.getAsString())
        .containsExactly(
            "in New: Check after 35.066", "in Good: Check after 14.315", "otherwise: Overhaul");
    assertThat(best.getAsJsonObject("indicators").keySet()).hasSize(14).contains("availability");
    assertThat(run.result(0, "continuous_monitoring").get("bound").getAsBoolean()).isTrue();
  }

  @Test
  void csvHasOneRowForEachResultAndKeepsTextAsText() throws IOException {
    String model = Files.readString(PUMP).replace("\"EUR\"", "\"=1+1, \"\"net\"\"\"");
    Run run =
        Run.of("solve", Files.writeString(folder.resolve("m.patina"), model), "--format", "CSV");
    List<CSVRecord> rows =
        CSVParser.parse(run.out(), CSVFormat.RFC4180.builder().setHeader().get()).getRecords();
    assertThat(rows).hasSize(6);
    assertThat(rows).extracting(row -> row.get("best")).containsOnlyOnce("true");
    assertThat(rows.get(0).get("currency")).isEqualTo("'=1+1, \"net\"");
    assertThat(Double.parseDouble(rows.get(0).get("value"))).isCloseTo(32.27724716, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "csv"})
  void noFormatDependsOnTheLocale(String format) {
    Locale usual = Locale.getDefault();
    String expected = Run.of("solve", PUMP, "--format", format).out();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(Run.of("solve", PUMP, "--format", format).out()).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void aTitleCannotSteerTheTerminal() throws IOException {
    String model = Files.readString(PUMP).replace("Cooling", "\u001b[2J");
    Run run = Run.of("solve", Files.writeString(folder.resolve("m.patina"), model));
    assertThat(run.out() + run.err()).isNotEmpty().doesNotContain("\u001b");
  }

  @Test
  void theOutputFileGetsWhatStandardOutputWould() {
    Path report = folder.resolve("pump.json");
    Run run = Run.of("solve", PUMP, "--format", "json", "-o", report);
    assertThat(run.out()).isEmpty();
    assertThat(report).hasContent(Run.of("solve", PUMP, "--format", "json").out());
  }

  @Test
  void everyChoiceIsShownAndTheBestIsKept() throws IOException {
    String model =
        """
        param life = 10
        component Lamp { lifetime exponential(1 / life) replace Swap { cost 6 } }
        study Buy of Lamp { minimize average cost choose life from [2, 3] strategy run_to_failure }
        """;
    Path file = Files.writeString(folder.resolve("m.patina"), model);
    assertThat(Run.of("solve", file).out())
        .contains("run_to_failure with life = 3, at 2.000 per time unit")
        .containsPattern("life = 2 +3.000\n")
        .containsPattern("life = 3 +2.000  best");
    assertThat(
            Run.of("solve", file, "--format", "json")
                .result(0, "run_to_failure")
                .getAsJsonArray("choices"))
        .hasSize(2);
  }
}
