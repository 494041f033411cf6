package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExchangeTest {
  @TempDir Path folder;

  @Test
  void aSystemIsExportedByItsComponents() {
    Path model =
        Path.of(
            System.getProperty("patina.root"), "tests/org.patina.lang.tests/samples/system.patina");
    Run run = Run.of("export", model, "--format", "prism", "--component", "Line");
    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains("is a system", "`Roller`", "`Belt`", "[no-export]");
  }

  @Test
  void aModelGoesOutAsXmiAndComesBackTheSame() {
    Path xmi = folder.resolve("pump.xmi");
    assertThat(Run.of("export", Run.example("pump"), "-o", xmi).exit()).isZero();
    assertThat(Run.of("import", xmi, "-o", folder.resolve("back")).exit()).isZero();
    assertThat(Run.of("export", folder.resolve("back.patina"), "--format", "xmi").out())
        .isEqualTo(Run.of("export", Run.example("pump"), "--format", "xmi").out());
    assertThat(Run.of("export", "--format", "ecore").out())
        .contains("nsURI=\"urn:patina:model:1\"");
  }

  @Test
  void aTimeMayHaveAUnit() {
    assertThat(
            Run.of("export", Run.example("pump"), "--format", "probabilities", "--over", "2 weeks")
                .out())
        .startsWith("from/to: probabilities over 14 day,New,");
  }

  @Test
  void neitherCommandOverwritesAModel() throws IOException {
    Path model = Files.writeString(folder.resolve("mine.patina"), "// mine");
    Path table = Files.writeString(folder.resolve("m.csv"), "0.9,0.1\n0,1\n");
    assertThat(Run.of("import", table, "-o", model).exit()).isEqualTo(1);
    assertThat(Run.of("export", Run.example("pump"), "--format", "xmi", "-o", model).exit())
        .isEqualTo(2);
    assertThat(model).hasContent("// mine");
  }

  @Test
  void theTableIsNamedFromTheModelsFolder() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("visits.csv"), "asset,age,condition\na,0,New\na,2,Broken\n");
    Path model = folder.resolve("new/folder/m.patina");
    assertThat(Run.of("import", table, "-o", model).exit()).isZero();
    assertThat(model).content().contains("file \"../../visits.csv\"");
  }

  @Test
  void aRefusalWritesNothing() throws IOException {
    Path table = Files.writeString(folder.resolve("m.csv"), ",A,B\nA,,0.1\nB,,\n");
    Run run = Run.of("import", table, "-o", folder.resolve("m"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("--as rates", "[no-import]");
    run = Run.of("export", Run.example("valve"), "-o", folder.resolve("valve.prism"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("depends on `age`", "[no-export]");
    assertThat(folder.toFile().list()).containsExactly("m.csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--format=xmi --age=1",
        "--format=probabilities --over=0",
        "--format=probabilities --over=3km",
        "--format=rates --component=Pmup"
      })
  void aWrongCallExitsWithTwo(String options) {
    List<Object> call = new ArrayList<>(List.of("export", Run.example("pump")));
    Stream.of(options.split(" ")).filter(it -> !it.isEmpty()).forEach(call::add);
    assertThat(Run.of(call.toArray()).exit()).isEqualTo(2);
  }
}
