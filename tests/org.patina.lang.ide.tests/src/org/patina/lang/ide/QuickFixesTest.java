package org.patina.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.syntax.Lexeme;

class QuickFixesTest {
  private static Fix fix(String text, String label) {
    Document document = Language.parse(text);
    List<Fix> fixes =
        Sample.problems(document).stream()
            .flatMap(problem -> QuickFixes.of(document, problem).stream())
            .toList();
    assertThat(fixes).extracting(Fix::label).contains(label);
    return fixes.stream().filter(it -> it.label().equals(label)).findFirst().orElseThrow();
  }

  /** Each row spoils the pump, and the fix must leave no error. A ~ is a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      state Worn    | stat Worn                    | Change to `state`           | state Worn
      rate 0.01     | rate 0,01                    | Change to `0.01`            | rate 0.01
      14000         | 14,000                       | Change to `14000`           | = 14000~
      14000         | 14,000                       | Change to `14.000`          | = 14.000~
      14000         | 14 000                       | Change to `14000`           | = 14000~
      14000         | 14000;                       | Remove `;`                  | = 14000~
      14000         | $14000                       | Remove `$`                  | = 14000~
      14000         | 2 ** 3                       | Change to `^`               | 2 ^ 3
      14000         | sqrt(0,5)                    | Change to `0.5`             | sqrt(0.5)
      14000         | twice(X = 1)                 | Change to `x`               | twice(x = 1)
      14000         | 5 per dai                    | Change to `day`             | 5 per day
      14000         | 2 in [3, 1]                  | Swap the ends               | [1, 3]
      "EUR"         | "EUR                         | Change to `"EUR"`           | "EUR"~
      unit day      | unit Days                    | Change to `day`             | unit day~
      cost 60 }     | cost 60 // a visit           | Add `}`                     | a visit~  }~  replace
      state Worn    | state Worn running cost 8    | Make it the cost of this state | Worn { running cost 8 }~
      cost 60       | cost = 60                    | Remove `=`                  | cost 60 }
      New -> Worn   | New → Worn                   | Change to `->`              | New -> Worn
      cost 60       | cost brekdown                | Change to `breakdown`       | cost breakdown
      cost 60       | cost fee                     | Declare the parameter `fee` | 14000~param fee = 1~
      //component   | New -> Poor rate 1           | Declare the state `Poor`    | Worn~  state Poor~
      //component   | New -> Burst rate 1          | Declare the failed state `Burst` | Broken~  failed state Burst~
      //component   | New -> New rate 1            | Remove the transition       | 3000 }~}
      //component   | state Lost                   | Remove the state `Lost`     | 3000 }~}
      //component   | failure { noticed 80 }       | Change to `80%`             | noticed 80% }
      rate 0.01     | probability 0.01             | Add `step 1`                | Pump {~  step 1~
      cost 3000     | cost by state { Worn: 1 }    | Add `else: 0`               | Worn: 1, else: 0 }
      replace Renew | inspect Renew                | Add `replace Renew2 { cost 1000 }` | 3000 }~  replace Renew2
      minimize average cost | strategy run_to_failure | Add `minimize average cost` | {~  minimize average cost~  strategy
      average cost  | discounted cost at 5 per year | Change to `5%`             | at 5% per
      //study       | strategy run_to_falure       | Change to `run_to_failure`  | run_to_failure
      //study       | strategy age_replacement(inspect_frist = true) | Change to `inspect_first` | inspect_first =
      //study       | policy P { in New, Worn: wait } | Add `otherwise: Renew`   | wait otherwise: Renew
      //study       | policy P { on failure: Swap otherwise: wait } | Add `replace Swap { cost 100 }` | replace Swap
      //study       | policy P {~on failure: Renew~otherwise: wait~in New: wait~} | Remove the rule | otherwise: wait~}
      //study       | policy P {~on failure: Renew~otherwise: wait~in New: wait~} | Move the rule to the top | {~in New: wait~on failure
      //study       | @solved(value = 1)~  policy P { otherwise: Renew } | Remove the stale policy | average cost~}
      //study       | @solved(value = 1)~  policy P { on failure: Renew otherwise: wait } | Keep it as a policy of your own | cost~  policy P
      """)
  void aFixLeavesNoError(String sound, String spoilt, String label, String expected) {
    String text = Sample.PUMP.replace(sound, spoilt.replace('~', '\n'));
    String fixed = TextEdit.apply(text, fix(text, label).edits());
    assertThat(fixed).contains(expected.replace('~', '\n'));
    assertThat(Sample.problems(Language.parse(fixed))).noneMatch(Problem::isError);
  }

  @Test
  void noFixOfAMangledExampleBreaksItsSyntax() throws IOException {
    var random = new Random(7);
    int tried = 0;
    for (String example : Sample.examples()) {
      List<Lexeme> words = Language.sketch(example).words();
      for (int round = 0; round < 16; round++) {
        Lexeme word = words.get(random.nextInt(words.size()));
        Span line =
            new Span(
                Typing.lineStart(example, word.start()),
                Typing.lineAt(example, word.start()).length());
        String text =
            TextEdit.apply(
                example,
                List.of(
                    round % 2 == 0
                        ? new TextEdit(line, "")
                        : new TextEdit(word.span(), word.text() + "0")));
        Document document = Language.parse(text);
        for (Fix fix :
            Sample.problems(document).stream()
                .flatMap(it -> QuickFixes.of(document, it).stream())
                .toList()) {
          String fixed = TextEdit.apply(text, fix.edits());
          assertThat(document.model().isEmpty() || Language.parse(fixed).model().isPresent())
              .as(fixed)
              .isTrue();
          tried++;
        }
      }
    }
    assertThat(tried).isGreaterThan(30);
  }

  @Test
  void aGuessedValueIsPointedOut() {
    String text = Sample.PUMP.replace("cost 60", "cost fee1");
    Fix fix = fix(text, "Declare the parameter `fee1`");
    assertThat(TextEdit.apply(text, fix.edits()).substring(0, fix.guess().orElseThrow().offset()))
        .endsWith("param fee1 = ");
  }
}
