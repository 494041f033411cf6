package org.patina.lang.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.model.Binary;
import org.patina.model.Expression;
import org.patina.model.Model;
import org.patina.model.NumberLiteral;
import org.patina.model.Operator;
import org.patina.model.Solved;

class ValuesTest {
  private static Model read(String text) {
    Document document = Language.parse(text);
    assertThat(document.syntaxProblems()).isEmpty();
    return document.model().orElseThrow();
  }

  private static Expression formula(String text) {
    return read("param x = " + text).getParameters().get(0).getValue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "C:\\new\\t.csv"     | C:\\new\\t.csv
      "C:\\"               | C:\\
      "a 3"" pipe"      | a 3" pipe
      "// no /* comment"   | // no /* comment
      ""                   | ''
      """)
  void readsTextAsTyped(String typed, String value) {
    assertThat(read("model " + typed).getTitle()).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({"1e-9, 1e-9", ".5, 0.5", "007, 7", "1E+3, 1000", "0e999, 0", "1e308, 1e308"})
  void readsNumbers(String typed, double value) {
    assertThat(((NumberLiteral) formula(typed)).getValue()).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-2.5", "- 2.5", "-\n/* 1 */\t2.5"})
  void readsASignHoweverItIsSpaced(String number) {
    Solved solved =
        read("study S of A { @solved(value = " + number + ", set a = " + number + ") policy P {} }")
            .getStudies()
            .get(0)
            .getPolicies()
            .get(0)
            .getSolved();
    assertThat(solved.getValue()).isEqualTo(-2.5);
    assertThat(solved.getOverrides().get(0).getValue()).isEqualTo("-2.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Größe",
        "износ",
        "摩耗",
        "घिसाव",
        "λ₁",
        "𠮷田",
        "می\u200Cرود",
        "e\u0301tat",
        "_a1",
        "step",
        "days"
      })
  void readsNamesInAnyScript(String name) {
    assertThat(read("param " + name + " = 1").getParameters().get(0).getName()).isEqualTo(name);
  }

  @Test
  void readsACaretAsAPower() {
    assertThat(((Binary) formula("a^b")).getOperator()).isEqualTo(Operator.POWER);
  }

  @Test
  void readsNonBreakingSpacesAsSpaces() {
    assertThat(read("param\u00A0x\u202F=\u30001").getParameters()).hasSize(1);
  }

  @Test
  void keepsTheModelInItsResourceWithItsText() {
    Model model = read("// é 🙂\r\nparam x = 1");
    assertThat(model.eResource()).isNotNull();
    assertThat(NodeModelUtils.getNode(model.getParameters().get(0)).getOffset()).isEqualTo(9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "// only a comment"})
  void readsAnEmptyModel(String text) {
    assertThat(read(text).eContents()).isEmpty();
  }
}
