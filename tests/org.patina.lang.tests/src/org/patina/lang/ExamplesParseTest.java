package org.patina.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesParseTest {
  @ParameterizedTest
  @ValueSource(strings = {"pump", "crane", "carbonation", "bearing"})
  void readsWithoutProblems(String name) throws IOException {
    Path file = Path.of(System.getProperty("patina.root"), "examples", name + ".patina");
    Document document = Language.parse(Files.readString(file));
    assertThat(document.syntaxProblems()).isEmpty();
    assertThat(document.model().orElseThrow().getStudies()).isNotEmpty();
  }
}
