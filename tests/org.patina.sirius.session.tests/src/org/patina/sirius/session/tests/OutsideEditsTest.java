package org.patina.sirius.session.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.draw2d.geometry.Point;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Another program changes the file. */
class OutsideEditsTest {
  private static final String INSERTION =
      """
      =  state New { running cost 5 }
      +  state RunIn
      ...
      +  New -> RunIn rate 0.5
      =  New -> Good rate 0.010
      """;
  private static final String LONGER = Patch.apply(Models.PUMP, INSERTION);
  private static final String BROKEN = Models.PUMP.replace("state Worn {", "state Worn {{");
  private static final String DEARER =
      """
      -  state Poor { running cost 12 }
      +  state Poor { running cost 13 }
      """;

  @RegisterExtension final Project project = new Project();
  private Drawing diagram;
  private Map<String, Point> places;

  /** The user's own layout, which no arranging would give back. */
  @BeforeEach
  void moveAStateAndSave() {
    diagram = project.pump();
    Point first = diagram.places().get("Worn");
    diagram.move("Worn", 10, -20);
    project.save();
    places = diagram.places();
    assertThat(places.get("Worn")).isNotEqualTo(first);
  }

  @Test
  void anInsertedStateMovesNoOtherAndGetsAFreePlace() throws CoreException {
    Map<String, String> routes = diagram.routes();
    // The label of the overhaul's arrows goes to the first of them.
    routes.remove("Good > New Overhaul");
    project.writeOutside(LONGER);
    assertThat(diagram.places()).containsAllEntriesOf(places).containsKey("RunIn");
    assertThat(diagram.routes()).containsAllEntriesOf(routes);
    diagram.assertTidy();
    project.assertSaves(INSERTION);
  }

  @Test
  void aStateInsertedWhileTheProjectIsClosedGetsAFreePlace() {
    project.close();
    project.writeUnnoticed(LONGER);
    project.open();
    diagram = project.diagram("Pump");
    assertThat(diagram.places()).containsAllEntriesOf(places).containsKey("RunIn");
    diagram.assertTidy();
  }

  @Test
  void undoDoesNotTakeBackAnOutsideEdit() throws CoreException {
    diagram.type("Poor / 12", "13");
    project.save();
    project.writeOutside(LONGER);
    for (int step = 0; step < 5 && project.canUndo(); step++) {
      project.undo();
    }
    project.assertSaves(INSERTION);
    diagram.type("Poor / 12", "13");
    project.assertSaves(INSERTION + "...\n" + DEARER);
  }

  @Test
  void aSyntaxErrorCostsNeitherTextNorLayout() throws CoreException {
    project.writeOutside(BROKEN);
    assertThat(diagram.places()).isEqualTo(places);
    assertThat(diagram.labels()).anyMatch(it -> it.contains("syntax error in line 13"));
    diagram.type("Poor / 12", "13");
    assertThat(project.dialogs.take()).singleElement().asString().contains("line 13");
    diagram.create("State");
    assertThat(project.dialogs.take()).singleElement().asString().contains("line 13");
    project.save();
    assertThat(project.text()).isEqualTo(BROKEN);
    project.writeOutside(Models.PUMP);
    assertWorks();
  }

  @Test
  void aRefusedSaveLeavesTheSessionDirty() throws CoreException {
    project.writeOutside(BROKEN);
    project.change(() -> project.model().setCurrency("USD"));
    for (int attempt = 0; attempt < 2; attempt++) {
      project.save();
      assertThat(project.dialogs.take())
          .singleElement()
          .asString()
          .contains("not saved", "line 13");
      assertThat(project.text()).isEqualTo(BROKEN);
      assertThat(project.isDirty()).isTrue();
    }
    project.dialogs.answer("Yes");
    project.writeOutside(Models.PUMP);
    assertThat(project.dialogs.take()).singleElement().asString().contains("reload");
    assertWorks();
  }

  @Test
  void aSessionOpenedOnABrokenFileLosesNoLayout() throws CoreException {
    Drawing overview = project.overview();
    overview.move("study Compare", 50, 40);
    Map<String, Point> cards = overview.places();
    project.save();
    project.close();
    project.writeUnnoticed(BROKEN);
    project.open();
    assertThat(project.dialogs.take()).singleElement().asString().contains("line 13");
    project.save();
    assertThat(project.text()).isEqualTo(BROKEN);
    project.writeOutside(BROKEN + "// still broken\n");
    project.writeOutside(Models.PUMP);
    assertThat(project.overview().places()).isEqualTo(cards);
    diagram = project.diagram("Pump");
    assertWorks();
  }

