package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Language;

/** Every {@code @solved} block reads back as a policy with its stated value. */
class AnnotationTest {
  static IntStream seeds() {
    return Studies.seeds(9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pump", "crane", "carbonation", "bearing"})
  void examplesReadBack(String name) {
    String written = StoredPolicies.assertRoundTrip(Studies.example(name));

    assertThat(PatinaModel.read(written).problems()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomMachinesReadBack(int seed) {
    String text =
        Studies.model(new Machine(seed + 1000, seed % 2 == 1).component(), Goal.inTurn(seed).line);

    assertThat(StoredPolicies.assertRoundTrip(text)).contains("policy SequentialInspection {");
  }

  @Test
  void optionsAndChoicesAreRecorded() {
    String text =
        "param fee = 1\n"
            + Studies.model(
                """
                step 1 month wear normal(3 * age, sqrt(age)) starts at 12 fails at 4 levels 8
                failure { cost 90 } inspect Look { cost fee } replace Swap { cost 10 }
                """,
                Goal.AVERAGE.line
                    + """
                    choose fee from [0.5, 0.25]
                    strategy age_replacement
                    strategy age_replacement(inspect_first = true)
                    strategy sequential_inspection(multiple_of = 2 months, control_limit = true)
                    """);

    assertThat(StoredPolicies.assertRoundTrip(text))
        .contains("age_replacement(inspect_first = true), choose fee = 0.25", "AgeReplacement2 {");
  }

  @Test
  void setValuesAreRecordedAndDoNotMakeABlockStale() {
    PatinaModel model =
        PatinaModel.of(
            Language.parse(Studies.example("pump")),
            Strategies.installed(),
            Map.of("breakdown", 20000.0));

    String written = model.annotated(List.of(model.solve("Compare")));

    assertThat(written).contains("set breakdown = 20000");
    assertThat(PatinaModel.read(written).problems()).isEmpty();
  }

  @Test
  void aLongPolicyIsStoredSimplerWithItsOwnValue() {
    String text =
        Studies.model(
            """
            step 1 wear normal(age, 0.5 * sqrt(age)) fails at 260 levels 230
            failure { cost 900 } inspect Look { cost 0.2 } replace Swap { cost 100 }
            """,
            Goal.AVERAGE.line + "strategy sequential_inspection");
    Result result = Studies.solve(text).best().orElseThrow();
    Result.Search search = result.search().orElseThrow();

    assertThat(result.rules()).hasSizeGreaterThan(200);
    assertThat(search.storedRules()).hasSizeLessThanOrEqualTo(200);
    assertThat(search.storedValue()).isBetween(result.value(), 1.01 * result.value());
    assertThat(result.notes()).anyMatch(note -> note.contains("worse by"));
    String own = "policy Mine { " + String.join("\n", search.storedRules()) + " }";
    Studies.assertClose(
        Studies.solve(text.replace("strategy sequential_inspection", own))
            .best()
            .orElseThrow()
            .value(),
        search.storedValue());
  }
}
