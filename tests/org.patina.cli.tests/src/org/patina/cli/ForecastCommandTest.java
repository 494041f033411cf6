package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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

/** {@code patina forecast}, as a user calls it. */
class ForecastCommandTest {
  private static final String WALL =
      """
      time unit year currency "=EUR"
      component Wall {
        step 1 wear normal(mean = age, sd = 0.5 * sqrt(age)) starts at 12 fails at 4 levels 8
        running cost 100 inspect Pig { cost 15 } replace Relay { cost 400 }
      }
      study Plan of Wall {
        minimize discounted cost at 25% per year
        policy Today { above 7: Pig after 2 otherwise: Relay }
      }
      """;

  private static final String VAN =
      """
      time unit km
      component Belt { used 20000 km per year lifetime weibull(2, 90000) replace Swap { cost 300 } }
      study Plan of Belt { minimize average cost policy Today { at age 50000: Swap } }
      """;

  @TempDir Path folder;

  private Run forecast(String model, String options) throws IOException {
    Path file = Files.writeString(folder.resolve("model.patina"), model);
    return Run.of(
        Stream.concat(Stream.of("forecast", file), Stream.of(options.split(" "))).toArray());
  }

  private static JsonObject first(Run run) {
    return run.study(0).getAsJsonArray("forecasts").get(0).getAsJsonObject();
  }

  @Test
  void textSaysWhatTheStartMeans() throws IOException {
    Run run = forecast(WALL, "--until 2years --every year --measure 6.5");
    assertThat(run.exit()).isZero();
    assertThat(run.out().replaceAll("\\s+", " "))
        .contains(
            "has just been found in level 6, so the rule for that fires now",
            "Under the policy, it is replaced now.",
            "Finer grids do not change them")
        .containsPattern("1 100 0 400 500 500 500 2 100 15 0 115 615 90 ");
  }

  @Test
  void jsonHasEachPeriodWithRunningTotalsAndPresentValues() throws IOException {
    JsonObject forecast =
        first(forecast(WALL, "--until 30months --every 1 --level 1 --ago 1 --format json"));
    JsonObject period = forecast.getAsJsonArray("periods").get(0).getAsJsonObject();
    assertThat(forecast.get("method").getAsString()).isEqualTo("computed");
    assertThat(forecast.getAsJsonArray("periods")).hasSize(3);
    assertThat(forecast.getAsJsonArray("periods").get(2).getAsJsonObject().get("to").getAsDouble())
        .isEqualTo(2.5);
    assertThat(period.get("inspections").getAsDouble()).isCloseTo(1, within(1e-9));
    assertThat(
            period
                .getAsJsonObject("so_far")
                .getAsJsonObject("present_value")
                .get("inspection_cost")
                .getAsDouble())
        .isCloseTo(15 / 1.25, within(1e-8));
    assertThat(
            period.getAsJsonObject("conditions").asMap().values().stream()
                .mapToDouble(it -> it.getAsDouble())
                .sum())
        .isCloseTo(1, within(1e-9));
    assertThat(forecast.getAsJsonObject("until_failure").getAsJsonObject("percentiles").keySet())
        .containsExactly("p5", "p10", "p25", "p50", "p75", "p90", "p95");
  }

  @Test
  void csvHasARowForEachPeriodAndNoFormula() throws IOException {
    List<String> rows = forecast(WALL, "--until 4 --every 1 --format csv").out().lines().toList();
    assertThat(rows).hasSize(5);
    assertThat(rows.get(0))
        .startsWith("study,name,method,currency,time_unit,from,to,inspections,")
        .endsWith(",chance_level_8,chance_failed");
    assertThat(rows.get(1)).startsWith("Plan,Today,computed,'=EUR,year,0,1,0,");
  }

  @Test
  void calendarTimesFollowTheUsedLine() throws IOException {
    JsonObject forecast =
        first(forecast(VAN, "--until 2years --every 6months --age 45000km --format json"));
    assertThat(forecast.get("every").getAsDouble()).isEqualTo(10_000);
    assertThat(
            forecast
                .getAsJsonObject("until_replacement")
                .getAsJsonObject("percentiles")
                .get("p50")
                .getAsDouble())
        .isEqualTo(5000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--until 0 | 2 | --until takes a time above 0",
        "--age=-1 | 2 | --age takes a time of 0 or more",
        "--every 1e999 | 2 | --every takes a time",
        "--measure NaN | 2 | --measure takes a plain number",
        "--level 2 --measure 5 | 2 | only one of",
        "--policy Toady | 2 | Did you mean `Today`?",
        "--until 10yrs | 1 | Did you mean `years`?",
        "--until 100 --every hour | 1 | at most 2000",
        "--level 9 | 1 | the levels 1 to 8",
        "--measure 13 | 1 | better than new",
        "--state Worn | 1 | has no state `Worn`",
        "--age 2 --ago 3 | 1 | before the component was new",
        "--ago 500 | 1 | would all but surely have shown"
      })
  void aQuestionWithNoAnswerIsRefused(String options, int exit, String reason) throws IOException {
    Run run = forecast(WALL, options);
    assertThat(run.err()).contains(reason);
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void theAgeIsAskedForWhereItMatters() throws IOException {
    assertThat(forecast(VAN, "--ago 1000").err()).contains("--age");
    assertThat(forecast(VAN, "--state failed").exit()).isZero();
  }

  @Test
  void tooManyConditionsAreRefused() throws IOException {
    assertThat(forecast(WALL.replace("levels 8", "levels 900"), "--until 5").err())
        .contains("901 conditions", "fewer `levels`");
  }
}
