package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On made-up records: 24 failures in 1 + 2 + ... + 24 = 300 days, so a rate of 0.08. */
class FitCommandTest {
  private static final String LAMP =
      """
      time unit day
      param pace = 0.5 // a guess
      component Lamp { state Lit failed state Dark Lit -> Dark rate pace replace Swap { cost 4 } }
      data Log of Lamp { file "log.csv" columns(asset = "tag", age = "age", condition = "seen") fit pace }
      study Light of Lamp { minimize average cost strategy run_to_failure }
      """;

  private static final String LOG =
      IntStream.rangeClosed(1, 24)
          .mapToObj(it -> "L" + it + ",0,Lit\nL" + it + "," + it + ",Dark\n")
          .collect(Collectors.joining("", "tag,age,seen\n", ""));

  @TempDir Path folder;
  private Path table;

  @BeforeEach
  void keepRecords() throws IOException {
    table = Files.writeString(folder.resolve("log.csv"), LOG);
  }

  private Path model(String text) throws IOException {
    return Files.writeString(folder.resolve("lamp.patina"), text);
  }

  static JsonObject fit(Run run, int index) {
    return run.json().getAsJsonArray("fits").get(index).getAsJsonObject();
  }

  static JsonObject parameter(Run run, int index, String name) {
    return fit(run, index).getAsJsonObject("parameters").getAsJsonObject(name);
  }

  @Test
  void everyFormatHasTheClosedForm() throws IOException {
    Path model = model(LAMP);
    Run run = Run.of("fit", model, "--format", "json");
    assertThat(run.exit()).isZero();
    assertThat(run.json().get("format").getAsInt()).isOne();
    double logLikelihood = 24 * Math.log(0.08) - 24;
    assertThat(fit(run, 0).get("logLikelihood").getAsDouble())
        .isCloseTo(logLikelihood, within(1e-6));
    assertThat(fit(run, 0).get("aic").getAsDouble()).isCloseTo(2 - 2 * logLikelihood, within(1e-6));
    JsonObject pace = parameter(run, 0, "pace");
    // The logarithm of the rate has a standard error of one over the root of the failures.
    double factor = Math.exp(1.959964 / Math.sqrt(24));
    assertThat(pace.get("value").getAsDouble()).isCloseTo(0.08, within(1e-6));
    assertThat(pace.get("low").getAsDouble()).isCloseTo(0.08 / factor, within(1e-5));
    assertThat(pace.get("high").getAsDouble()).isCloseTo(0.08 * factor, within(1e-5));
    assertThat(Run.of("fit", model).out())
        .contains(
            "Used 48 of 48 rows",
            "0.08000  0.05362 to 0.1194",
            "-84.62",
            "171.23",
            "Observed  Expected");
    assertThat(Run.of("fit", model, "--format", "csv").out().lines())
        .satisfiesExactly(
            headings -> assertThat(headings).startsWith("data,of,parameter,value,low,high,status"),
            row -> assertThat(row).startsWith("Log,Lamp,pace,0.0").endsWith(",48,48,day"));
    assertThat(model).hasContent(LAMP);
  }

  @Test
  void writingChangesOnlyTheValueAndTellsOfStalePolicies() throws IOException {
    Path model = model(LAMP);
    assertThat(Run.of("fit", model, "--write").err()).contains("stored").doesNotContain("stale");
    assertThat(model).hasContent(LAMP.replace("0.5", "0.08 in [0.05362, 0.1194]"));
    assertThat(Run.of("fit", model, "--write").err()).contains("nothing new");
    Run.of("solve", model(LAMP), "--write");
    assertThat(Run.of("fit", model, "--write").err()).contains("policies are now stale");
  }

  @Test
  void aBlockThatFailsStoresNothingAndLosesNoOther() throws IOException {
    String other =
        """
        param snap = 3
        component Fuse { state Whole failed state Blown Whole -> Blown rate snap }
        data Lost of Fuse { file "lost.csv" columns(asset = "a", age = "b", condition = "c") fit snap }
        """;
    Path model = model(LAMP.replace("component Lamp", other + "component Lamp"));
    Run run = Run.of("fit", model, "--write", "--format", "json");
    assertThat(run.exit()).isOne();
    assertThat(fit(run, 0).get("failed").getAsBoolean()).isTrue();
    assertThat(fit(run, 0).get("logLikelihood").isJsonNull()).isTrue();
    assertThat(run.err()).contains("lost.csv", "Nothing of `Lost` was stored");
    assertThat(Files.readString(model)).contains("param snap = 3\n", "param pace = 0.08 in [");
    assertThat(Run.of("fit", model, "--data", "Log").exit()).isZero();
    Run report = Run.of("report", model);
    assertThat(report.exit()).isZero();
    assertThat(report.out())
        .contains("has warnings on the inputs", "lost.csv", "The model holds these estimates");
  }

  @Test
  void whatTheRecordsCannotTellGetsNoInterval() throws IOException {
    Path model =
        model(
            LAMP.replace("rate pace", "rate pace * load")
                .replace("fit pace", "fit pace, load")
                .replace("component", "param load = 2\ncomponent"));
    Run run = Run.of("fit", model, "--format", "json");
    assertThat(parameter(run, 0, "pace").get("status").getAsString()).isEqualTo("unidentified");
    assertThat(parameter(run, 0, "pace").get("low").isJsonNull()).isTrue();
    assertThat(Run.of("fit", model).out()).contains("none: not told apart from load", "brackets");
    Run written =
        Run.of(
            "fit",
            model(Files.readString(model).replace("fit pace, load", "fit pace")),
            "--set",
            "load=4",
            "--write");
    assertThat(Files.readString(model)).contains("pace = 0.02 in");
    assertThat(written.err()).contains("load = 4 from --set, which was not stored");
  }

  @Test
  void aRepairIsAnErrorUnlessHistoriesAreSplit() throws IOException {
    Files.writeString(table, LOG + "L3,10,Lit\nL3,110,Dark\n");
    Path model = model(LAMP);
    Run refused = Run.of("fit", model, "--write");
    assertThat(refused.exit()).isOne();
    assertThat(refused.err()).contains("L3", "row 50", "split at repairs");
    assertThat(model).hasContent(LAMP);
    Run split = Run.of("fit", model, "--split-at-repairs", "--write");
    // 25 failures in 400 days.
    assertThat(Files.readString(model)).contains("pace = 0.0625 in");
    assertThat(split.err()).contains("Add the line `split at repairs`");
  }

  @Test
  void resultsReplaceNeitherTheModelNorTheRecords() throws IOException {
    Path model = model(LAMP);
    assertThat(Run.of("fit", model, "--format", "csv", "-o", table).exit()).isEqualTo(2);
    assertThat(Run.of("fit", model, "-o", model).exit()).isEqualTo(2);
    assertThat(table).hasContent(LOG);
    assertThat(model).hasContent(LAMP);
    Path results = folder.resolve("results.txt");
    assertThat(Run.of("fit", model, "-o", results).out()).isEmpty();
    assertThat(Files.readString(results)).contains("0.08000");
  }

  @Test
  void aWrongNameOrNoDataIsSaid() throws IOException {
    Run wrong = Run.of("fit", model(LAMP), "--data", "Logs");
    assertThat(wrong.exit()).isEqualTo(2);
    assertThat(wrong.err()).contains("Did you mean `Log`?");
    Run none = Run.of("fit", Run.example("pump"));
    assertThat(none.exit()).isOne();
    assertThat(none.err()).contains("[no-data]");
  }
}
