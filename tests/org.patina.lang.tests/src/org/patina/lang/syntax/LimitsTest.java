package org.patina.lang.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.problem.Problem;

class LimitsTest {
  private static List<String> codes(String text) {
    Document document = Language.parse(text);
    assertThat(document.model().isPresent()).isEqualTo(document.syntaxProblems().isEmpty());
    return document.syntaxProblems().stream().map(Problem::code).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "(, )",
    "-, ''",
    "'not ', ''",
    "2^, ''",
    "'if a then 1 else ', ''",
    "abs(, )",
    "'by state { A: ', }",
    "1 + 2 * (, )"
  })
  void allowsFormulas200DeepAndNoDeeper(String opening, String closing) {
    IntFunction<String> nested =
        depth -> "param x = " + opening.repeat(depth) + "1" + closing.repeat(depth);
    assertThat(codes(nested.apply(200))).isEmpty();
    assertThat(codes(nested.apply(201))).containsExactly("formula-too-deep");
    assertThat(codes(nested.apply(20_000))).containsExactly("formula-too-deep");
  }

  @ParameterizedTest
  @ValueSource(strings = {" + 1", " * 1", " and a", " or a", " per day", " - 2 * 3"})
  void allowsChainsOf1000TermsAndNoMore(String term) {
    assertThat(codes("param x = 1" + term.repeat(999))).isEmpty();
    assertThat(codes("param x = 1" + term.repeat(1000))).containsExactly("formula-too-long");
  }

  @Test
  void refusesChainsStackedIntoADeepTree() {
    String chain = " + 1".repeat(700);
    assertThat(codes("param x = (1" + chain + ")" + chain)).containsExactly("formula-too-long");
    assertThat(codes("param x = (1" + chain + ") + (1" + chain + ")")).isEmpty();
  }

  @Test
  void countsStatesForEachComponent() {
    String full = "component A {\n" + "state S\n".repeat(50_000);
    assertThat(codes(full + "step by state { S: 1 } } component B { state S }")).isEmpty();
    assertThat(codes(full + "failed state F }")).containsExactly("too-many-states");
  }
}
