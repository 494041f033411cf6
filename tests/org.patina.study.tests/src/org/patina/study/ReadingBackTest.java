package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Language;
import org.patina.study.StoredPolicy.Compiled;
import org.patina.study.StoredPolicy.Standing;

/** What the annotations say without solving is what solving said, or else it is marked. */
class ReadingBackTest {
  private static final String PUMP = written(PatinaModel.read(Studies.example("pump")));
  private static final String CHAIN =
      "state New state Worn failed state Broken New -> Worn rate 0.5 Worn -> Broken rate 0.5 ";

  private static String written(PatinaModel model) {
    return model.annotated(model.studyNames().stream().map(model::solve).toList());
  }

  private static List<StoredPolicy> stored(String text) {
    PatinaModel model = PatinaModel.read(text);
    return model.stored(model.studyNames().get(0));
  }

  private static List<StoredPolicy> pump(String before, String after) {
    assertThat(PUMP).contains(before);
    return stored(PUMP.replace(before, after));
  }

  private static StoredPolicy sequential(List<StoredPolicy> all) {
    return all.stream().filter(it -> it.name().startsWith("Sequential")).findFirst().orElseThrow();
  }

  private static double value(StoredPolicy policy) {
    return policy.meaning().orElseThrow().value().orElseThrow();
  }

  private static void assertNoValue(StoredPolicy policy, Standing standing) {
    assertThat(policy.standing()).as(policy.name()).isEqualTo(standing);
    policy.meaning().ifPresent(it -> assertThat(it.value()).isEmpty());
  }

  /** Returns the policies of the first study. */
  private static List<StoredPolicy> assertReadAsSolved(String text) {
    PatinaModel model = Studies.checked(text);
    StudyResult study = model.solve(model.studyNames().get(0));
    List<Result> solved = study.results().stream().filter(it -> it.search().isPresent()).toList();
    List<StoredPolicy> stored = stored(model.annotated(List.of(study)));

    assertThat(stored.stream().map(it -> it.name().toLowerCase(Locale.ROOT)))
        .isNotEmpty()
        .isEqualTo(solved.stream().map(it -> it.name().replace("_", "")).toList());
    for (int at = 0; at < solved.size(); at++) {
      Result result = solved.get(at);
      assertThat(stored.get(at).standing()).as(result.name()).isEqualTo(Standing.FRESH);
      Compiled meaning = stored.get(at).meaning().orElseThrow();
      assertThat(RuleText.of(meaning.instructions())).as(result.name()).isEqualTo(result.rules());
      assertThat(meaning.bound()).as("%s is a bound", result.name()).isEqualTo(result.bound());
      assertThat(meaning.given()).isEqualTo(result.chosen());
      assertThat(meaning.terms()).isEqualTo(study.terms().orElseThrow());
      Studies.assertClose(result.name(), value(stored.get(at)), result.value());
    }
    return stored;
  }

  @ParameterizedTest
  @ValueSource(strings = {"bearing", "carbonation", "crane", "dike", "gearbox", "pump", "valve"})
  void anExampleIsReadAsItWasSolved(String example) {
    assertReadAsSolved(Studies.example(example));
  }

  /** The references are those of {@link ExamplesTest}. */
  @Test
  void thePumpHasItsReferenceValuesWithTheBoundLast() {
    double[] expected = {32.27724716, 33.29571737, 53.80632379, 73.4069012, 26.00025647};
    List<StoredPolicy> stored = stored(PUMP);

    assertThat(stored).hasSize(expected.length);
    IntStream.range(0, 5).forEach(at -> Studies.assertClose(value(stored.get(at)), expected[at]));
    assertThat(stored.get(0).rules())
        .containsExactly(
            "in New: Check after 35.066", "in Good: Check after 14.315", "otherwise: Overhaul");
  }

