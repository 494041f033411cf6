package org.patina.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.engine.strategy.Declaration;
import org.patina.lang.Language;
import org.patina.lang.syntax.Lexeme;
import org.patina.lang.syntax.Role;

class HoversTest {
  private static String hover(Sample sample) {
    return String.join(
        "\n", Hovers.at(sample.document(), sample.symbols(), sample.caret(), Sample.STRATEGIES));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      columns(‸installed = "Built") | at which the asset was new
      dates start with ‸month       | 4 March 2005
      ‸years 2000 to 2013           | one column for each year
      ranges { 0 ‸to 5: Worn }      | belongs to the higher one
      """)
  void inADataBlock(String line, String expected) {
    assertThat(hover(Sample.of(Sample.PUMP + "data Log of Pump { " + line + " }")))
        .contains(expected);
  }

  /** The means are 1000 Γ(1.5), e^1.125 and e E₁(1) / 0.01, the last from Gompertz's constant. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      inspect I { takes 1.2 ‸hours }                 | `1.2 hours` = 0.05 days
      inspect I { ‸takes 2 weeks + 1 }               | `2 weeks + 1` = 15 days
      inspect I { cost ‸breakdown / 7 }              | `breakdown` = 14000
      inspect I { cost ‸breakdown / 7 }              | `breakdown / 7` = 2000 EUR
      running cost 48 ‸per week                      | 6.8571429 EUR per day
      New -> Broken rate ‸0.004                      | 0.004 per day, or once in 250 days
      New -> Broken rate ‸twice(age)                 | depends on `age`
      inspect I { takes ‸weibull(2, 1000) }          | a mean of 886.227 days
      inspect I { takes ‸lognormal(1, 0.5) }         | a mean of 3.08022 days
      inspect I { takes ‸gompertz(1, 0.01) }         | a mean of 59.6347 days
      inspect I { takes 1 ‸+ poisson(2) }            | a mean of 3 days
      inspect I { cost ‸by state { Worn: 5, else: breakdown } } | in `Worn`: 5 EUR
      inspect I { cost ‸by state { Worn: 5, else: breakdown } } | in `Broken`: 14000 EUR
      inspect I { cost ‸if failed then 7 else 2 }    | when failed: 7 EUR
      downtime ‸cost 5                               | `downtime cost`: The cost of each unit of time stopped
      downtime ‸cost                                 | `downtime cost`: The cost of each unit of time stopped
      """)
  void saysWhatAFormulaComesTo(String line, String expected) {
    assertThat(hover(Sample.inComponent(line))).contains(expected);
  }

  @Test
  void aStudyHasValuesOfItsOwn() {
    String text =
        Sample.PUMP.replace(
            "//study",
            "with breakdown = 2 * breakdown\npolicy P { otherwise: Check after breakdown + 1 }");
    assertThat(hover(Sample.of(text.replace("param breakdown", "param ‸breakdown"))))
        .isEqualTo("`breakdown` = 14000\nIn the study `Plan`: `breakdown` = 28000");
    assertThat(hover(Sample.of(text.replace("+ 1", "‸+ 1"))))
        .isEqualTo("In the study `Plan`: `breakdown + 1` = 28001 days");
  }

  @Test
  void aValueWithAProblemIsNotShown() {
    assertThat(hover(Sample.inComponent("step 1 ‸/ 0"))).isEmpty();
    assertThat(hover(Sample.inComponent("step 1 ‸+ nothing"))).isEmpty();
  }

  @Test
  void strategiesAndOptionsAreDescribed() {
    Declaration declared =
        Sample.STRATEGIES.stream()
            .filter(it -> it.name().equals("age_replacement"))
            .findFirst()
            .orElseThrow();
    assertThat(hover(Sample.inStudy("strategy ‸age_replacement")))
        .contains(declared.description(), "`inspect_first`");
    assertThat(hover(Sample.inStudy("strategy age_replacement(‸inspect_first = true)")))
        .endsWith("it is `false`.");
  }

  @Test
  void everyKeywordOfTheExamplesHasHelp() throws IOException {
    for (String text : Sample.examples()) {
      var document = Language.parse(text);
      Symbols symbols = Symbols.of(text);
      for (Lexeme word : symbols.sketch().words()) {
        List<String> lines = Hovers.at(document, symbols, word.start(), Sample.STRATEGIES);
        assertThat(lines).noneMatch(line -> line.contains("NaN") || line.contains("undefined"));
        if (word.role().form() == Role.Form.KEYWORD && !word.text().matches("true|false")) {
          assertThat(lines).as(word.role().phrase()).isNotEmpty();
        }
      }
    }
  }
}
