package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code patina diagram}. */
class DiagramTest {
  private static final Path PUMP = Run.example("pump");

  @TempDir Path folder;

  private Run draw(Object... arguments) {
    return Run.of(
        Stream.concat(Stream.of("diagram", "-o", picture()), Stream.of(arguments)).toArray());
  }

  private Path picture() {
    return folder.resolve("x.svg");
  }

  private Path model(String text) throws IOException {
    return Files.writeString(folder.resolve("m.patina"), text);
  }

  @Test
  void drawsNoPolicyUnlessAsked() {
    assertThat(draw(PUMP)).isEqualTo(new Run(0, "", ""));
    assertThat(picture())
        .content()
        .contains(">Broken<", "stroke-dasharray")
        .doesNotContain("after 35");
    assertThat(draw(PUMP, "--no-action-arrows", "--dark").exit()).isZero();
    assertThat(picture()).content().contains("#1b2126").doesNotContain("stroke-dasharray");
  }

  @Test
  void drawsTheBestResultOrTheNamedOne() {
    assertThat(draw("--policy", PUMP)).isEqualTo(new Run(0, "", ""));
    assertThat(picture()).content().contains(">after 35 days<", "32.28 EUR per day");
    assertThat(draw(PUMP, "--study", "Compare", "--policy", "Today").exit()).isZero();
    assertThat(picture()).content().contains(">after 90 days<");
  }

  @Test
  void showsValuesThatAreSet() {
    assertThat(draw(PUMP, "--set", "check_cost=75").exit()).isZero();
    assertThat(picture()).content().contains("60, here 75", "= 75");
  }

  @Test
  void takesPositionsFromWhatIsSoundInTheLayoutFile() throws IOException {
    Path model = Files.copy(PUMP, folder.resolve("pump.patina"));
    Files.writeString(
        folder.resolve("pump.layout"), "<<<<<<< ours\nPump.New 1234 50\n=======\nPump.Good x\n");
    assertThat(draw(model).exit()).isZero();
    assertThat(picture()).content().containsPattern("x=\"1234\"[^>]*>New<").contains(">Good<");
  }

  @Test
  void choosesAmongComponents() throws IOException {
    Path two =
        model(Files.readString(PUMP) + "component Fan { lifetime exponential(1) replace Swap }");
    assertThat(draw(two).err()).contains("drawing `Pump`", "--component");
    assertThat(draw(two, "--component", "Fan").exit()).isZero();
    assertThat(picture()).content().contains("Survival");
    assertThat(draw(two, "--component", "Fan", "--study", "Compare").exit()).isEqualTo(2);
    assertThat(draw(two, "--component", "Fan", "--policy").err()).contains("[no-study]");
  }

  @ParameterizedTest
  @CsvSource({
    "--component, Pumpe, Did you mean `Pump`?",
    "--study, Compar, Did you mean `Compare`?",
    "--policy, Tomorrow, `Today`",
    "--set, nothing=1, no parameter"
  })
  void anUnknownNameIsAWrongCall(String option, String name, String advice) {
    Run run = draw(PUMP, option, name);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(advice);
    assertThat(picture()).doesNotExist();
  }

  @Test
  void aSystemComesFirstAndAStudyPicksItsOwnAsset() {
    Path conveyor = PUMP.resolveSibling("conveyor.patina");
    assertThat(draw(conveyor, "--policy").exit()).isZero();
    assertThat(picture()).content().contains("Shared set-up cost", "must Splice");
    assertThat(draw(conveyor, "--study", "LastTwoYears").exit()).isZero();
    assertThat(picture()).content().contains("over 2 years").doesNotContain("Shared set-up cost");
    assertThat(draw(conveyor, "--system", "Lime").err()).contains("Did you mean `Line`?");
  }

  @Test
  void theOutputMustBeAPictureThatCanBeWritten() {
    assertThat(Run.of("diagram", PUMP).exit()).isEqualTo(2);
    assertThat(Run.of("diagram", PUMP, "-o", folder.resolve("x.pdf")).err())
        .contains(".svg or .png");
    assertThat(Run.of("diagram", PUMP, "-o", folder.resolve("no/x.svg")).exit()).isEqualTo(1);
  }

  @Test
  void aModelWithErrorsIsDrawnButNotSolved() throws IOException {
    Path faulty = model(Files.readString(PUMP).replace("0.022", "oops"));
    assertThat(draw(faulty, "--policy").exit()).isEqualTo(1);
    assertThat(picture()).doesNotExist();
    assertThat(draw(faulty).exit()).isEqualTo(1);
    assertThat(picture()).content().contains("Error: ");
  }

  @Test
  void whatCannotBeDrawnLeavesNoFile() throws IOException {
    String states =
        IntStream.range(0, 501).mapToObj(at -> " state S" + at).collect(Collectors.joining());
    assertThat(draw(model("component C {" + states + " }")).err()).contains("[no-picture]");
    assertThat(draw(model("param a = 1")).err()).contains("[no-component]");
    assertThat(draw(model("component {")).exit()).isEqualTo(1);
    assertThat(picture()).doesNotExist();
  }
}