  @Test
  void theMostAvailableIsFirst() {
    List<StoredPolicy> stored =
        assertReadAsSolved(
            Studies.example("pump").replace("minimize average cost", "maximize availability"));

    assertThat(value(stored.get(0))).isGreaterThan(value(stored.get(3)));
    assertThat(stored.get(3).name()).isEqualTo("RunToFailure");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          inspect Look replace Swap { cost 2 }                          | minimize average cost
          inspect Look { cost 0.1 } replace Swap                        | minimize average cost
          inspect Look { cost 0.1 } replace Swap { cost 2 }             | maximize availability
          inspect Look { cost 1 } replace Swap { takes if failed then 1 else 0.1 } | maximize availability
          inspect Look { cost 0.1 } replace Swap { cost 2 } monitoring cost 0.1 | minimize average cost
          inspect Look replace Swap { cost 2 } step 0.001               | minimize average cost
          inspect Look replace Swap { cost 2 } | minimize average cost strategy run_to_failure strategy periodic_inspection(shortest = 0.001)
          inspect Look { signals Ok, Bad New reads [0.9, 0.1] Worn reads [0.1, 0.9] } replace Swap { cost 2 } | minimize average cost strategy run_to_failure strategy belief_replacement
          """)
  void boundsAndTiesRankAsTheyDidWhenSolved(String actions, String study) {
    String usual =
        " strategy run_to_failure strategy age_replacement strategy periodic_inspection"
            + " strategy sequential_inspection strategy continuous_monitoring";
    assertReadAsSolved(
        Studies.model(
            CHAIN + "failure { cost 18 } " + actions,
            study + (study.contains("strategy") ? "" : usual)));
  }

  /** Two stays of two years each, so a failure every four. */
  @Test
  void onlyTheChosenAndSetValuesThatCountAreGiven() {
    String text =
        "param price = 1 param harm = 1 param fee = 1\n"
            + Studies.model(
                CHAIN + "failure { cost harm + fee } replace Swap { cost price }",
                "minimize average cost choose price from [6, 2] with fee = 3 strategy run_to_failure");
    Map<String, Double> set = Map.of("harm", 15.0, "fee", 99.0, "price", 77.0);
    String written = written(PatinaModel.of(Language.parse(text), Strategies.installed(), set));

    for (String variant :
        List.of(written, written.replace("set harm", "set harm = true, set harm"))) {
      StoredPolicy policy = stored(variant).get(0);
      Studies.assertClose(value(policy), (15 + 3 + 2) / 4.0);
      assertThat(policy.meaning().orElseThrow().given())
          .isEqualTo(Map.of("price", 2.0, "harm", 15.0));
    }
    assertNoValue(stored(written.replace("[6, 2]", "[6, 3]")).get(0), Standing.STALE);
    assertNoValue(stored(written.replace("harm = 15", "harm = 16")).get(0), Standing.STALE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rate 0.015            | rate 0.016
          Poor -> Broken rate   | state Bad Poor -> Bad rate 1 Bad -> Broken rate
          minimize average cost | maximize availability
          minimize average cost | minimize discounted cost at 5% per year
          downtime cost 400     | downtime cost 400 step 1
          inputs = "            | inputs = "0
          """)
  void aChangeOfTheQuestionLeavesNoValue(String before, String after) {
    assertThat(pump(before, after)).hasSize(5).allSatisfy(it -> assertNoValue(it, Standing.STALE));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void rulesOnAStateThatIsRenamedOrGoneMeanNothing(boolean renamed) {
    int cut = PUMP.indexOf("@solved");
    String model = PUMP.substring(0, cut);
    String changed =
        renamed
            ? model.replace("Good", "Fair")
            : model
                .replace("New -> Good", "New -> Worn")
                .replace("New, Good", "New")
                .replaceAll(".*Good.*", "");
    List<StoredPolicy> stored = stored(changed + PUMP.substring(cut));

    assertThat(stored).hasSize(5).allSatisfy(it -> assertNoValue(it, Standing.STALE));
    assertThat(sequential(stored).meaning()).isEmpty();
    assertThat(sequential(stored).rules()).contains("in Good: Check after 14.315");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Check after 14.315 | Check after 20
          Check after 14.315 | Overhaul
          Check after 14.315 | wait
          Check after 14.315 | Check
          Check after 14.315 | Check after -1
          Check after 14.315 | Check after 1 / 0
          Check after 14.315 | Check after nothing
          Check after 14.315 | Polish
          Check after 14.315 | Overhaul(depth = 2)
          Check after 14.315 | Check after 1 every 5: Overhaul every 7: Overhaul
          Check after 14.315 | Check after 1 at age 5: wait
          in Good: Check after 14.315 | below 3: wait
          in Good: Check after 14.315 | on signal Red: wait
          in Good: Check after 14.315 | in Good after 2 Overhaul: wait
          value = 32.27725   | value = 3.227725
          value = 32.27725   | value = -32.27725
          value = 32.27725   | choose breakdown = 1, value = 32.27725
          value = 32.27725   | set breakdown = true, value = 32.27725
          value = 32.27725   | set breakdown = - 5, value = 32.27725
          strategy = sequential_inspection, | strategy = guessing,
          strategy = sequential_inspection, | ''
          """)
  void aPolicyThatWasChangedByHandLosesItsValueAndItsPlace(String before, String after) {
    List<StoredPolicy> stored = pump(before, after);

    assertThat(stored.get(4)).isEqualTo(sequential(stored));
    assertNoValue(stored.get(4), Standing.STALE);
    assertThat(stored.subList(0, 4)).allMatch(it -> it.standing() == Standing.FRESH);
  }

  @Test
  void withoutItsValueAPolicyIsNotTheBest() {
    List<StoredPolicy> stored = pump("value = 32.27725, ", "");

    assertThat(stored.get(3)).isEqualTo(sequential(stored));
    assertNoValue(stored.get(3), Standing.FRESH);
  }

  @Test
  void commentsAndLayoutDoNotCount() {
    assertThat(pump("Check after 14.315", "Check /* soon */ after 14.3150"))
        .allMatch(it -> it.standing() == Standing.FRESH);
  }

  @ParameterizedTest
  @CsvSource({"rate 0.015, rate speed", "of Pump, of Gone", "state Worn, state Good"})
  void inAModelWithErrorsOnlyTheTextIsKnown(String before, String after) {
    assertThat(pump(before, after))
        .hasSize(5)
        .allMatch(it -> it.standing() == Standing.UNCHECKED && it.meaning().isEmpty())
        .noneMatch(it -> it.rules().isEmpty());
  }
}
