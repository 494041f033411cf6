package org.patina.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Generate Report. */
@ExtendWith(Window.class)
class ReportTest {
  private static final String LAMP =
      """
      time unit day
      currency "EUR"
      component Lamp { state Lit failed state Dark Lit -> Dark rate 0.5 replace Swap { cost 4 } }
      study Light of Lamp { minimize average cost strategy run_to_failure }
      """;

  @TempDir Path folder;

  @Test
  void theReportIsOfTheTextInTheEditorAndOpensInTheBrowser() throws IOException {
    Sheet sheet = Sheet.open(folder, LAMP);
    User.press("F5");
    ResultsTest.says("ADVICE", "730.5 EUR per year");
    User.arrange(() -> sheet.model().document().set(LAMP.replace("cost 4", "cost 8")));
    User.clickTool("Generate Report");
    saveAs("");
    ResultsTest.says("ADVICE", "model.html, and opens in your browser");
    // 8 EUR every other day, for 365.25 days.
    assertThat(Files.readString(folder.resolve("model.html")))
        .contains("<svg", "1,461")
        .doesNotContain("730.5");
    User.await("the stand-in for a browser", () -> Files.exists(folder.resolve("model.html.gz")));
  }

  @Test
  void theMenuSolvesFirstAndWritesMarkdownByTheEnding() throws IOException {
    Sheet.open(folder, LAMP);
    User.press("alt+m", "g");
    saveAs("note.md");
    ResultsTest.says("ADVICE", "note.md.");
    assertThat(Files.readString(folder.resolve("note.md"))).startsWith("# ").contains("730.5");
  }

  @Test
  void cancellingStopsTheSearchAndWritesNothing() throws IOException {
    Sheet.open(folder, ResultsTest.withTrial("endless"));
    User.clickTool("Generate Report");
    saveAs("");
    ResultsTest.awaitSearches(1);
    told("Solving Compare: trial");
    User.clickButton("Cancel");
    ResultsTest.awaitSearches(0);
    ResultsTest.says("ADVICE", "no file was written");
    assertThat(folder.resolve("model.html")).doesNotExist();
  }

  @Test
  void aModelIsNeverReplacedAndOneWithErrorsGetsNoReport() throws IOException {
    Sheet sheet = Sheet.open(folder, LAMP);
    Files.createSymbolicLink(folder.resolve("model.html"), sheet.model().path());
    User.clickTool("Generate Report");
    saveAs("");
    User.clickButton("Yes");
    told("is a link to a model");
    User.clickButton("OK");
    assertThat(sheet.model().path()).hasContent(LAMP);
    User.arrange(() -> sheet.model().document().set(LAMP.replace("cost 4", "cost lots")));
    User.clickTool("Generate Report");
    told("while the model has errors. Line 3");
    User.clickButton("OK");
  }

  private static void saveAs(String name) {
    User.saveAs("Generate Report", name);
  }

  private static void told(String words) {
    User.control("`" + words + "`", Label.class, it -> it.getText().contains(words));
  }
}
