package org.patina.site.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.site.tests.Installation.Entry;

/**
 * What the update site does to an Eclipse. {@code minimal} had the platform and EMF, and got the
 * Sirius feature. {@code older} also had old libraries of its own, and got the editors too.
 */
class InstallationTest {
  @Test
  void theViewpointBringsItsLibrariesAndNoWorkbench() throws IOException {
    assertThat(Installation.named("minimal").added())
        .contains("org.patina.sirius", "org.eclipse.xtext", "org.eclipse.elk.alg.layered")
        .noneMatch(name -> name.startsWith("org.patina.workbench"))
        .noneMatch(name -> name.matches("org\\.eclipse\\.(ui|e4|swt|core|equinox)\\b.*"));
  }

  @Test
  void anEclipseKeepsItsOlderLibrariesAndGetsNoProduct() throws IOException {
    Installation older = Installation.named("older");
    assertThat(older.before())
        .filteredOn(
            it ->
                it.name()
                    .matches("org\\.eclipse\\.(xtext|elk\\.core|emf\\.ecore)|com\\.google\\.guava"))
        .hasSize(4)
        .doesNotContainAnyElementsOf(Installation.named("minimal").after());
    assertThat(older.added())
        .contains("org.patina.sirius", "org.patina.workbench")
        .doesNotContain("org.patina.workbench.product");
  }

  @ParameterizedTest
  @ValueSource(strings = {"minimal", "older"})
  void noBundleIsReplacedOrDoubled(String name) throws IOException {
    Installation eclipse = Installation.named(name);
    assertThat(eclipse.before())
        .extracting(Entry::name)
        .contains("org.eclipse.ui.ide", "org.eclipse.emf.ecore")
        .noneMatch(bundle -> bundle.startsWith("org.patina"));
    assertThat(eclipse.after()).containsAll(eclipse.before());
    assertThat(eclipse.after()).extracting(Entry::name).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"minimal", "older"})
  void withoutSiriusItStartsSolvesAndDrawsWithAnEmptyLog(String name, @TempDir Path findings)
      throws IOException, InterruptedException {
    assertThat(Installation.named(name).probe(findings)).isEmpty();
    assertThat(findings.resolve("unresolved")).isEmptyFile();
    // The figure of docs/validation.md.
    assertThat(findings.resolve("csv"))
        .content()
        .containsPattern("Discounted,sequential_inspection,true,.*,15736\\.40");
    assertThat(findings.resolve("json")).content().contains("15736.40");
    assertThat(findings.resolve("svg")).content().contains(">New<", ">Worn<", ">Broken<");
    // Xtext's own resource would write a model anew, and lose what did not parse.
    assertThat(findings.resolve("resource")).hasContent("org.patina.sirius read a Model");
  }
}
