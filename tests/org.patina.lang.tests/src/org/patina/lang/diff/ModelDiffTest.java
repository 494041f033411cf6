package org.patina.lang.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.lang.Language;
import org.patina.lang.value.Situation;
import org.patina.lang.value.Values;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Model;
import org.patina.model.Named;

/** The words and figures of each kind of change. */
class ModelDiffTest {
  private static final String MODEL =
      """
      time unit day currency "EUR"
      param price = 100
      param dear = 2 * price
      param spare = 60
      def h(t) = t / 50
      component Pump {
        used 12 hours per day
        state New state Worn failed state Broken
        New -> Worn rate 0.01
        Worn -> Broken rate hazard(weibull(2, 80), age)
        running cost h(age)
        inspect Check { cost 60 takes 1.2 hours signals Low, High New reads [0.9, 0.1] }
        replace Swap { cost by state { Broken: dear, else: 30 } takes 2 }
      }
      study Plan of Pump {
        with spare = 0
        minimize discounted cost at 21% per year
        policy Today { in New: Check after 90 otherwise: Swap }
      }
      """;

  private static Model read(String text) {
    return Language.parse(text).model().orElseThrow();
  }

  private static List<Change> changes(String text) {
    return new ModelDiff(read(MODEL), read(text)).changes();
  }

