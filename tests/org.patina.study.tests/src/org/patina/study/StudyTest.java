package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Language;

/** The lines of a study: parameters, choices, ranking and refusals. */
class StudyTest {
  private static String text(String study) {
    return "param price = 8 param life = 4\n"
        + Studies.model(
            "state Up failed state Down Up -> Down rate 1 / life inspect Look { cost 1 }"
                + " replace Swap { cost price takes 1 }",
            study);
  }

  @Test
  void withWinsOverSetWhichWinsOverTheFile() {
    PatinaModel model =
        PatinaModel.of(
            Language.parse(text(Goal.AVERAGE.line + "with price = 30 strategy run_to_failure")),
            Strategies.installed(),
            Map.of("price", 1.0, "life", 9.0));

    Studies.assertClose(model.solve("Plan").best().orElseThrow().value(), 30 / 10.0);
  }

  @Test
  void chooseShowsEveryCombinationAndKeepsTheBest() {
    String lines = "choose life from [1, 9, 3] choose price from [20, 10] strategy run_to_failure";

    Result cheapest = Studies.solve(text(Goal.AVERAGE.line + lines)).best().orElseThrow();
    Result available = Studies.solve(text(Goal.AVAILABILITY.line + lines)).best().orElseThrow();

    assertThat(cheapest.choices().stream().map(it -> Math.rint(it.value() * 1e6) / 1e6))
        .containsExactlyInAnyOrder(10.0, 5.0, 2.0, 1.0, 5.0, 2.5);
    assertThat(cheapest.chosen()).isEqualTo(Map.of("life", 9.0, "price", 10.0));
    assertThat(available.chosen()).isEqualTo(cheapest.chosen());
    Studies.assertClose(available.value(), 0.9);
  }

  @Test
  void aTieGoesToTheSimplerStrategy() {
    StudyResult study =
        Studies.solve(
            text(
                Goal.AVERAGE.line
                    + "strategy sequential_inspection strategy periodic_inspection"
                    + " strategy age_replacement strategy run_to_failure"));

    assertThat(study.results().stream().map(Result::name))
        .containsExactly(
            "run_to_failure", "age_replacement", "periodic_inspection", "sequential_inspection");
    assertThat(study.results()).allMatch(result -> Result.isTie(result.value(), 8 / 5.0));
  }

  @Test
  void aRepeatedStrategyGetsASuffixAndABindingBoundANote() {
    StudyResult study =
        Studies.solve(
            text(
                Goal.AVERAGE.line
                    + "strategy periodic_inspection strategy periodic_inspection(longest = 2)"));

    Result bounded = Studies.named(study, "periodic_inspection_2");
    Studies.assertClose(Studies.named(study, "periodic_inspection").value(), 8 / 5.0);
    Studies.assertClose(bounded.value(), (8 + 1 / Math.expm1(0.5)) / 5);
    assertThat(bounded.notes()).anyMatch(note -> note.contains("`longest` binds"));
  }

  @Test
  void theFirstPolicyIsTheBaseline() {
    StudyResult study =
        Studies.solve(
            text(
                Goal.AVERAGE.line
                    + "policy Often { at age 1: Swap } policy Seldom { at age 9: Swap }"));

    assertThat(study.baseline().orElseThrow().name()).isEqualTo("Often");
    assertThat(study.best().orElseThrow().name()).isEqualTo("Seldom");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "} study Plan of Unit { minimize average cost policy Two { every 2: Swap every 3: Swap } }",
        "step 1 } system Line { part A: Unit } study Plan of Line { minimize total cost over 2 years }",
        "step 1 } system Line { part A: Unit } study Plan of Line { maximize availability }"
      })
  void whatHasNoSolverIsRefused(String rest) {
    StudyResult study =
        Studies.attempt(
            "time unit year component Unit { state Up failed state Down Up -> Down rate 1"
                + " replace Swap { cost 1 } "
                + rest);

    assertThat(Studies.codes(study)).containsExactly("not-supported");
    assertThat(study.results()).isEmpty();
  }
}