  @Test
  void whileDirtyTheUserCanTakeTheFilesVersion() throws CoreException {
    diagram.type("Poor / 12", "13");
    project.dialogs.answer("Yes");
    project.writeOutside(LONGER);
    assertThat(project.dialogs.take()).singleElement().asString().contains("reload");
    assertThat(diagram.labels()).contains("RunIn", "Poor / 12 EUR per day");
    project.assertSaves(INSERTION);
  }

  @Test
  void whileDirtyTheFileIsOverwrittenOnlyWithConsent() throws CoreException {
    diagram.type("Poor / 12", "13");
    project.dialogs.answer("No");
    project.writeOutside(LONGER);
    assertThat(project.dialogs.take()).hasSize(1);
    assertNeedsConsent();
    project.writeOutside(LONGER);
    assertThat(diagram.labels()).contains("RunIn");
  }

  @Test
  void aChangeThatEclipseHasNotNoticedIsOverwrittenOnlyWithConsent() {
    diagram.type("Poor / 12", "13");
    project.writeUnnoticed(LONGER);
    assertNeedsConsent();
  }

  @Test
  void whileDirtyABrokenFileIsNeverOverwritten() throws CoreException {
    diagram.type("Poor / 12", "13");
    project.dialogs.answer("No");
    project.writeOutside(BROKEN);
    project.save();
    assertThat(project.dialogs.take())
        .hasSize(2)
        .last()
        .asString()
        .contains("not saved", "line 13");
    assertThat(project.text()).isEqualTo(BROKEN);
    assertThat(project.isDirty()).isTrue();
  }

  @Test
  void reopeningKeepsAllPositionsAndIsClean() {
    Map<String, String> routes = diagram.routes();
    project.close();
    project.open();
    diagram = project.diagram("Pump");
    assertThat(diagram.places()).isEqualTo(places);
    assertThat(diagram.routes()).isEqualTo(routes);
    assertThat(project.isDirty()).isFalse();
    assertWorks();
  }

  @Test
  void aDeletedFileStaysDeleted() {
    Path path = project.path();
    Ui.run(() -> project.file().delete(true, null));
    project.save();
    assertThat(path).doesNotExist();
  }

  @Test
  void unsavedChangesCanBringADeletedFileBack() {
    diagram.type("Poor / 12", "13");
    project.dialogs.answer("No");
    Ui.run(() -> project.file().delete(true, null));
    assertThat(project.dialogs.take()).hasSize(1);
    project.assertSaves(DEARER);
    assertThat(diagram.places()).isEqualTo(places);
  }

  @Test
  void aRenamedFileKeepsItsTextAndCanBeDrawn() {
    Path old = project.path();
    project.rename("other.patina");
    project.assertSaves("");
    assertThat(old).doesNotExist();
    project.diagram("Pump").type("Poor / 12", "13");
    project.assertSaves(DEARER);
  }

  @Test
  void aFileThatGetsItsNameBackHasItsLayoutAgain() {
    String name = project.file().getName();
    project.rename("other.patina");
    project.save();
    project.rename(name);
    project.save();
    project.close();
    project.open();
    diagram = project.diagram("Pump");
    assertWorks();
  }

  private void assertNeedsConsent() {
    project.dialogs.answer("Keep the File");
    project.save();
    assertThat(project.dialogs.take()).first().asString().contains("changed elsewhere");
    assertThat(project.text()).isEqualTo(LONGER);
    assertThat(project.isDirty()).isTrue();
    project.dialogs.answer("Overwrite");
    project.assertSaves(DEARER);
    assertThat(project.dialogs.take()).singleElement().asString().contains("changed elsewhere");
  }

  private void assertWorks() {
    assertThat(diagram.labels()).noneMatch(it -> it.contains("syntax error"));
    assertThat(diagram.places()).isEqualTo(places);
    diagram.type("Poor / 12", "13");
    project.assertSaves(DEARER);
  }
}
