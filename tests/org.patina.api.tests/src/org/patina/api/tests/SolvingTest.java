package org.patina.api.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.patina.api.tests.Samples.LAMP;
import static org.patina.api.tests.Samples.PATINA;
import static org.patina.api.tests.Samples.refused;
import static org.patina.api.tests.Samples.strategy;
import static org.patina.api.tests.Samples.study;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.patina.api.Model;
import org.patina.api.Patina;
import org.patina.api.Problem;
import org.patina.api.Requirement;
import org.patina.api.Result;
import org.patina.api.Solution;
import org.patina.api.StudyResult;
import org.patina.engine.strategy.Declaration;

class SolvingTest {
  private static Result best(Model model) {
    return model.solve().studies().get(0).best().orElseThrow();
  }

  @Test
  void aResultHasTheFiguresOfTheClosedForm() {
    Model model = PATINA.parse(LAMP);
    assertThat(model.problems()).isEmpty();
    assertThat(model.title()).contains("Café lamp");
    assertThat(model.parameters()).containsExactly("price");
    StudyResult study = model.solve().study("Plain");
    assertThat(study.asset()).isEqualTo("Lamp");
    assertThat(study.objective()).contains("average_cost");
    assertThat(study.timeUnit()).contains("day");
    assertThat(study.currency()).contains("EUR");
    Result best = study.best().orElseThrow();
    assertThat(best.strategy()).contains("run_to_failure");
    assertThat(best.value()).isCloseTo(4, within(1e-12));
    assertThat(best.error()).isZero();
    assertThat(best.isBound()).isFalse();
    assertThat(best.indicators().get("availability")).isCloseTo(0.8, within(1e-12));
    assertThat(best.indicators().get("cycle_length")).isCloseTo(125, within(1e-9));
    assertThat(String.join("\n", best.rules())).contains("Swap");
  }

  @Test
  void theReportsHoldTheAnswer() {
    Solution solution = PATINA.parse(LAMP).solve();
    assertThat(solution.textReport()).contains("Café lamp", "run_to_failure");
    assertThat(solution.jsonReport()).contains("\"format\": 1", "\"value\": 4,");
    assertThat(solution.csvReport()).contains("Plain,run_to_failure,true,");
  }

  @Test
  void valuesMakeACheckedCopyAndAddUp() {
    Model model = PATINA.parse("param days = 25\n" + LAMP.replace("takes 25", "takes days"));
    Model dear = model.with("price", 1000);
    assertThat(best(dear).value()).isCloseTo(8, within(1e-12));
    assertThat(best(dear.with(Map.of("days", 100))).value()).isCloseTo(5, within(1e-12));
    assertThat(best(model).value()).isCloseTo(4, within(1e-12));
    assertThat(model.with("days", -1).hasErrors()).isTrue();
    refused("unknown-name", "Did you mean `price`?", () -> model.with("prize", 1));
    refused("not-finite", "`price`", () -> model.with("price", Double.NaN));
  }

  @Test
  void requirementsChoicesAndOwnPoliciesAreReported() {
    String lines =
        "require availability >= 0.9\n choose price from [250, 750]\n"
            + "policy Mine {\n in Lit: wait\n otherwise: Swap\n }";
    Solution solution = PATINA.parse(LAMP + study("Safe", lines)).solve("Safe");
    assertThat(solution.studies()).extracting(StudyResult::name).containsExactly("Safe");
    Result mine = solution.study("Safe").result("Mine").orElseThrow();
    assertThat(mine.strategy()).isEmpty();
    assertThat(mine.chosen()).isEqualTo(Map.of("price", 250.0));
    assertThat(mine.meetsRequirements()).isFalse();
    Requirement requirement = mine.requirements().get(0);
    assertThat(requirement).hasToString("availability >= 0.9: not met");
    assertThat(requirement.achieved().orElseThrow()).isCloseTo(0.8, within(1e-12));
    refused("unknown-name", "`Plain`", () -> solution.study("Plain"));
  }

  @Test
  void whatDoesNotApplyIsSkippedOrIfAskedForAnError() {
    Solution solution =
        PATINA
            .parse(LAMP + study("Any", "") + study("Look", "strategy periodic_inspection"))
            .solve();
    assertThat(solution.study("Any").skipped()).containsKey("periodic_inspection");
    assertThat(solution.study("Any").hasErrors()).isFalse();
    assertThat(solution.study("Look").best()).isEmpty();
    assertThat(solution.hasErrors()).isTrue();
    assertThat(solution.problems())
        .filteredOn(Problem::isError)
        .extracting(Problem::line)
        .containsExactly(24);
    assertThat(solution.annotatedText()).endsWith(study("Look", "strategy periodic_inspection"));
  }

  @Test
  void mistakesHaveALineAndAColumn() {
    Model model = PATINA.parse(LAMP.replace("cost price", "cost prize"));
    Problem problem = model.problems().stream().filter(Problem::isError).findFirst().orElseThrow();
    assertThat(problem.code()).isEqualTo("unknown-name");
    assertThat(problem.line()).isEqualTo(10);
    assertThat(problem.column()).isEqualTo(10);
    refused("model-has-errors", "10:10: error: ", model::solve);
    refused("model-has-errors", "1:", () -> PATINA.parse("component {").with("any", 1).solve());
    refused("unknown-name", "Did you mean `Plain`?", () -> PATINA.parse(LAMP).solve("plain"));
    refused("no-study", "Add one", PATINA.parse(LAMP.substring(0, LAMP.indexOf("study")))::solve);
  }

  @Test
  void aProgramMayBringAStrategy() {
    String text = LAMP.replace("run_to_failure", "patience");
    Patina patina = PATINA.with(strategy("patience", () -> {}));
    assertThat(patina.strategies()).extracting(Declaration::name).contains("patience");
    Result best = best(patina.parse(text));
    assertThat(best.value()).isCloseTo(4, within(1e-12));
    assertThat(best.notes()).contains("Be patient.");
    assertThat(best.figures().get("life")).isCloseTo(100, within(1e-6));
    assertThat(PATINA.parse(text).problems())
        .extracting(Problem::code)
        .contains("unknown-strategy");
    refused("plugin-rejected", "already named", () -> patina.with(strategy("patience", () -> {})));
    refused("plugin-rejected", "lower case", () -> patina.with(strategy("Bad Name", () -> {})));
  }

  @Test
  void aStrategyThatThrowsIsAProblem() {
    Runnable crash =
        () -> {
          throw new IllegalStateException("broken");
        };
    Model model =
        PATINA.with(strategy("crash", crash)).parse(LAMP.replace("run_to_failure", "crash"));
    assertThat(model.solve().problems()).extracting(Problem::code).contains("plugin-failed");
  }
}
