package org.patina.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Plan a Fleet, in the Model menu. */
@ExtendWith(Window.class)
class PlanTest {
  @TempDir Path folder;

  @Test
  void aTableBecomesAPageAndABadRowIsToldOf() throws IOException {
    Sheet.open(folder, Window.example("pump"));
    Path table =
        Files.writeString(
            folder.resolve("pumps.csv"),
            "asset,condition,date\nP-101,Worn,2020-03-01\nP-102,Wron,2020-03-01\n");
    User.press("alt+m");
    // The dialog that opens may keep the UI thread from answering.
    User.tries("key", "p");
    User.saveAs("Choose the Table", table.toString());
    User.saveAs("Save the Plan", "");
    User.clickButton("OK");
    assertThat(folder.resolve("pumps.html")).content().contains("P-101", "Wron");
  }
}
