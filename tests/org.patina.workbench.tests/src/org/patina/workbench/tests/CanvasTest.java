package org.patina.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Figure;
import org.patina.editing.Address;
import org.patina.editing.Property;
import org.patina.editing.Slot;

/** The gestures of the canvas, and how they share one document with the text. */
@ExtendWith(Window.class)
class CanvasTest {
  private static final Slot FIRST_RATE =
      new Slot(Address.transition("Pump", "New", "Good"), Property.VALUE);

  @TempDir Path folder;
  private String pump;
  private Sheet sheet;

  @BeforeEach
  void openThePump() throws IOException {
    pump = Window.example("pump");
    sheet = Sheet.open(folder, pump);
  }

  @Test
  void aDragFromAStatesHandleAddsOneLine() {
    Box from = sheet.node("New").box();
    User.drag(
        sheet.at(new org.patina.diagram.scene.Point(from.right(), from.y() + 0.2 * from.height())),
        sheet.at(sheet.node("Worn")));
    sheet.typeInPlace("0.002");
    sheet.awaitText("New -> Worn rate 0.002");
    assertThat(sheet.text().replace("  New -> Worn rate 0.002\n", "")).isEqualTo(pump);
    assertThat(sheet.node("New").box()).isEqualTo(from);
  }

  @Test
  void anArrowsHeadCanBeDraggedToAnotherState() {
    Figure arrow =
        sheet.figure(
            "the arrow",
            it ->
                it.role() == Figure.Role.ARROW
                    && it.address().equals(Optional.of(FIRST_RATE.owner())));
    User.click(sheet.at(sheet.label(FIRST_RATE)));
    User.drag(sheet.at(arrow.line().get(arrow.line().size() - 1)), sheet.at(sheet.node("Poor")));
    sheet.awaitText("New -> Poor");
    assertThat(sheet.text()).isEqualTo(pump.replace("New -> Good", "New -> Poor"));
  }

  @Test
  void keysInABoxOnTheDiagramNeverReachTheText() {
    sheet.caretAt("model");
    User.doubleClick(sheet.at(sheet.label(FIRST_RATE)));
    sheet.awaitBox();
    User.press("Home", "Delete", "ctrl+a", "ctrl+x", "ctrl+v", "End");
    User.type("5");
    User.press("Home");
    User.type("0");
    User.press("Return");
    sheet.awaitText("rate 0.0105");
    User.press("ctrl+v", "ctrl+d");
    sheet.settle();
    assertThat(sheet.text()).isEqualTo(pump.replace("rate 0.010", "rate 0.0105"));
  }

  @Test
  void savingKeepsWhatIsStillInABox() {
    User.doubleClick(sheet.at(sheet.label(FIRST_RATE)));
    sheet.awaitBox();
    User.type("0.04");
    User.press("ctrl+s");
    sheet.awaitText("rate 0.04");
    User.await("the save", () -> !sheet.editor().isDirty());
    assertThat(sheet.model().path()).hasContent(pump.replace("rate 0.010", "rate 0.04"));
  }

  @Test
  void aNameThatCannotBeIsRefusedAndTheNextIsCarriedEverywhere() {
    Box place = sheet.node("Worn").box();
    User.click(sheet.at(sheet.node("Worn")));
    User.press("F2");
    sheet.typeInPlace("Good");
    User.await("a reason", () -> sheet.pane().message().contains("Good"));
    assertThat(sheet.text()).isEqualTo(pump);
    sheet.typeInPlace("Used");
    sheet.awaitText("state Used");
    assertThat(sheet.text()).isEqualTo(pump.replace("Worn", "Used"));
    assertThat(sheet.node("Used").box().centre()).isEqualTo(place.centre());
  }

