package org.patina.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.EObjectAtOffsetHelper;
import org.eclipse.xtext.resource.XtextResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.engine.Refusal;
import org.patina.lang.Language;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.scoping.Spans;
import org.patina.lang.syntax.Lexeme;
import org.patina.lang.syntax.Role;

/** Colours, definitions and renaming. */
class NamesTest {
  private static Tint tint(String marked) {
    Sample sample = Sample.of(marked);
    return Highlighting.of(sample.symbols()).stream()
        .filter(it -> it.span().offset() == sample.caret())
        .map(Highlighting.Stroke::tint)
        .findFirst()
        .orElse(null);
  }

  private static String renamed(Sample sample, String name) {
    return TextEdit.apply(
        sample.text(), Rename.at(sample.document(), sample.caret(), name).edits());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      param ‸step = 1                               | DECLARATION
      component C { ‸step step }                    | KEYWORD
      component C { step ‸step }                    | PARAMETER
      component C { ‸wear -> failure rate 1 }       | STATE
      component C { wear -> ‸failure rate 1 }       | STATE
      component C { wear gamma(‸rate = age) }       | LABEL
      component C { wear gamma(rate = ‸age) }       | VARIABLE
      def f(age) = ‸age                             | PARAMETER
      param a = 2 ‸days                             | NUMBER
      param a = 2 * ‸days                           | PARAMETER
      component C { ‸running                        | KEYWORD
      component C { step~ state ‸wear }             | DECLARATION
      component C { inspect { cost ‸time } }        | PARAMETER
      component C { state A~param ‸model = 1        | DECLARATION
      compnent C { ‸state A }                       | KEYWORD
      model ‸"unclosed                              | TEXT
      param a = 1 ‸/* unclosed~param                | COMMENT
      model "//" ‸// note                           | COMMENT
      """)
  void wordsAreColouredByTheirMeaning(String marked, Tint expected) {
    assertThat(tint(marked.replace('~', '\n'))).isEqualTo(expected);
  }

  @Test
  void everyDefinitionIsWhereTheLinkerFindsIt() throws IOException {
    int checked = 0;
    for (String text : Sample.examples()) {
      var resource = (XtextResource) Language.parse(text).model().orElseThrow().eResource();
      Symbols symbols = Symbols.of(text);
      for (Lexeme word : symbols.sketch().words()) {
        assertThat(word.role().form()).as(word.text()).isNotEqualTo(Role.Form.UNREAD);
        EObject linked =
            new EObjectAtOffsetHelper().resolveCrossReferencedElementAt(resource, word.start());
        if (linked != null && word.role().form() == Role.Form.NAME) {
          assertThat(symbols.definition(word.start()))
              .as(word.text())
              .isEqualTo(
                  Optional.of(Spans.of(linked)).filter(it -> linked.eResource().equals(resource)));
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(100);
  }

  @Test
  void aStateIsRenamedEverywhereButInComments() {
    Sample sample = Sample.inStudy("policy P { in Wo‸rn: Renew otherwise: wait } // Worn out");
    assertThat(renamed(sample, "Tired"))
        .isEqualTo(sample.text().replace("Worn", "Tired").replace("Tired out", "Worn out"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      def f(x) = x param y = ‸f(1)                    | def z(x) = x param y = z(1)
      param x = 1 def f(‸x) = x param y = f(x = x)    | param x = 1 def f(z) = z param y = f(z = x)
      component C { inspect I { signals ‸Lo, Hi } inspect J { signals Lo } } study S of C { policy P { on signal Lo: wait } } \
      | component C { inspect I { signals z, Hi } inspect J { signals z } } study S of C { policy P { on signal z: wait } }
      component C { repair M { setting d in [0, 1] cost d } } study S of C { policy P { otherwise: M(‸d = 1) } } \
      | component C { repair M { setting z in [0, 1] cost z } } study S of C { policy P { otherwise: M(z = 1) } }
      """)
  void partsWithoutAnAddressAreRenamedToo(String marked, String expected) {
    assertThat(renamed(Sample.of(marked), "z")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      param y = 1 def f(‸x) = x + y       | y      | already means
      def f(‸x, y) = 1                    | y      | already means
      def f(‸x) = x + age                 | age    | already means
      def ‸f(x) = 1 param y = sqrt(4)     | sqrt   | already means
      def ‸f(x) = 1                       | rate   | cannot be a name
      def ‸f(x) = 1                       | a b    | cannot be a name
      def ‸f(x) = 1                       | a/**/  | cannot be a name
      def f(x) = ‸sqrt(x)                 | root   | that this model declares
      param ‸a = 1 param b = 2            | b      | taken
      param ‸a =                          | b      | syntax error
      """)
  void aRenameThatWouldChangeTheMeaningIsRefused(String marked, String name, String reason) {
    assertThatThrownBy(() -> renamed(Sample.of(marked), name))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
  }
}
