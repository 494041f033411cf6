package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which changes to a model make its results stale. */
class MeaningTest {
  private static final String PUMP =
      Studies.example("pump")
          .replace("Check after 90", "Check after round")
          .replace("component Pump", "param round = 90\nparam unused = 1\ncomponent Pump");

  private static Optional<Meaning> meaning(String text) {
    return Studies.checked(text).meaning("Compare");
  }

  private static String changed(String from, String to) {
    assertThat(PUMP).contains(from);
    return PUMP.replace(from, to);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "downtime cost 400 | /* per day */ downtime    cost 4e2",
        "cost check_cost | cost 2 * 30",
        "after round | after /* a quarter */ 90",
        "unused = 1 | unused = 2",
        "in [20, 200] | in [10, 300]",
        "Cooling water pump | Pump 7",
        "study Compare | study Other of Pump { maximize availability } study Compare"
      })
  void theseLeaveResultsFresh(String from, String to) {
    assertThat(meaning(changed(from, to))).isPresent().isEqualTo(meaning(PUMP));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rate 0.015 | rate 0.016",
        "check_cost = 60 | check_cost = 61",
        "round = 90 | round = 91",
        "in New, Good: | in New, Good, Worn:",
        "otherwise: Overhaul | on failure: Overhaul otherwise: Check after 5",
        "policy Today | policy Yesterday",
        "inspect_first = true | inspect_first = false",
        "strategy run_to_failure | ''",
        "minimize average cost | maximize availability",
        "minimize average cost | minimize average cost with breakdown = 9000",
        "minimize average cost | minimize average cost choose unused from [1, 2]",
        "EUR | USD",
        "time unit day | time unit week",
        "Pump { | Motor {"
      })
  void theseMakeThemStale(String from, String to) {
    assertThat(meaning(changed(from, to))).isPresent().isNotEqualTo(meaning(PUMP));
  }

  @Test
  void storingThePoliciesLeavesThemFresh() {
    PatinaModel model = Studies.checked(PUMP);
    String stored = model.annotated(List.of(model.solve("Compare")));
    assertThat(stored).contains("@solved");
    assertThat(meaning(stored)).isEqualTo(meaning(PUMP));
  }

  @Test
  void itMattersWhichChosenParameterGoesWhere() {
    String text =
        changed(
                "minimize average cost",
                "minimize average cost choose a from [1, 2] choose b from [1, 2]")
            + "param a = 1 param b = 1";
    assertThat(meaning(text.replace("cost 400", "cost 400 * a + b")))
        .isNotEqualTo(meaning(text.replace("cost 400", "cost 400 * b + a")));
  }

  @Test
  void aModelWithErrorsOrWithoutTheStudyHasNone() {
    assertThat(PatinaModel.read(changed("rate 0.015", "rate -1")).meaning("Compare")).isEmpty();
    assertThat(PatinaModel.read(PUMP + "}").meaning("Compare")).isEmpty();
    assertThat(meaning(changed("study Compare", "study Other"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bearing", "crane", "dike", "gearbox"})
  void twoReadingsOfOneTextAgree(String example) {
    PatinaModel one = Studies.checked(Studies.example(example));
    PatinaModel other = Studies.checked("// Again.\n" + Studies.example(example));
    for (String study : one.studyNames()) {
      assertThat(one.meaning(study)).isPresent().isEqualTo(other.meaning(study));
    }
  }
}
