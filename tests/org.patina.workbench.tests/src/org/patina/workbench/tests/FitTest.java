package org.patina.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Fit to Records, on made-up records. */
@ExtendWith(Window.class)
class FitTest {
  private static final String LAMP =
      """
      time unit day
      param pace = 0.5 // a guess
      component Lamp { state Lit failed state Dark Lit -> Dark rate pace replace Swap { cost 4 } }
      data Log of Lamp { file "log.csv" columns(asset = "tag", age = "age", condition = "seen") fit pace }
      study Light of Lamp { minimize average cost strategy run_to_failure }
      """;

  @TempDir Path folder;

  @Test
  void estimatesAreWrittenAsOneUndoStepAndOnlyIntoTheTextThatWasFitted() throws IOException {
    Sheet sheet = Sheet.open(folder, LAMP);
    User.press("alt+m", "f");
    told("log.csv");
    User.control(
        "a button that is off",
        Button.class,
        it -> it.getText().contains("Write Estimates") && !it.isEnabled());
    User.clickButton("Close");

    log(24, lamp -> lamp + ",0,Lit\n" + lamp + "," + lamp + ",Dark\n");
    User.press("alt+m", "f");
    told("Used 48 of 48 rows");
    // 24 failures in 1 + 2 + ... + 24 = 300 days.
    told("0.08000");
    User.field("CHART");
    User.clickButton("Write Estimates");
    User.await("the estimate", () -> sheet.model().text().contains("param pace = 0.08 in ["));
    assertThat(sheet.text().replaceFirst("0\\.08 in \\[.*]", "0.5")).isEqualTo(LAMP);
    ResultsTest.says("ADVICE", "are now in the text");
    User.press("alt+e", "u");
    User.await("the guess", () -> sheet.model().text().equals(LAMP));

    User.press("alt+m", "f");
    told("Used 48 of 48 rows");
    String other = LAMP.replace("rate pace", "rate 2 * pace");
    User.arrange(() -> sheet.model().document().set(other));
    User.clickButton("Write Estimates");
    told("Nothing was written");
    User.clickButton("OK");
    assertThat(sheet.text()).isEqualTo(other);
  }

  @Test
  void cancellingStopsTheSearch() throws IOException {
    // So many states, with rates that depend on age, take minutes.
    int states = 60;
    log(4000, it -> it + ",0,S1\n" + it + "," + (1 + it / 77.0) + ",S" + (1 + it % states) + "\n");
    String slow =
        each(states - 1, at -> "param p" + at + " = 1\n")
            + "component Belt {\n"
            + each(states, at -> "state S" + at + "\n")
            + each(
                states - 1,
                at ->
                    "S" + at + " -> S" + (at + 1) + " rate p" + at + " * (1 + age / " + at + ")\n")
            + "}\ndata Log of Belt { file \"log.csv\" columns(asset = \"tag\", age = \"age\", condition = \"seen\") fit p1"
            + each(states - 2, at -> ", p" + (at + 1))
            + " }\n";
    Sheet sheet = Sheet.open(folder, "time unit day\n" + slow);
    User.press("alt+m", "f");
    told("Log: ");
    User.clickButton("Cancel");
    ResultsTest.says("ADVICE", "The fit was cancelled");
    User.await(
        "the end of the search",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(it -> it.getName().equals("patina-fit")));
    assertThat(sheet.text()).endsWith(slow);
  }

  private void log(int assets, IntFunction<String> rows) throws IOException {
    Files.writeString(folder.resolve("log.csv"), "tag,age,seen\n" + each(assets, rows));
  }

  private static String each(int count, IntFunction<String> text) {
    return IntStream.rangeClosed(1, count).mapToObj(text).collect(Collectors.joining());
  }

  private static void told(String words) {
    User.control("`" + words + "`", Label.class, it -> it.getText().contains(words));
  }
}
