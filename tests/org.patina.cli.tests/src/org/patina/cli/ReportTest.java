package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  /** Two stages of half a year each. Running to failure costs 100 a year, by renewal theory. */
  private static final String FAN =
      """
      model "Fan" time unit year currency "EUR" // Private remark.
      param breakdown = 90 in [50, 200]
      component Fan {
        state New state Worn failed state Dead
        New -> Worn rate 2 Worn -> Dead rate 2
        monitoring cost 5
        /* Another
           remark. */
        failure { cost breakdown }
        replace Swap { cost 10 }
      }
      study Best of Fan {
        minimize average cost
        strategy continuous_monitoring
        policy Today { on failure: Swap otherwise: monitor }
      }
      """;

  @TempDir Path folder;

  private Run report(String text, Object... more) throws IOException {
    Path model = Files.writeString(folder.resolve("fan.patina"), text);
    return Run.of(Stream.concat(Stream.of("report", model), Stream.of(more)).toArray());
  }

  @Test
  void itGivesTheCostAndBothSavingsFirstAndTheRestInOrder() throws IOException {
    // Swapping when Worn costs 10 twice a year, and the sensors 5. Today costs 100 and the sensors.
    assertThat(report(FAN).out())
        .containsSubsequence(
            "We recommend continuous monitoring",
            "Cost per year: **25.00 EUR**",
            "Saving over your policy Today: **80.00 EUR** per year, or 76.2%",
            "Saving over running to failure: **75.00 EUR** per year, or 75.0%",
            "### The policy",
            "### Strategies compared",
            "### How exact the timing must be",
            "### Forecast",
            "### What if the inputs are wrong",
            "### Assumptions and method",
            "It agrees",
            "Fingerprint",
            "## The model",
            "Worn -> Dead rate 2");
  }

  @Test
  void commentsLayoutAndStoredPoliciesChangeNoByte() throws IOException {
    String first = report(FAN, "--format", "html").out();
    assertThat(first).startsWith("<!DOCTYPE html>").doesNotContain("remark", folder.toString());
    Path model = folder.resolve("fan.patina");
    Run.of("solve", "--write", model);
    String stored = Files.readString(model);
    assertThat(first).contains(stored.replaceFirst("(?s).*inputs = \"(\\w+)\".*", "$1"));
    assertThat(
            report(stored.replace("Private", "Other").replace("\n", "\r\n"), "--format", "html")
                .out())
        .isEqualTo(first);
  }

  @Test
  void aValueThatIsSetIsUsedAndDeclared() throws IOException {
    assertThat(report(FAN, "--set", "breakdown=190").out())
        .contains("running to failure: **175.0 EUR**", "replace the ones below: breakdown = 190");
  }

  @Test
  void itSaysSoIfDoingNothingIsBetter() throws IOException {
    assertThat(report(FAN.replace("strategy continuous_monitoring", "")).out())
        .contains(
            "This report prices your policy Today", "would do better: it saves 5.000 EUR per year");
  }

  @Test
  void aStudyWithNoAnswerLosesNoOther() throws IOException {
    Run run = report(FAN + "study Odd of Fan { minimize average cost strategy thresholds }");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .containsSubsequence("| Odd | No answer", "25.00 EUR", "## Study Odd", "does not apply");
  }

  @Test
  void markdownKeepsUsersWordsAsText() throws IOException {
    String out = report(FAN.replace("\"Fan\"", "\"<b>*a*|[x](y) ``` &lt;\"")).out();
    assertThat(out)
        .startsWith("# \\<b\\>\\*a\\*\\|\\[x\\](y) \\`\\`\\` \\&lt;\n")
        .contains("````text\n");
  }

  @Test
  void theEndingChoosesTheFormatAndAModelIsNeverOverwritten() throws IOException {
    assertThat(report(FAN, "-o", folder.resolve("a.MD")).exit()).isZero();
    assertThat(folder.resolve("a.MD")).content().startsWith("# Fan");
    assertThat(report(FAN, "-o", folder.resolve("a.pdf")).err())
        .contains("print it from a browser");
    assertThat(report(FAN, "-o", folder.resolve("fan.patina"), "--format", "html").exit())
        .isEqualTo(2);
    assertThat(folder.resolve("fan.patina")).hasContent(FAN);
    assertThat(report("component {", "-o", folder.resolve("b.html")).exit()).isEqualTo(1);
    assertThat(folder.resolve("b.html")).doesNotExist();
  }
}
