package org.patina.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A newcomer's first five minutes: from nothing to a policy, without a look at the text. */
@ExtendWith(Window.class)
class DrawThePumpTest {
  @TempDir Path folder;
  private Sheet sheet;

  @Test
  void mouseAndKeyboardAloneGetFromAnEmptyModelToThePumpsPolicy() throws Exception {
    startAnEmptyModel();
    drawTheStates();
    drawTheTransitions();
    enterTheCosts();
    User.click(User.field("PALETTE:Study"));
    sheet.typeInPlace("Compare");
    sheet.awaitText("study Compare of Pump");

    User.press("F5");

    Table ranking = (Table) User.field("RANKING");
    User.await("results", () -> ranking.getItemCount() > 0);
    assertThat(
            User.see(() -> List.of(ranking.getItem(0).getText(1), ranking.getItem(0).getText(2))))
        .containsExactly("sequential_inspection", "32.277");
    User.await(
        "the decisions", () -> String.join(" ", sheet.words()).contains("inspect after 35 days"));
    sheet.save();
    Window.photograph("pump");
    assertThat(check(folder.resolve("pump.patina"))).endsWith("no problems");
  }

  private void startAnEmptyModel() {
    User.press("ctrl+n");
    User.click(User.field("template.empty"));
    User.retype("folder", folder.toString());
    User.retype("unit", "day");
    User.retype("name", "Pump");
    User.clickButton("Finish");
    sheet = Sheet.inFront();
    assertThat(sheet.text()).doesNotContain("component");
  }

  private void drawTheStates() {
    List<String> working = List.of("New", "Good", "Worn", "Poor");
    List<String> costs = List.of("5", "6", "8", "12");
    for (int at = 0; at < working.size(); at++) {
      place("State", working.get(at), 0.12 + 0.25 * at, 0.22);
      User.fill("RUNNING_COST", costs.get(at));
      sheet.awaitText("state " + working.get(at) + " { running cost " + costs.get(at));
    }
    place("Failed state", "Broken", 0.5, 0.5);
  }

  private void place(String tool, String name, double across, double down) {
    User.click(User.field("PALETTE:" + tool));
    User.click(sheet.canvasAt(across, down));
    name(name);
  }

  private void drawTheTransitions() {
    for (String arrow :
        List.of(
            "New Good 0.010",
            "Good Worn 0.015",
            "Worn Poor 0.022",
            "New Broken 0.0001",
            "Good Broken 0.0002",
            "Worn Broken 0.0005",
            "Poor Broken 0.03")) {
      String[] words = arrow.split(" ");
      User.click(User.field("PALETTE:Transition"));
      User.drag(sheet.at(sheet.node(words[0])), sheet.at(sheet.node(words[1])));
      sheet.typeInPlace(words[2]);
      sheet.awaitText(words[0] + " -> " + words[1] + " rate " + words[2]);
    }
  }

  private void enterTheCosts() {
    User.press("Escape");
    enter("DOWNTIME_COST", "400");
    User.click(User.field("PALETTE:Inspection"));
    name("Check");
    enter("COST", "60");
    enter("DURATION", "1.2 hours");
    User.click(User.field("PALETTE:Replacement"));
    name("Overhaul");
    enter("COST", "3000");
    enter("DURATION", "0.5");
    enter("COST:Worn", "3100");
    enter("COST:Poor", "3300");
    enter("COST:Broken", "14000");
    enter("DURATION:Worn", "0.6");
    enter("DURATION:Poor", "0.8");
    enter("DURATION:Broken", "6");
  }

  /** Types over the name of what has just been added, and waits for its form. */
  private void name(String name) {
    sheet.typeInPlace(name);
    User.control(
        "the form of " + name,
        Text.class,
        box -> "NAME".equals(box.getData("org.patina.field")) && box.getText().equals(name));
    sheet.settle();
  }

  private void enter(String field, String value) {
    User.fill(field, value);
    sheet.awaitText(" " + value);
  }

  /** Runs the real command line, as a process of its own. */
  private static String check(Path file) throws IOException, InterruptedException {
    String jar =
        Path.of(System.getProperty("patina.root"), "releng/commandline/target/patina.jar")
            .toString();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process run =
        new ProcessBuilder(java, "-jar", jar, "check", file.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    assertThat(run.waitFor()).as(output).isZero();
    return output;
  }
}
