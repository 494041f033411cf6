package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.patina.study.PatinaModel;
import org.patina.study.templates.NewModel;
import org.patina.study.templates.Template;

class NewTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @EnumSource(names = "EMPTY", mode = EnumSource.Mode.EXCLUDE)
  void aTemplateIsCleanAndHasAPolicyWorthFinding(Template template) {
    Path file = folder.resolve("start.patina");
    assertThat(Run.of("new", file, "--kind", template.key()).exit()).isZero();
    assertThat(Run.of("format", "--check", file).exit()).isZero();
    Run solved = Run.of("solve", file, "--format", "json");
    assertThat(solved.err()).isEmpty();
    assertThat(solved.exit()).isZero();
    String best = solved.study(0).get("best").getAsString();
    assertThat(solved.result(0, best).get("value").getAsDouble())
        .isLessThan(0.9 * solved.result(0, "run_to_failure").get("value").getAsDouble());
  }

  @ParameterizedTest
  @EnumSource
  void aTemplateChecksCleanInAnyUnit(Template template) {
    for (String unit : List.of("hour", "year", "km", "cycle", "level", "Umdrehungen")) {
      String text = new NewModel(template, "UNIT 6\" pipe\\", unit, "€").text();
      PatinaModel model = PatinaModel.read(text);
      assertThat(model.problems()).as(text).isEmpty();
      assertThat(model.title()).contains("UNIT 6\" pipe\\");
    }
  }

  @Test
  void theEmptyOneHoldsOnlyItsLabels() {
    Run.of("new", folder.resolve("plant/fan"), "--kind=empty", "--time-unit=week", "--currency=£");
    assertThat(folder.resolve("plant/fan.patina"))
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent("model \"fan\"\ntime unit week\ncurrency \"£\"\n");
  }

  @Test
  void itNeverOverwrites() throws IOException {
    Path file = Files.writeString(folder.resolve("pump.patina"), "mine");
    for (Path named : List.of(file, folder.resolve("pump"), file.resolve("inside"))) {
      Run run = Run.of("new", named);
      assertThat(run.exit()).isEqualTo(1);
      assertThat(run.err()).contains("error", "Choose another");
    }
    assertThat(file).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({
    "--kind, rust, 'states, wear, lifetime, signals, empty'",
    "--time-unit, running hours, one word",
    "--title, 'two\nlines', one line"
  })
  void aWrongCallWritesNothing(String option, String value, String advice) {
    Run run = Run.of("new", folder.resolve("pump.patina"), option, value);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(advice);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theHelpOffersTheWorkbench() {
    assertThat(Run.of("--help").out()).containsPattern("(?m)^  ide +Open the workbench");
    assertThat(Run.of("ide", "--help").out()).contains("FILE|FOLDER");
  }
}
