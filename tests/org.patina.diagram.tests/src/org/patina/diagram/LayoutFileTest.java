package org.patina.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.diagram.scene.Point;
import org.patina.lang.Language;

/** The file of positions, and the positions of a model that is being edited. */
class LayoutFileTest {
  private static final Point HERE = new Point(10, 20);
  private static final Point THERE = new Point(-30, 40);
  private static final LayoutFile TWO =
      LayoutFile.EMPTY.with("C", new Positions(Map.of("B", THERE, "A", HERE)));

  private static Placements following(String... texts) {
    var placements = new Placements();
    placements.reset(TWO);
    for (String text : texts) {
      placements.follow(Language.parse(text).model().orElseThrow());
    }
    return placements;
  }

  @Test
  void isSortedWithOneStateALineInWholePixels() {
    LayoutFile more = TWO.with("Axle", new Positions(Map.of("Größe", new Point(1.6, -0.2))));
    assertThat(more.text())
        .isEqualTo(
            "# Patina layout 1: Component.State x y\nAxle.Größe 2 0\nC.A 10 20\nC.B -30 40\n");
    assertThat(LayoutFile.parse(TWO.text())).isEqualTo(TWO);
  }

  @Test
  void aMergeConflictKeepsOurSide() {
    String text =
        "C.A 10 20\r\n<<<<<<< HEAD\r\nC.B -30 40\r\n||||||| base\r\nC.B 1 1\r\n=======\r\nC.B 5 5\r\n>>>>>>> other\r\n";
    assertThat(LayoutFile.parse(text)).isEqualTo(TWO);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C.X 1",
        "C.X NaN 1",
        "C.X 1e9 1",
        "C.X 99999999999 1",
        "C.X.Y 1 1",
        "X 1 1",
        "#C.X 1 1",
        "C.X 1 1 1"
      })
  void aDamagedLineCostsOnlyItself(String line) {
    assertThat(LayoutFile.parse(line + "\n" + TWO.text())).isEqualTo(TWO);
  }

  @Test
  void whatCannotBeReadHasNoPositions(@TempDir Path folder) throws IOException {
    byte[] noise = new byte[4096];
    new Random(1).nextBytes(noise);
    assertThat(
            List.of(
                folder,
                folder.resolve("missing.layout"),
                Files.write(folder.resolve("noise.layout"), noise)))
        .map(LayoutFile::read)
        .containsOnly(LayoutFile.EMPTY);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 0xFF})
  void aBrokenByteCostsOnlyItsLine(int broken, @TempDir Path folder) throws IOException {
    byte[] bytes = ("# Größe\n" + TWO.text()).getBytes(StandardCharsets.UTF_8);
    bytes[1] = (byte) broken;
    assertThat(LayoutFile.read(Files.write(folder.resolve("a.layout"), bytes))).isEqualTo(TWO);
  }

  @Test
  void nonBreakingSpacesAreSpaces() {
    assertThat(LayoutFile.parse(TWO.text().replace(' ', '\u00A0'))).isEqualTo(TWO);
  }

  @Test
  void liesBesideItsModel() {
    assertThat(LayoutFile.beside(Path.of("a", "v1.2.PATINA")))
        .isEqualTo(Path.of("a", "v1.2.layout"));
  }

  @Test
  void aRenamedStateOrComponentKeepsItsPlace() {
    Placements placements =
        following(
            "component C { state A state B }",
            "component C { state A state Z }",
            "component D { state A state Z }");
    assertThat(placements.inUse().text()).endsWith("y\nD.A 10 20\nD.Z -30 40\n");
    assertThat(placements.isChanged()).isTrue();
  }

  @Test
  void aDeletedStateLeavesTheFileAndComesBackOnUndo() {
    String both = "component C { state A state B }";
    String one = "component C { state A }";
    assertThat(following(both, one).inUse().of("C").byState()).containsOnlyKeys("A");
    assertThat(following(both, one, both).inUse()).isEqualTo(TWO);
    assertThat(following(both, one, both).isChanged()).isFalse();
  }

  @Test
  void swappedStatesKeepTheirOwnPlaces() {
    assertThat(
            following("component C { state A state B }", "component C { state B state A }").inUse())
        .isEqualTo(TWO);
  }

  @Test
  void leftoversInTheFileAreNoChange() {
    assertThat(following("component C { state A }").isChanged()).isFalse();
  }

  @Test
  void aMoveIsAChangeUntilItIsSaved() {
    Placements placements = following("component C { state A state B }");
    placements.set(TWO.with("C", TWO.of("C").with(Map.of("A", new Point(0, 0)))));
    assertThat(placements.isChanged()).isTrue();
    placements.compareWith(placements.inUse());
    assertThat(placements.isChanged()).isFalse();
  }
}
