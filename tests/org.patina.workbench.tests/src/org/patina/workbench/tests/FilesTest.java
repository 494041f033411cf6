package org.patina.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;

/** What the editor does to the user's files, and what it does when something else changes them. */
@ExtendWith(Window.class)
class FilesTest {
  @TempDir Path folder;

  @Test
  void aSaveKeepsTheEncodingAndTheLineEnds() throws IOException {
    String text = Window.example("pump").replace("Cooling", "Kühl").replace("\n", "\r\n");
    Charset windows = Charset.forName("windows-1252");
    Path file = Files.write(folder.resolve("pump.patina"), text.getBytes(windows));
    Sheet sheet = Sheet.open(file);
    assertThat(User.see(() -> sheet.pane().message())).contains("Windows-1252");
    sheet.caretAt("400\r");
    User.type("1");
    sheet.awaitText("downtime cost 1400");
    sheet.save();
    assertThat(Files.readAllBytes(file))
        .isEqualTo(text.replace("cost 400", "cost 1400").getBytes(windows));
    assertThat(folder.resolve("pump.layout")).doesNotExist();
  }

  @Test
  void aMoveTouchesOnlyTheLayoutAndIsThereNextTime() throws IOException {
    Sheet sheet = Sheet.open(folder, Window.example("pump"));
    FileTime written = Files.getLastModifiedTime(sheet.model().path());
    var from = sheet.at(sheet.node("New"));
    Box before = sheet.node("New").box();
    User.drag(from, new org.eclipse.swt.graphics.Point(from.x + 30, from.y + 30));
    User.await("a change", sheet.editor()::isDirty);
    Box after = sheet.node("New").box();
    assertThat(after.y()).isGreaterThan(before.y() + 20);
    sheet.save();
    assertThat(Files.getLastModifiedTime(sheet.model().path())).isEqualTo(written);
    assertThat(Files.readAllLines(folder.resolve("model.layout")))
        .hasSize(6)
        .contains(
            "Pump.New " + Math.round(after.centre().x()) + " " + Math.round(after.centre().y()));
    User.arrange(() -> Window.page().closeAllEditors(false));
    assertThat(Sheet.open(sheet.model().path()).node("New").box()).isEqualTo(after);
  }

  @Test
  void aLayoutInConflictCostsOnlyPositions() throws IOException {
    Files.writeString(
        folder.resolve("model.layout"),
        "<<<<<<< HEAD\nPump.New 500 300\n=======\nPump.New 1 2\n>>>>>>> other\nPump.Good NaN 4\n");
    Sheet sheet = Sheet.open(folder, Window.example("pump"));
    assertThat(sheet.node("New").box().centre()).isEqualTo(new Point(500, 300));
    assertThat(User.see(sheet::words)).contains("Good", "Broken");
    assertThat(User.see(sheet.editor()::isDirty)).isFalse();
  }

  @Test
  void aChangeOnDiskIsReloaded() throws IOException {
    String pump = Window.example("pump");
    Sheet sheet = Sheet.open(folder, pump);
    Files.writeString(sheet.model().path(), pump.replace("Poor", "Shaky"));
    sheet.node("Shaky");
    assertThat(sheet.text()).isEqualTo(pump.replace("Poor", "Shaky"));
    assertThat(User.see(sheet.editor()::isDirty)).isFalse();
  }

  @Test
  void withUnsavedChangesTheUserIsAsked() throws IOException {
    String pump = Window.example("pump");
    Sheet sheet = Sheet.open(folder, pump);
    sheet.caretAt("400\n");
    User.type("1");
    sheet.awaitText("cost 1400");
    Files.writeString(sheet.model().path(), pump.replace("Poor", "Shaky"));
    User.clickButton("Keep Mine");
    User.await("the question to go", () -> Window.shell().equals(User.display().getActiveShell()));
    assertThat(sheet.text()).contains("cost 1400", "Poor");
    Files.writeString(sheet.model().path(), pump.replace("Poor", "Rattling"));
    User.clickButton("Reload");
    sheet.node("Rattling");
    assertThat(User.see(sheet.editor()::isDirty)).isFalse();
    User.await("the question to go", () -> Window.shell().equals(User.display().getActiveShell()));
    User.press("ctrl+z");
    sheet.awaitText("cost 1400");
  }

  @Test
  void aFileThatIsGoneIsKeptAndCanBeSavedAgain() throws IOException {
    String pump = Window.example("pump");
    Sheet sheet = Sheet.open(folder, pump);
    Files.delete(sheet.model().path());
    User.await(
        "a notice", () -> sheet.pane().message().contains("gone") && sheet.editor().isDirty());
    sheet.save();
    assertThat(sheet.model().path()).hasContent(pump);
  }
}
