package org.patina.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.patina.editing.Address;
import org.patina.editing.Property;
import org.patina.editing.Slot;

/** A system on the canvas. */
@ExtendWith(Window.class)
class SystemTest {
  @TempDir Path folder;

  @Test
  void aSystemIsBuiltWithMouseAndKeys() throws IOException {
    String conveyor = Window.example("conveyor");
    Sheet sheet = Sheet.open(folder, conveyor.substring(0, conveyor.indexOf("component Belt")));
    User.click(User.field("PALETTE:System"));
    sheet.typeInPlace("Line");
    sheet.awaitText("system Line");
    User.click(User.field("PALETTE:Part"));
    sheet.typeInPlace("Idlers");
    sheet.awaitText("part Idlers: Roller");
    User.press("c");
    sheet.typeInPlace("8");
    sheet.awaitText("part Idlers: 8 of Roller");
    User.doubleClick(sheet.at(sheet.label(new Slot(Address.system("Line"), Property.SETUP_COST))));
    sheet.typeInPlace("450");
    sheet.awaitText("setup cost 450");

    User.click(sheet.at(sheet.node("Idlers")));
    User.press("Down");
    sheet.save();
    assertThat(folder.resolve("model.layout")).content().contains("Line.Idlers ");
    User.press("Delete");
    User.await("the part to go", () -> !sheet.text().contains("Idlers"));
    sheet.settle();
    User.press("ctrl+z");
    sheet.awaitText("part Idlers: 8 of Roller");
    User.doubleClick(sheet.at(sheet.node("Idlers")));
    assertThat(sheet.node("Worn").address()).contains(Address.state("Roller", "Worn"));
  }

  @Test
  void theConveyorIsSolvedDrawnAndStored() throws IOException {
    Sheet sheet = Sheet.open(folder, Window.example("conveyor"));
    User.click(sheet.at(sheet.node("Band")));
    User.press("F5");
    User.await("the marks", () -> sheet.words().contains("must Splice"));
    ResultsTest.says("POLICY_CARD", "Band");
    User.clickTool("Write Policies");
    sheet.awaitText("@solved");

    User.doubleClick(sheet.at(sheet.node("Head")));
    User.await(
        "the change near the end",
        () -> sheet.words().stream().anyMatch(it -> it.startsWith("not in last")));
    User.clickTool("Charts");
    try {
      var tabs = (CTabFolder) User.field("CHART_TOPICS");
      User.await(
          "the horizon's tab",
          () -> Stream.of(tabs.getItems()).map(CTabItem::getText).anyMatch("Near the End"::equals));
    } finally {
      User.clickTool("Charts");
    }
  }
}