  @Test
  void movesAndTypingAndDeletionsShareOneHistory() {
    Box start = sheet.node("Broken").box();
    sheet.caretAt("400\n");
    User.type("1");
    sheet.awaitText("cost 1400");
    String typed = sheet.text();
    User.click(sheet.at(sheet.node("Broken")));
    User.press("Right");
    assertThat(sheet.node("Broken").box().x()).isCloseTo(start.x() + 10, within(1.0));
    User.click(sheet.at(sheet.node("Worn")));
    User.click("shift", sheet.at(sheet.node("Poor")));
    User.press("Delete");
    User.await(
        "the states to go", () -> !sheet.text().contains("Worn") && !sheet.text().contains("Poor"));
    String last = sheet.text();
    User.press("ctrl+z");
    User.await("the states to come back", () -> sheet.text().equals(typed));
    User.press("ctrl+z");
    assertThat(sheet.node("Broken").box().x()).isCloseTo(start.x(), within(1.0));
    assertThat(sheet.text()).isEqualTo(typed);
    User.press("ctrl+z");
    User.await("the first text", () -> sheet.text().equals(pump) && !sheet.editor().isDirty());
    User.press("ctrl+shift+z", "ctrl+shift+z", "ctrl+shift+z");
    User.await("the last text", () -> sheet.text().equals(last));
    assertThat(sheet.node("Broken").box().x()).isCloseTo(start.x() + 10, within(1.0));
  }

  @Test
  void theSelectionIsLinkedBothWays() {
    User.click(sheet.at(sheet.node("Worn")));
    StyledText text = sheet.textWidget();
    User.await(
        "the state's line",
        () -> text.getLine(text.getLineAtOffset(text.getCaretOffset())).contains("state Worn"));
    sheet.caretAt("rate 0.03");
    User.press("Right");
    User.await(
        "the arrow",
        () ->
            sheet
                .model()
                .selection()
                .equals(List.of(Address.transition("Pump", "Poor", "Broken"))));
  }

  @Test
  void aLassoSelectsStatesThatThenMoveTogether() {
    Box first = sheet.node("New").box();
    Box second = sheet.node("Good").box();
    User.drag(
        sheet.at(new org.patina.diagram.scene.Point(first.x() - 8, first.y() - 8)),
        sheet.at(second.centre()));
    assertThat(User.see(sheet.model()::selection))
        .containsExactlyInAnyOrder(Address.state("Pump", "New"), Address.state("Pump", "Good"));
    Point from = sheet.at(sheet.node("New"));
    User.drag(from, new Point(from.x, from.y + 25));
    double down = sheet.node("New").box().y() - first.y();
    assertThat(down).isGreaterThan(15);
    assertThat(sheet.node("Good").box().y() - second.y()).isCloseTo(down, within(1.0));
    User.clickTool("Arrange");
    assertThat(sheet.node("New").box()).isEqualTo(first);
    assertThat(sheet.text()).isEqualTo(pump);
  }

  @Test
  void duringASyntaxErrorThePictureStaysAndTakesNoEdits() {
    User.click(sheet.at(sheet.node("Worn")));
    sheet.caretAt("downtime cost");
    User.type("? ");
    sheet.awaitText("? downtime");
    String broken = sheet.text();
    assertThat(User.see(() -> sheet.pane().message())).contains("Line 25", "last good picture");
    User.click(sheet.at(sheet.node("Good")));
    User.press("Delete", "s", "Right");
    sheet.settle();
    assertThat(sheet.text()).isEqualTo(broken);
    User.press("ctrl+z");
    User.await(
        "the message to go", () -> sheet.pane().message().isEmpty() && sheet.text().equals(pump));
  }

  @Test
  void theKeyboardAloneAddsAndConnectsAState() {
    User.arrange(sheet.pane()::setFocus);
    // All at once, so that the name is typed before its box has opened.
    User.send("key", "--delay", 1, "s", "R", "u", "s", "t", "y", "Return");
    sheet.awaitText("state Rusty");
    User.press("shift+Right", "t");
    sheet.typeInPlace("0.5");
    sheet.awaitText("Rusty -> Broken rate 0.5");
  }

  @Test
  void theViewZoomsPansAndFitsAgain() {
    Box box = sheet.node("New").box();
    Rectangle fitted = User.see(() -> sheet.pane().canvas().toScreen(box));
    User.click(sheet.canvasAt(0.99, 0.01));
    User.press("plus", "plus", "Down");
    assertThat(User.see(() -> sheet.pane().canvas().toScreen(box)).width)
        .isCloseTo((int) (fitted.width * 1.5625), within(2));
    User.press("0");
    assertThat(User.see(() -> sheet.pane().canvas().toScreen(box))).isEqualTo(fitted);
  }

  @Test
  void theDiagramIsExportedAsSvg() throws IOException {
    User.clickTool("Export");
    User.saveAs("Export Diagram", "");
    Path picture = folder.resolve("model.svg");
    User.await("the picture", () -> Files.exists(picture));
    assertThat(Files.readString(picture)).contains("<svg", ">Broken<");
  }
}
