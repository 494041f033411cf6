package org.patina.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Option;
import org.patina.lang.Language;
import org.patina.lang.problem.Problem;

class CompletionTest {
  private static List<ContentAssistEntry> entries(Sample sample) {
    return Completion.at(sample.symbols(), sample.caret(), Sample.STRATEGIES);
  }

  private static List<String> labels(Sample sample) {
    return entries(sample).stream().map(ContentAssistEntry::getLabel).toList();
  }

  private static String completed(Sample sample, ContentAssistEntry entry) {
    return sample.text().substring(0, sample.caret() - entry.getPrefix().length())
        + entry.getProposal()
        + sample.text().substring(sample.caret());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      runn‸                                   | running cost
      running ‸                               | cost
      fai‸                                    | failed state;failure
      New -> ‸                                | New;Worn;Broken
      New ‸                                   | ->
      New -> Broken ‸                         | rate;probability
      New -> Broken rate 1 per ‸              | hour;day;week;month;year
      step 2 d‸                               | days
      step 1 d‸                               | day
      step bre‸                               | breakdown
      step tw‸                                | twice(x)
      step cdf(weibull(s‸                     | shape;scale;sqrt(x)
      step cdf(weibull(shape = 2, s‸), 1)     | scale;sqrt(x)
      failure { ‸ }                           | cost;running cost;noticed;noticed later;counted from step start
      repair Mend { from W‸ }                 | Worn
      repair Mend { setting depth in [0, 1] cost de‸ } | depth
      replace Swap { cost by state { W‸ } }   | Worn
      // a comment ‸                          |
      step 2 hours‸                           |
      step 1‸                                 |
      """)
  void inAComponent(String line, String expected) {
    assertThat(labels(Sample.inComponent(line)))
        .containsExactlyInAnyOrder(expected == null ? new String[0] : expected.split(";"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      strategy run‸                                | run_to_failure
      strategy sequ‸                               | sequential_inspection
      strategy age_replacement(insp‸               | inspect_first
      strategy age_replacement(inspect_first = ‸)  | true;false
      with ‸                                       | breakdown
      policy P { otherwise: ‸ }                    | Check;Renew;wait;monitor
      policy P { in New, ‸                         | New;Worn;Broken
      policy P { in New: Check af‸ }               | after
      mini‸                                        |
      """)
  void inAStudy(String line, String expected) {
    assertThat(labels(Sample.inStudy(line)))
        .containsExactlyInAnyOrder(expected == null ? new String[0] : expected.split(";"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      decimal ‸                          | point;comma
      dates start with ‸                 | day;month;year
      failure times ‸                    | exact;unknown
      ages in ‸                          | hours;days;weeks;months;years
      ye‸                                | years
      years 2000 to 2001 ye‸             |
      sheet "a" s‸                       | dates start with;split at repairs
      columns(asset = "a", ‸)            | age;date;installed;condition
      ranges { 0 to 5: W‸ }              | Worn
      """)
  void inADataBlock(String line, String expected) {
    assertThat(labels(Sample.of(Sample.PUMP + "data Log of Pump { " + line + " }")))
        .containsExactlyInAnyOrder(expected == null ? new String[0] : expected.split(";"));
  }

  @Test
  void aNewLineGetsWhatItsBlockStillLacks() {
    assertThat(labels(Sample.inComponent("downtime cost 5\n  ‸")))
        .contains("state", "failed state", "running cost", "inspect", "New", "Worn")
        .doesNotContain(
            "downtime cost", "wear", "lifetime", "fails at", "per", "days", "Broken", "param");
    assertThat(labels(Sample.of(Sample.PUMP + "‸")))
        .containsOnly("model", "param", "def", "component", "system", "study", "data");
  }

  @Test
  void mistakesElsewhereHideNoNames() {
    String broken =
        Sample.PUMP
            .replace("state New", "state New {{ 5 }}\n  step")
            .replace("cost 60", "cost (60 *")
            .replace("3000 }", "3000");
    assertThat(labels(Sample.of(broken.replace("//study", "policy P { in ‸"))))
        .containsExactly("New", "Worn", "Broken");
    assertThat(labels(Sample.of(broken.replace("//study", "policy P { otherwise: Re‸"))))
        .containsExactly("Renew");
  }

  @Test
  void aPlugInIsOfferedWithItsOptions() {
    var plugIn =
        List.of(
            new Declaration(
                "mid_life",
                "One check halfway.",
                List.of(Option.ofTime("until", "The horizon.")),
                5));
    Sample name = Sample.inStudy("strategy ‸");
    assertThat(Completion.at(name.symbols(), name.caret(), plugIn))
        .singleElement()
        .satisfies(
            entry ->
                assertThat(entry.getDocumentation())
                    .isEqualTo("One check halfway.\n`until`: The horizon."));
    Sample option = Sample.inStudy("strategy mid_life(‸)");
    assertThat(Completion.at(option.symbols(), option.caret(), plugIn))
        .extracting(ContentAssistEntry::getProposal)
        .containsExactly("until = ");
  }

  @Test
  void theTemplatesOfComponentsAreSound() {
    Sample sample = Sample.of("time unit day\ncomp‸");
    for (ContentAssistEntry entry : entries(sample).subList(0, 3)) {
      String text = completed(sample, entry);
      assertThat(Sample.problems(Language.parse(text))).as(text).isEmpty();
      assertThat(text.substring(entry.getEditPositions().get(0).getOffset())).startsWith("Name {");
    }
  }

  @Test
  void everyTemplateParses() {
    for (Sample sample :
        List.of(
            Sample.of("‸"),
            Sample.inComponent("‸"),
            Sample.inComponent("repair M {\n‸\n}"),
            Sample.inComponent("running cost ‸"),
            Sample.of("study S of C {\n‸\n}"))) {
      entries(sample).stream()
          .filter(entry -> !entry.getEditPositions().isEmpty())
          .forEach(
              entry ->
                  assertThat(Language.parse(completed(sample, entry)).syntaxProblems())
                      .as(entry.getProposal())
                      .isEmpty());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "running cost ‸",
        "downtime cost ‸",
        "failure { cost ‸ }",
        "inspect I { takes ‸ }",
        "replace R { delay ‸ }",
        "replace R { cost 1 + max(0, ‸) }",
        "repair M { TO cost ‸ }"
      })
  void variablesAreOfferedWhereTheValidatorTakesThem(String line) {
    for (String kind :
        List.of(
            "state A failed state B A -> B rate 1",
            "wear gamma(age, 1) fails at 9",
            "lifetime weibull(2, 9)")) {
      String to = kind.startsWith("state") ? "to A" : kind.startsWith("wear") ? "to level 0" : "";
      String marked = "component C {\n" + kind + "\n" + line.replace("TO", to) + "\n}";
      List<String> offered = labels(Sample.of(marked));
      for (String variable : List.of("age", "level", "recovery", "limit", "failed", "by state")) {
        String use =
            variable.equals("failed")
                ? "(if failed then 1 else 2)"
                : variable.equals("by state") ? "by state { else: 1 }" : variable;
        List<Problem> problems = Sample.problems(Language.parse(marked.replace("‸", use)));
        assertThat(offered.contains(variable))
            .as(variable + " in " + marked)
            .isEqualTo(problems.stream().noneMatch(it -> it.code().equals("misplaced-variable")));
      }
    }
  }

  @Test
  void noPlaceInNoMangledTextThrows() throws IOException {
    var random = new Random(4);
    for (String example : Sample.examples()) {
      for (int round = 0; round < 12; round++) {
        int cut = random.nextInt(example.length());
        String text =
            example.substring(0, cut)
                + example.substring(Math.min(example.length(), cut + random.nextInt(40)));
        Symbols symbols = Symbols.of(text);
        List<Highlighting.Stroke> strokes = Highlighting.of(symbols);
        for (int i = 1; i < strokes.size(); i++) {
          assertThat(strokes.get(i).span().offset())
              .isGreaterThanOrEqualTo(
                  strokes.get(i - 1).span().offset() + strokes.get(i - 1).span().length());
        }
        for (int caret : List.of(0, cut, random.nextInt(text.length() + 1), text.length())) {
          assertThat(Completion.at(symbols, caret, Sample.STRATEGIES))
              .allMatch(
                  entry -> text.startsWith(entry.getPrefix(), caret - entry.getPrefix().length()));
        }
      }
    }
  }
}
