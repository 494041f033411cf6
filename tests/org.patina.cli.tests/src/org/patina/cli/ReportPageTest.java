package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens reports in Chromium. It leaves each, and its print, in {@code target/reports}. */
class ReportPageTest {
  private static final int PHONE = 360;
  private static final Path KEPT = Run.ROOT.resolve("tests/org.patina.cli.tests/target/reports");
  private static final String OVERFLOW =
      "document.documentElement.scrollWidth - document.documentElement.clientWidth";

  /** The labels that stick out of their picture. */
  private static final String CUT_OFF =
      """
      [...document.querySelectorAll('svg text')].filter(text => {
        const a = text.getBoundingClientRect(), b = text.closest('svg').getBoundingClientRect();
        return a.width > 0 && (a.left < b.left - 1 || a.right > b.right + 1 || a.top < b.top - 1 || a.bottom > b.bottom + 1);
      }).map(text => text.textContent).join('; ')
      """;

  private static Browser browser;

  @BeforeAll
  static void start() throws IOException {
    assumeTrue(
        Browser.isInstalled() || Boolean.getBoolean("patina.requireWindows"),
        "Chromium is not installed: apt install chromium");
    browser = new Browser(Files.createTempDirectory(Files.createDirectories(KEPT), "profile"));
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(Run.ROOT.resolve("examples"))) {
      return files
          .map(it -> it.getFileName().toString())
          .filter(it -> it.endsWith(".patina"))
          .map(it -> it.replace(".patina", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void aReportStandsAloneFitsAPhoneAndPrintsOnA4(String name) throws IOException {
    Path page = KEPT.resolve(name + ".html");
    assertThat(Run.of("report", Run.example(name), "-o", page).exit()).isZero();
    assertThat(Files.size(page)).isLessThan(1_000_000);
    isSound(page);
    assertThat(browser.ask("document.body.innerText").getAsString())
        .contains("It agrees")
        .doesNotContain("NaN", "Infinity", "null", "could not be made", "`");
    browser.resize(1100);
    assertThat(browser.ask(CUT_OFF).getAsString()).isEmpty();
    byte[] pdf = browser.pdf();
    Files.write(KEPT.resolve(name + ".pdf"), pdf);
    // A4 is 595 by 842 points.
    assertThat(new String(pdf, StandardCharsets.ISO_8859_1))
        .containsPattern("/MediaBox \\[0 0 59[45][.\\d]* 84[12]");
  }

  @Test
  void hostileWordsStayText(@TempDir Path folder) throws IOException {
    String title =
        "</title></svg><script>alert(1)</script> <img src=x> & 'Насос' 泵 " + "long".repeat(30);
    Path model = folder.resolve("<b>.patina");
    Files.writeString(
        model,
        Files.readString(Run.example("pump"))
            .replace("Cooling water pump", title)
            .replace("\"EUR\"", "\"<i>&amp;\"")
            .replace("Worn", "Изношен_" + "очень_".repeat(8)));
    Path page = KEPT.resolve("hostile.html");
    assertThat(Run.of("report", model, "-o", page).exit()).isZero();
    isSound(page);
    assertThat(browser.ask("document.querySelector('h1').textContent").getAsString())
        .isEqualTo(title);
    assertThat(browser.ask("document.querySelectorAll('img, b, i').length").getAsInt()).isZero();
  }

  @Test
  void theseChecksNoticeABadPage(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("bad.html");
    Files.writeString(
        page,
        "<img src=missing.png><p style='width: 900px'>x</p><script>oops()</script>"
            + "<svg width=20><text y=20>far too long</text></svg>");
    browser.open(page, PHONE);
    assertThat(browser.ask(OVERFLOW).getAsInt()).isPositive();
    assertThat(browser.ask(CUT_OFF).getAsString()).isEqualTo("far too long");
    assertThat(browser.requests()).hasSize(2);
    assertThat(browser.complaints()).anyMatch(it -> it.contains("oops"));
  }

  private static void isSound(Path page) throws IOException {
    browser.open(page, PHONE);
    assertThat(browser.ask(OVERFLOW).getAsInt()).isZero();
    assertThat(browser.ask(CUT_OFF).getAsString()).isEmpty();
    assertThat(browser.ask("document.scripts.length").getAsInt()).isZero();
    assertThat(
            browser
                .ask(
                    "[...document.querySelectorAll('svg')].every(it => it.getAttribute('aria-label').length > 20)")
                .getAsBoolean())
        .isTrue();
    assertThat(
            browser
                .ask(
                    "[...document.links].every(it => document.querySelector(it.getAttribute('href')))")
                .getAsBoolean())
        .isTrue();
    assertThat(browser.requests()).containsExactly(page.toUri().toString());
    assertThat(browser.complaints()).isEmpty();
  }
}
