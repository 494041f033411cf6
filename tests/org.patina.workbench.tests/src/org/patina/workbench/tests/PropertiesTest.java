package org.patina.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.patina.editing.Address;

/** The Properties view, by mouse and keyboard. */
@ExtendWith(Window.class)
class PropertiesTest {
  @TempDir Path folder;
  private String pump;
  private Sheet sheet;

  @BeforeEach
  void openThePump() throws IOException {
    pump = Window.example("pump");
    sheet = Sheet.open(folder, pump);
  }

  private void select(Address part) {
    User.arrange(() -> sheet.model().select(List.of(part), this));
    awaitValue("NAME", part.name());
  }

  private static void awaitValue(String field, String text) {
    User.control(
        field + " to show " + text,
        Text.class,
        box -> field.equals(box.getData("org.patina.field")) && box.getText().equals(text));
  }

  private static void awaitMessage(String part) {
    User.control("the message " + part, Label.class, label -> label.getText().contains(part));
  }

  private static void follow(String label) {
    Link link = User.control(label, Link.class, it -> it.getText().contains(label));
    User.click(link);
  }

  @Test
  void tabAloneFillsAFormThroughARename() {
    select(Address.state("Pump", "Worn"));
    User.retype("NAME", "Tired\t9\t");
    sheet.awaitText("state Tired { running cost 9 }");
    assertThat(sheet.text()).isEqualTo(pump.replace("Worn", "Tired").replace("cost 8", "cost 9"));
    Control next = User.field("FAILED");
    assertThat(User.see(next::isFocusControl)).isTrue();

    User.press("ctrl+z", "ctrl+z");
    awaitValue("NAME", "Worn");
    assertThat(sheet.text()).isEqualTo(pump);
  }

  @Test
  void saveAndUndoSeeWhatIsStillInAField() throws IOException {
    User.retype("DOWNTIME_COST", "4");
    User.press("ctrl+z");
    awaitValue("DOWNTIME_COST", "400");

    User.retype("DOWNTIME_COST", "450");
    User.press("ctrl+s");
    sheet.awaitText("cost 450");
    User.await("the save", () -> !sheet.editor().isDirty());
    assertThat(Files.readString(sheet.model().path()))
        .isEqualTo(pump.replace("cost 400", "cost 450"));

    User.retype("DOWNTIME_COST", "500");
    User.press("ctrl+z");
    awaitValue("DOWNTIME_COST", "450");
    User.press("ctrl+z");
    awaitValue("DOWNTIME_COST", "400");
  }

  @Test
  void halfTypedTextOutlastsAReadingAndGoesToItsOwnPart() {
    select(Address.state("Pump", "Good"));
    User.retype("RUNNING_COST", "2 *");
    User.arrange(() -> sheet.model().document().set(pump.replace("EUR", "CHF")));
    awaitMessage("Running cost, CHF per day");
    User.type(" 4");
    User.click(sheet.at(sheet.node("Poor")));
    sheet.awaitText("state Good { running cost 2 * 4 }");
    awaitValue("RUNNING_COST", "12");
  }

  @Test
  void refusedTextStaysWithItsReasonUntilEscape() {
    User.fill("DOWNTIME_COST", "5 state X");
    awaitMessage("more than this one value");
    awaitValue("DOWNTIME_COST", "5 state X");
    User.press("Escape");
    awaitValue("DOWNTIME_COST", "400");
    assertThat(sheet.text()).isEqualTo(pump);
  }

  @Test
  void costsDifferByStateWithoutTheFormula() {
    select(Address.action("Pump", "Overhaul"));
    User.fill("COST", "2000");
    sheet.awaitText("cost 2000");
    awaitValue("COST:Worn", "");
    User.fill("COST:Broken", "9000");
    sheet.awaitText("cost by state { Broken: 9000, else: 2000 }");
  }

  @Test
  void aStudyGetsAStrategyAndAPolicyWithATimer() {
    select(Address.study("Compare"));
    Control objective = User.field("OBJECTIVE");
    Point over = User.see(() -> objective.toDisplay(20, 10));
    User.send("mousemove", over.x, over.y, "click", 5);
    User.click(User.field("STRATEGY:block_replacement"));
    sheet.awaitText("strategy block_replacement");
    assertThat(sheet.text()).as("after the wheel has turned over a list").contains("average cost");

    follow("Add a policy");
    follow("Add a timer");
    User.fill("BOUND:2", "150");
    sheet.awaitText("at age 150: Overhaul");
    Control decision = User.field("DECISION:2");
    User.arrange(decision::setFocus);
    User.press("Down");
    sheet.awaitText("at age 150: Check then Overhaul");
  }
}
