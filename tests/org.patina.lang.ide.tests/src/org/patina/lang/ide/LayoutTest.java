package org.patina.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.editing.Address;
import org.patina.lang.Language;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.problem.Span;
import org.patina.model.Model;

/** Indentation, comments, folds and the outline. */
class LayoutTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      'a {~  b‸~}'       | 'a {~  b~  ‸~}'
      'a {‸'             | 'a {~  ‸'
      'a {~\tb {‸}'      | 'a {~\tb {~\t\t‸~\t}'
      'a { // why‸'      | 'a { // why~  ‸'
      '// a {‸'          | '// a {~‸'
      '  a‸  b'          | '  a~  ‸b'
      '‸  a'             | '~‸  a'
      """)
  void aNewLineIsIndented(String marked, String expected) {
    for (String lineEnd : List.of("\n", "\r\n")) {
      Sample sample = Sample.of(("~" + marked).replace("~", lineEnd));
      Typing.Stroke stroke = Typing.lineBreak(sample.text(), new Span(sample.caret(), 0));
      var after = new StringBuilder(TextEdit.apply(sample.text(), List.of(stroke.edit())));
      assertThat(after.insert(stroke.edit().span().offset() + stroke.caret(), '‸').toString())
          .isEqualTo(("~" + expected).replace("~", lineEnd));
    }
  }

  @Test
  void aClosingBraceLinesUpWithItsBlock() {
    String text = "component C {\n  inspect I { // }\n    cost by state { else: 1 }\n    ";
    assertThat(
            TextEdit.apply(
                text, List.of(Typing.closingBrace(Language.sketch(text), text.length()))))
        .endsWith("1 }\n  }");
  }

  @Test
  void commentsGoOnAndOffAgain() {
    String text = "a\r\n  b\r\n\r\n    c // d\r\ne";
    String commented =
        TextEdit.apply(text, Typing.toggleComment(text, new Span(4, text.length() - 5)));
    assertThat(commented).isEqualTo("a\r\n  // b\r\n\r\n  //   c // d\r\ne");
    assertThat(
            TextEdit.apply(
                commented, Typing.toggleComment(commented, new Span(4, commented.length() - 5))))
        .isEqualTo(text);
    assertThat(Typing.toggleComment("", new Span(0, 0))).isEmpty();
  }

  @Test
  void blocksAndCommentsOfSeveralLinesFold() {
    String text =
        "// a\n// b\n\n// c\ncomponent C {\n  state A { running cost 1 }\n  /* d\n  */\n  inspect I {\n    cost 1 +\n 2\n  }\n}\n";
    assertThat(Folding.of(Language.parse(text).model().orElseThrow()))
        .extracting(
            span ->
                text.substring(span.offset(), span.offset() + span.length())
                    .lines()
                    .findFirst()
                    .orElseThrow())
        .containsExactly("// a", "component C {", "/* d", "inspect I {");
  }

  @Test
  void theOutlineFollowsTheText() {
    Model model = Sample.inStudy("strategy run_to_failure").document().model().orElseThrow();
    List<Outline.Entry> entries = Outline.of(model);
    assertThat(entries)
        .extracting(Outline.Entry::label)
        .containsExactly("breakdown", "twice(x)", "Pump", "Plan");
    assertThat(entries.get(2).children())
        .extracting(Outline.Entry::label)
        .containsExactly("New", "Worn", "Broken", "New → Worn", "Worn → Broken", "Check", "Renew");
    assertThat(entries.get(3).children())
        .singleElement()
        .satisfies(strategy -> assertThat(strategy.address()).isEqualTo(Address.study("Plan")));
  }
}
