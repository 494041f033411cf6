package org.patina.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.syntax.Role;
import org.patina.lang.value.Indicators;

class SystemsTest {
  private final String text =
      Files.readString(
          Path.of(
              System.getProperty("patina.root"),
              "tests/org.patina.lang.tests/samples/system.patina"));

  SystemsTest() throws IOException {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Band in Torn: Splice | ‸ | Head;Idlers;Band
          Band in Torn: Splice | Band in ‸ | Good;Torn
          Band in Torn: Splice | Band in Torn: ‸ | Splice;wait
          Band in Torn: Splice | Band in Torn ‸ | when;if
          Band in Torn: Splice | Band in Torn if at least 2 Head in ‸ | Good;Worn;Stuck
          Band in Torn: Splice | Head in Worn if Band in Good: ‸ | Swap;wait
          Band in Torn: Splice | Head in Worn if I‸ | Idlers
          part Band: Belt | ‸ | part
          part Band: Belt | part Band: 2 of ‸ | Roller;Belt
          require failure_rate <= 0.5 | require fai‸ | failure_rate;failure_cost
          minimize average cost | m‸ | minimize average cost;minimize discounted cost
          in Worn: Swap | in Worn wi‸ | with
          policy Easing | require u‸ policy Easing |
          """)
  void completionOffersWhatSuits(String line, String typed, String expected) {
    Sample sample = Sample.of(text.replace(line, typed));
    assertThat(Completion.at(sample.symbols(), sample.caret(), Sample.STRATEGIES))
        .extracting(ContentAssistEntry::getLabel)
        .containsExactlyInAnyOrder(expected == null ? new String[0] : expected.split(";"));
  }

  @Test
  void everyKeywordHasHelpAndEveryUsedNameItsDeclaration() {
    Document document = Language.parse(text);
    Symbols symbols = Symbols.of(text);
    for (var word : symbols.sketch().words()) {
      if (word.role().form() == Role.Form.KEYWORD
          || (word.role().form() == Role.Form.NAME && word.role().feature() instanceof EReference)
          || word.text().equals("failure_rate")) {
        assertThat(Hovers.at(document, symbols, word.start(), Sample.STRATEGIES))
            .as(word.text())
            .isNotEmpty();
      }
    }
    assertThat(Indicators.ALL).allMatch(name -> !Help.onIndicator(name).isEmpty());
  }

  @Test
  void aStateIsRenamedOnlyForItsOwnComponent() {
    String renamed =
        TextEdit.apply(
            text,
            Rename.at(Language.parse(text), text.indexOf("Good and at least"), "Whole").edits());
    assertThat(renamed)
        .contains("Band in Whole and", "Idlers in Good and", "Whole -> Torn", "Good -> Worn");
    renamed =
        TextEdit.apply(
            text, Rename.at(Language.parse(text), text.indexOf("Idlers in Good"), "Rest").edits());
    assertThat(renamed).isEqualTo(text.replace("Idlers", "Rest"));
  }

  @Test
  void theOutlineListsTheParts() {
    Outline.Entry system = Outline.of(Language.parse(text).model().orElseThrow()).get(3);
    assertThat(system.kind()).isEqualTo(Outline.Kind.SYSTEM);
    assertThat(system.children())
        .allMatch(Outline.Entry::selectable)
        .extracting(Outline.Entry::detail)
        .containsExactly("Roller", "8 of Roller", "Belt");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Band in Torn: Splice | // | Add `Band in Torn: Splice`
          minimize average cost | maximize availability | Change to `minimize average cost`
          param n = 2 | param n = 2 system Empty {} | Add a part of `Belt`
          param n = 2 | param n = 2 component C { state A failed state F A -> F rate 1 replace R } system L { part P: C } study S of L { minimize average cost } | Add `step 1`
          failure_rate <= | failure_rate >= | Change to `<=`
          Band in Torn: Splice | Bnad in Torn: Splice | Change to `Band`
          """)
  void aFixLeavesNoProblem(String sound, String spoilt, String label) {
    Document document = Language.parse(text.replace(sound, spoilt));
    Fix fix =
        Sample.problems(document).stream()
            .flatMap(it -> QuickFixes.of(document, it).stream())
            .filter(it -> it.label().equals(label))
            .findFirst()
            .orElseThrow();
    assertThat(Sample.problems(Language.parse(TextEdit.apply(document.text(), fix.edits()))))
        .isEmpty();
  }
}
