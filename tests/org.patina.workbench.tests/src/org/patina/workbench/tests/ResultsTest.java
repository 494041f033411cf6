package org.patina.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.patina.diagram.Overlay;
import org.patina.diagram.scene.Figure;
import org.patina.editing.Address;
import org.patina.installed.InstalledStrategies;
import org.patina.lang.Language;
import org.patina.study.PatinaModel;

/** Solving, and the Results view. */
@ExtendWith(Window.class)
class ResultsTest {
  @TempDir Path folder;

  @Test
  void solvingRanksTheStrategiesAndDrawsTheSelectedOne() throws IOException {
    Sheet sheet = Sheet.open(folder, Window.example("pump"));
    User.clickTool("Solve");
    says("ADVICE", "Recommended: sequential_inspection, at 32.277 EUR per day");
    assertThat(row(0)).startsWith("1", "sequential_inspection", "32.277");
    assertThat(row(5)).startsWith("bound", "continuous_monitoring");
    says("POLICY_CARD", "New\tinspect (Check) after 35.066 days");
    says("INDICATORS", "availability\t99.27%");
    assertThat(overlay(sheet).result().name()).isEqualTo("sequential_inspection");
    Table ranking = ranking();
    User.click(User.<Point>see(() -> User.middle(ranking, ranking.getItem(2).getBounds(1))));
    says("POLICY_CARD", "New, Good\tinspect (Check) after 90 days");
    assertThat(overlay(sheet).result().name()).isEqualTo("Today");
    User.press("ctrl+c");
    User.await("the report on the clipboard", () -> clipboard().contains("after 90 days"));
    assertThat(User.see(ResultsTest::clipboard)).contains("Recommended: sequential_inspection");
    User.clickTool("Show the Policy");
    User.await("a bare diagram", () -> sheet.model().overlay().isEmpty());
  }

  @Test
  void resultsAreStaleWhileTheMeaningDiffers() throws IOException {
    Sheet sheet = solved(Window.example("pump"));
    sheet.caretAt("A pump that");
    User.type("x");
    sheet.awaitText("// xA pump");
    says("ADVICE", "Recommended");
    sheet.caretAt("90\n");
    User.type("1");
    says("ADVICE", "Out of date");
    assertThat(overlay(sheet).stale()).isTrue();
    assertThat(User.see(ResultsTest::canWrite)).containsOnly(false);
    User.press("ctrl+z");
    says("ADVICE", "Recommended");
    assertThat(overlay(sheet).stale()).isFalse();
    assertThat(User.see(ResultsTest::canWrite)).containsOnly(true);
    User.type("?");
    says("ADVICE", "Out of date. The model cannot be solved");
  }

  @Test
  void solvingTakesWhatIsStillBeingTyped() throws IOException {
    String pump = Window.example("pump");
    Sheet sheet = Sheet.open(folder, pump.replace("cost 400", "cost 9"));
    Control field = User.field("DOWNTIME_COST");
    User.click(field);
    User.press("ctrl+a");
    User.type("400");
    User.press("F5");
    says("ADVICE", "32.277");
    assertThat(sheet.text()).isEqualTo(pump);
    User.await("the focus back in the field", field::isFocusControl);
    User.doubleClick(
        sheet.at(
            sheet.figure(
                "the first rate",
                it ->
                    it.role() == Figure.Role.LABEL
                        && it.address()
                            .equals(Optional.of(Address.transition("Pump", "New", "Good"))))));
    sheet.awaitBox();
    User.type("0.02");
    User.press("F5");
    String faster = pump.replace("rate 0.010", "rate 0.02");
    double value = checked(faster).solve("Compare").best().orElseThrow().value();
    says("ADVICE", String.format(Locale.ROOT, "at %.3f EUR", value));
    assertThat(sheet.text()).isEqualTo(faster);
  }

  @Test
  void writingGivesWhatTheCommandLineWouldAndIsOneStepToUndo() throws IOException {
    String text =
        (Window.example("pump")
                + "\nstudy Up of Pump { maximize availability strategy run_to_failure }\n")
            .replace("\n", "\r\n");
    PatinaModel model = checked(text);
    String written = model.annotated(model.studyNames().stream().map(model::solve).toList());
    Sheet sheet = solved(text);
    User.click(User.field("INDICATORS"));
    User.clickTool("Write Policies");
    says("ADVICE", "The policies of Compare and Up are now in the text");
    assertThat(sheet.text()).isEqualTo(written);
    assertThat(overlay(sheet).stale()).isFalse();
    User.press("ctrl+z");
    User.await("the text as it was", () -> sheet.text().equals(text));
  }