  private static String brief(Change change) {
    return change.kind().key()
        + " "
        + change.item()
        + (change.percent().isPresent() ? " " + Math.round(change.percent().getAsDouble()) : "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rate 0.01       | rate 0.015                 | changed rate from New to Worn 50
          rate 0.01       | rate 1%                    | rewritten rate from New to Worn
          rate 0.01       | rate 0.07 per week         | rewritten rate from New to Worn
          rate 0.01       | rate 0.010000000000000002  | changed rate from New to Worn 0
          rate 0.01       | probability 0.01           | changed kind of probability from New to Worn
          (2, 80)         | (2, 60)                    | changed rate from Worn to Broken, law of hazard, scale of weibull -25
          (2, 80)         | (scale = 80, shape = 2)    | rewritten rate from Worn to Broken
          cost h(age)     | cost 0.01 * (age + age)    | rewritten running cost
          cost h(age)     | cost h(age) + 1e-9         | changed running cost
          t / 50          | 0.02 * t                   | rewritten function h
          else: 30        | Worn: 33, else: 30         | changed cost of replacement Swap in Worn 10
          else: 30        | New, Worn: 30              | rewritten cost of replacement Swap
          cost 60         | cost 0.6 * price           | rewritten cost of inspection Check
          cost 60         | cost spare                 | changed cost of inspection Check
          cost 60         | ''                         | removed cost of inspection Check
          [0.9, 0.1]      | [0.9, 0.2]                 | changed chances of inspection Check in New, of signal High 100
          after 90        | after 45                   | changed rule 1 of policy Today -50
          in New:         | in New from age 3:         | changed rule 1 of policy Today
          after 90        | after 3 * 30               | rewritten rule 1 of policy Today
          12 hours per day | 84 hours per week         | rewritten use
          12 hours per day | 42 hours per week         | changed use -50
          21% per year    | 42% per year               | changed interest 100
          unit day        | unit days                  | rewritten time unit
          replace Swap    | repair Swap                | changed kind of repair Swap
          state New state Worn | state Worn state New  | changed first state, in which it is new
          """)
  void oneEditIsOneChange(String from, String to, String expected) {
    assertThat(changes(MODEL.replace(from, to)).stream().map(ModelDiffTest::brief))
        .containsExactly(expected);
  }

  @Test
  void aParameterIsShownOnceWithAllThatItFeeds() {
    List<Change> changes = changes(MODEL.replace("price = 100", "price = 125"));
    assertThat(changes).hasSize(1);
    assertThat(changes.get(0).percent().orElseThrow()).isCloseTo(25, within(1e-12));
    assertThat(changes.get(0).feeds())
        .containsExactly("parameter dear", "cost of replacement Swap in Broken (component Pump)");
  }

  @Test
  void aRenameIsSeenThroughAChangeOfValue() {
    String text =
        MODEL.replace("price", "tariff").replace("= 100", "= 50").replace("Worn", "Tired");
    assertThat(changes(text).stream().map(ModelDiffTest::brief))
        .containsExactly(
            "renamed parameter tariff", "changed parameter tariff -50", "renamed state Tired");
  }

  @Test
  void aNewTimeUnitConvertsWhatItCanAndListsWhatKeptItsNumber() {
    List<Change> changes =
        changes(
            MODEL
                .replace("unit day", "unit hour")
                .replace("takes 2", "takes 48")
                .replace("after 90", "after 1080"));
    assertThat(changes.stream().map(ModelDiffTest::brief))
        .containsExactly(
            "changed time unit",
            "rewritten duration of replacement Swap",
            "changed rule 1 of policy Today -50");
    assertThat(changes.get(0).feeds())
        .containsExactly(
            "rate from New to Worn (component Pump)",
            "rate from Worn to Broken (component Pump)",
            "running cost (component Pump)");
  }

  @Test
  void amountsInTwoCurrenciesGetNoPercentage() {
    String text =
        MODEL.replace("EUR", "USD").replace("cost 60", "cost 66").replace("takes 2", "takes 3");
    assertThat(changes(text).stream().map(ModelDiffTest::brief))
        .containsExactly(
            "changed currency",
            "changed cost of inspection Check",
            "changed duration of replacement Swap 50");
  }

  @Test
  void twoChosenParametersWithTheSameValuesAreNotOne() {
    String text =
        MODEL.replace("with spare = 0", "choose spare from [1, 2] choose price from [1, 2]");
    var diff =
        new ModelDiff(
            read(text.replace("after 90", "after spare")),
            read(text.replace("after 90", "after price")));
    assertThat(diff.changes().stream().map(ModelDiffTest::brief))
        .containsExactly("changed rule 1 of policy Today");
  }

  @Test
  void mistakesAreComparedAsTheyAreWritten() {
    String text =
        MODEL
            .replace("t / 50", "h(t)")
            .replace("cost 60", "cost nothing")
            .replace("in New:", "in Nwe:");
    assertThat(changes(text).stream().map(ModelDiffTest::brief))
        .containsExactly(
            "changed function h",
            "changed cost of inspection Check",
            "changed rule 1 of policy Today");
  }

  /** Small random formulas often agree, so both verdicts come up. Evaluation is the judge. */
  @Test
  void formulasWithOneNormalFormHaveOneValue() {
    var random = new Random(8);
    Model model =
        read(
            IntStream.range(0, 600)
                .mapToObj(i -> "component C" + i + " { running cost " + formula(random, 3) + " }\n")
                .collect(Collectors.joining("", "param two = 2 def f(x) = two * x - 1\n", "")));
    Values values = Values.of(model, Map.of());
    var form = new NormalForm(values, new Spelling(Named::getName), new HashMap<>());
    Map<String, Expression> seen = new HashMap<>();
    int proofs = 0;
    for (Component component : model.getComponents()) {
      Expression formula = component.getRunningCost();
      Expression twin = seen.putIfAbsent(form.of(formula), formula);
      if (twin != null) {
        proofs += Written.text(twin).equals(Written.text(formula)) ? 0 : 1;
        for (double age : new double[] {0.3, 1.7, 2.9}) {
          Situation at = Situation.UNKNOWN.atAge(age);
          assertThat(values.compile(formula).number(at))
              .as("%s and %s", Written.text(formula), Written.text(twin))
              .isCloseTo(values.compile(twin).number(at), within(1e-9));
        }
      }
    }
    assertThat(proofs).isGreaterThan(50);
  }

  private static String formula(Random random, int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return List.of("age", "age", "1", "two").get(random.nextInt(4));
    }
    List<String> forms =
        List.of(
            "(A + B)",
            "(A - B)",
            "(A * B)",
            "(A / 2)",
            "(A / (1 + abs(B)))",
            "(A ^ 2)",
            "(-A)",
            "f(A)",
            "min(A, B)",
            "max(A, B)",
            "(if age > 1 then A else B)",
            "(if 1 > age then A else B)");
    return forms
        .get(random.nextInt(forms.size()))
        .replace("A", formula(random, depth - 1))
        .replace("B", formula(random, depth - 1));
  }
}
