package org.patina.lang.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.lang.value.Mistake;

class MistakeCatalogueTest {
  private static final Path ROOT = Path.of(System.getProperty("patina.root"));

  @Test
  void thePageListsEachCodeWithItsSeverity() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/problems.md"));
    for (Mistake mistake : Mistake.values()) {
      assertThat(page)
          .contains(
              "| `"
                  + mistake.code()
                  + "` | "
                  + mistake.severity().name().toLowerCase(Locale.ROOT)
                  + " |");
    }
  }

  @Test
  void eachCodeHasARowInSomeTable() {
    List<String> tested =
        Stream.of(
                ExpressionProblemsTest.rows(),
                ExpressionProblemsTest.largeRows(),
                ComponentProblemsTest.rows(),
                DataProblemsTest.rows(),
                StudyProblemsTest.rows(),
                SystemProblemsTest.rows(),
                PolicyProblemsTest.rows(),
                SolvedProblemsTest.rows())
            .flatMap(rows -> rows.map(Row::code))
            .toList();
    assertThat(tested).containsAll(Stream.of(Mistake.values()).map(Mistake::code).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"pump", "crane", "carbonation", "bearing", "gearbox"})
  void anExampleHasNoProblem(String name) throws IOException {
    assertThat(Checked.problems(Files.readString(ROOT.resolve("examples/" + name + ".patina"))))
        .isEmpty();
  }
}