  @Test
  void aSearchStopsOnCancelOnSolvingAgainAndOnClosing() throws IOException {
    Sheet.open(folder, withTrial("endless"));
    User.press("F5");
    awaitSearches(1);
    says("ADVICE", "Compare: trial (1 of 6)");
    User.press("F5");
    says("ADVICE", "Compare: trial (1 of 6)");
    User.clickButton("Cancel");
    says("ADVICE", "cancelled");
    awaitSearches(0);
    User.clickButton("Solve (F5)");
    awaitSearches(1);
    User.arrange(() -> Window.page().closeAllEditors(false));
    awaitSearches(0);
    says("ADVICE", "No model is open");
  }

  @Test
  void pluginsTakePartAndTheirFaultsAreTold() throws IOException {
    Sheet sheet = solved(withTrial("works"));
    // It runs to failure, as the strategy that it stands in for does.
    assertThat(row(4)).startsWith("5", "trial", "73.407");
    says("POLICY_CARD", "damaged.jar: The plug-in is left out");
    User.arrange(() -> sheet.model().document().set(sheet.text().replace("works", "crashes")));
    User.press("F5");
    says(
        "POLICY_CARD",
        "The plug-in trial failed with java.lang.IllegalStateException: out of ideas");
    assertThat(row(0)).startsWith("1", "sequential_inspection");
    User.arrange(() -> sheet.model().document().set(sheet.text().replace("crashes", "greedy")));
    User.press("F5");
    says("POLICY_CARD", "ran out of memory");
    assertThat(User.see(sheet.model()::overlay)).isEmpty();
  }

  @Test
  void whatKeepsAModelFromBeingSolvedComesWithItsRemedy() throws IOException {
    String pump = Window.example("pump");
    Sheet sheet =
        Sheet.open(
            folder, pump.substring(0, pump.indexOf("study")).replace("cost 400", "cost lots"));
    User.press("F5");
    User.clickButton("Go to Line 25");
    StyledText text = sheet.textWidget();
    User.await(
        "the word at fault", () -> text.isFocusControl() && text.getSelectionText().equals("lots"));
    User.type("400");
    User.clickButton("Add a Study and Solve");
    says("ADVICE", "32.277");
  }

  @Test
  void choosingAStudyTurnsTheDiagramToItsComponent() throws IOException {
    Sheet sheet =
        solved(
            Window.example("pump")
                + """
                component Lamp { state Lit failed state Dark Lit -> Dark rate 0.5 replace Swap { cost 3 } }
                study Light of Lamp { minimize average cost strategy run_to_failure }
                """);
    Control choice = User.field("STUDY_CHOICE");
    User.click(User.field("INDICATORS"));
    User.arrange(choice::setFocus);
    User.press("Down");
    says("ADVICE", "1.5000 EUR per day");
    sheet.node("Dark");
    User.arrange(() -> sheet.model().select(List.of(Address.component("Pump")), this));
    says("ADVICE", "32.277");
  }

  private Sheet solved(String text) throws IOException {
    Sheet sheet = Sheet.open(folder, text);
    User.press("F5");
    says("ADVICE", "Recommended");
    return sheet;
  }

  private static PatinaModel checked(String text) {
    return PatinaModel.of(Language.parse(text), InstalledStrategies.get().strategies(), Map.of());
  }

  static String withTrial(String option) throws IOException {
    return Window.example("pump").replace("run_to_failure", "trial(" + option + " = true)");
  }

  static void says(String field, String words) {
    User.control(
        "`" + words + "` in " + field,
        StyledText.class,
        it -> field.equals(it.getData("org.patina.field")) && it.getText().contains(words));
  }

  static void awaitSearches(int count) {
    User.await(count + " searches", () -> Integer.getInteger(DroppedIn.SEARCHES, 0) == count);
  }

  private static Table ranking() {
    return (Table) User.field("RANKING");
  }

  private static List<String> row(int index) {
    Table table = ranking();
    return User.see(
        () ->
            IntStream.range(0, table.getColumnCount())
                .mapToObj(table.getItem(index)::getText)
                .toList());
  }

  private static Overlay overlay(Sheet sheet) {
    return User.see(sheet.model()::overlay).orElseThrow();
  }

  /** By the button, and by the menu's command. */
  private static List<Boolean> canWrite() {
    boolean button =
        User.controls(ToolBar.class)
            .flatMap(bar -> Stream.of(bar.getItems()))
            .anyMatch(item -> item.getText().startsWith("Write") && item.isEnabled());
    Command command =
        PlatformUI.getWorkbench()
            .getService(ICommandService.class)
            .getCommand("org.patina.workbench.results.write");
    command.setEnabled(
        PlatformUI.getWorkbench().getService(IHandlerService.class).getCurrentState());
    return List.of(button, command.isEnabled());
  }

  private static String clipboard() {
    var clipboard = new Clipboard(User.display());
    Object text = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return String.valueOf(text);
  }
}
