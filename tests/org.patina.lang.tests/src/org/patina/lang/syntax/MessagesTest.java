package org.patina.lang.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;

/** In the tables, ¶ is a line break, and the word that the message points at is in ⟦ ⟧. */
class MessagesTest {
  private static Problem onlyProblem(String marked, String code, String words) {
    String lines = marked.replace("¶", "\n");
    List<Problem> problems = Language.parse(lines.replaceAll("[⟦⟧]", "")).syntaxProblems();
    assertThat(problems).hasSize(1);
    Problem problem = problems.get(0);
    assertThat(problem.message()).contains(words);
    assertThat(problem.code()).isEqualTo(code);
    assertThat(problem.span())
        .isEqualTo(new Span(lines.indexOf('⟦'), lines.indexOf('⟧') - lines.indexOf('⟦') - 1));
    return problem;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      component A {¶⟦stat⟧ New¶} | misspelt-keyword | Did you mean `state`?
      ⟦Component⟧ A {¶State New¶} | misspelt-keyword | lower case. Did you mean `component`?
      study S of A { ⟦minimise⟧ average cost } | misspelt-keyword | `minimize`
      component A {¶⟦runing⟧ cost 5¶} | misspelt-keyword | `running`
      component A { A -> B ⟦rat⟧ 5 } | misspelt-keyword | `rate`
      component A { step 30 ⟦Days⟧ } | misspelt-keyword | `days`
      study S of A { ⟦@⟧solve() policy P {} } | misspelt-keyword | `@solved`
      param ⟦rate⟧ = 5 | reserved-word | `rate` is a reserved word
      param x = 2 * ⟦rate⟧ | reserved-word | `rate` is a reserved word
      component A {¶⟦failed⟧ -> B rate 1¶} | reserved-word | `failed` is a reserved word
      study S of A { minimize ⟦cost⟧ } | unexpected-word | `average`, `discounted` or `total`
      component A {¶⟦colour⟧ red¶state B¶} | unexpected-word | cannot start a line in `component A`
      component A {¶⟦param⟧ x = 1¶state B¶} | unexpected-word | `state`
      component A { A ⟦to⟧ B rate 1 } | unexpected-word | Write `->`
      component A {¶state ⟦Very Worn⟧¶state B¶} | unexpected-word | `Very_Worn`
      component A { state ⟦Worn-out⟧ } | unexpected-word | `Worn_out`
      component A { step ⟦}⟧ | unexpected-word | a number or formula
      model ⟦Pump⟧ | unexpected-word | double quotes
      component A ⟦{⟧¶state B¶study S of A {¶} | unclosed-bracket | `component A` on line 1
      component A ⟦{⟧¶state B | unclosed-bracket | `component A` on line 1
      component A {¶inspect X ⟦{⟧ cost 1¶replace Y { cost 2 }¶} | unclosed-bracket | before `replace` on line 3
      component A {¶  inspect X ⟦{⟧¶    cost 1¶}¶param x = 1 | unclosed-bracket | `inspect X` on line 2
      model ⟦"abc⟧¶param x = 1 | unclosed-string | no closing quote
      model ⟦"abc”⟧ | unclosed-string | U+201D
      param x = 1 ⟦/*⟧ abc¶param y = | unclosed-comment | `*/`
      component A { replace X {¶⟦cost⟧¶takes 5¶} } | incomplete-line | After `cost`, add a number or formula
      component A {¶A -> B ⟦rate⟧¶B -> C rate 1¶} | incomplete-line | a number or formula
      component A {¶A -> ⟦B⟧¶B -> C rate 1¶} | incomplete-line | `rate` or `probability`
      param x ⟦=⟧¶param y = 2 | incomplete-line | a number or formula
      param x ⟦=⟧¶¶ | incomplete-line | a number or formula
      param x = (1 + ⟦2⟧¶param y = 2 | incomplete-line | add `)`
      param x = if a ⟦=⟧ 2 then 1 else 2 | stray-punctuation | `==`
      component A { replace X { cost ⟦=⟧ 5 } } | stray-punctuation | No `=` is needed after `cost`
      component A { replace X { cost⟦:⟧ 5 } } | stray-punctuation | No `:` is needed
      component A { A ⟦=>⟧ B rate 1 } | stray-punctuation | `->`
      param x = 2 ⟦**⟧ 3 | stray-punctuation | `^`
      param x = 5⟦;⟧ | stray-punctuation | no `;`
      component A {}¶⟦}⟧¶param x = 1 | stray-punctuation | closes nothing
      ⟦#⟧ it's a note¶param x = 1 | stray-punctuation | `//`
      ⟦<<<<<<<⟧ HEAD¶param x = 1¶=======¶param x = 2¶>>>>>>> other | merge-conflict | Keep one version
      """)
  void explainsMistakesInWords(String marked, String code, String words) {
    assertThat(onlyProblem(marked, code, words).isError()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      param x = 5 ⟦km⟧ | unit-after-number | only hours, days
      component A {¶step 30 ⟦min⟧¶state B¶} | unit-after-number | `min`
      param x = ⟦14 000⟧ | malformed-number | `14000`
      param x = ⟦14\u00A0000⟧ | malformed-number | `14000`
      param x = ⟦14'000⟧ | malformed-number | `14000`
      param x = ⟦1.000.000⟧ | malformed-number | `1000000`
      param x = ⟦5.⟧¶param y = 1 | malformed-number | unfinished
      param x = ⟦1e999⟧ | number-out-of-range | too large
      param x = ⟦1e-999⟧ | number-out-of-range | too small
      param x = ⟦0,5⟧ | decimal-comma | Write `0.5`
      param x = ⟦14,000⟧ | decimal-comma | Write `14000`
      param x = ⟦1.234,5⟧ | decimal-comma | Write `1234.5`
      param x = 1 in [⟦0,5⟧, 1] | decimal-comma | Write `0.5`
      param x = by state { A: ⟦0,5⟧, else: 1 } | decimal-comma | Write `0.5`
      study S of A { with a = ⟦0,5⟧ } | decimal-comma | Write `0.5`
      param x = ⟦$⟧100 | stray-character | currency
      model ⟦“⟧abc” | stray-character | (U+201C, left double quotation mark) here. Write `"`
      param x = ⟦−⟧1 | stray-character | (U+2212, minus sign) here. Write `-`
      param x = 2 ⟦–⟧ 1 | stray-character | (U+2013, en dash) here. Write `-`
      param x = 2 ⟦×⟧ 3 | stray-character | Write `*`
      component A { A ⟦→⟧ B rate 1 } | stray-character | Write `->`
      param x = ⟦５⟧ | stray-character | Write `5`
      param x⟦\u200B⟧ = 1 | stray-character | U+200B, zero width space
      param a⟦\u200D⟧b = 1 | stray-character | U+200D
      param x = 1⟦\u001A⟧ | stray-character | U+001A
      // note⟦\u2028⟧param x = 1 | stray-character | line break
      param x⟦🙂⟧ = 1¶param y = x🙂 | stray-character | U+1F642, slightly smiling face
      """)
  void explainsNumbersAndCharacters(String marked, String code, String words) {
    assertThat(onlyProblem(marked, code, words).isError()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      param x = max(⟦0,5⟧) | decimal-comma | `0.5` for one number, or `0, 5`
      param x = max(⟦1,000.5⟧) | decimal-comma | `1000.5`
      param x = 1 in [⟦0,5⟧] | decimal-comma | `0, 5`
      study S of A { choose a from [1, ⟦0,5,0,6⟧] } | decimal-comma | `0, 5, 0, 6`
      study S of A { policy P { in levels ⟦1,2⟧: wait } } | decimal-comma | `1, 2`
      component A { state ⟦Worn running cost⟧ 8 } | state-cost-without-braces | `state Worn { running cost
      """)
  void warnsOfWhatReadsButMayMeanSomethingElse(String marked, String code, String words) {
    assertThat(onlyProblem(marked, code, words).isError()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "param x = max(0, 5)",
        "param x = max(0.5,0.6)",
        "param x = max(a1,5)",
        "model \"0,5\" // 0,5",
        "component A { state Worn\n running cost 8 }",
        "/*\n=======\n*/"
      })
  void staysQuietWhereThereIsNoDoubt(String text) {
    assertThat(Language.parse(text).syntaxProblems()).isEmpty();
  }

  @Test
  void reportsSeparateMistakesEachAndGivesNoModel() {
    Document document =
        Language.parse(
            """
            param rate = 1
            component A {
              A → B rate 1
              B → C rate 1
            }
            param fine = 1
            study S of A { minimise average cost }
            """);
    assertThat(document.syntaxProblems())
        .extracting(Problem::code)
        .containsExactly("reserved-word", "stray-character", "stray-character", "misspelt-keyword");
    assertThat(document.model()).isEmpty();
  }

  @Test
  void stopsAfterTwentyErrors() {
    assertThat(Language.parse("param x = 1;\n".repeat(100)).syntaxProblems())
        .hasSize(21)
        .last()
        .extracting(Problem::code)
        .isEqualTo("too-many-errors");
  }
}
