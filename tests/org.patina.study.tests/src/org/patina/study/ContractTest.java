package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.solving.Strategies;
import org.patina.engine.system.SystemStrategy;

/** What every strategy owes on every kind of component, under every objective. */
class ContractTest {
  /** The first of each pair holds every policy of the second. */
  private static final List<List<String>> FAMILIES =
      List.of(
          List.of("age_replacement", "run_to_failure"),
          List.of("block_replacement", "run_to_failure"),
          List.of("periodic_inspection", "run_to_failure"),
          List.of("belief_replacement", "run_to_failure"),
          List.of("sequential_inspection", "periodic_inspection"),
          List.of("sequential_inspection", "thresholds"),
          List.of("continuous_monitoring", "periodic_inspection"));

  static Stream<Arguments> cells() {
    return Stream.of(ComponentKind.values())
        .flatMap(kind -> Stream.of(Goal.values()).map(goal -> Arguments.of(kind, goal)));
  }

  @ParameterizedTest
  @MethodSource("cells")
  void eachStrategyAnswersOrSaysWhyNot(ComponentKind kind, Goal goal) {
    PatinaModel model = Studies.checked(Studies.model(kind.text, goal.line));
    StudyResult study = model.solve("Plan");
    assertThat(Studies.codes(study)).as("%s", study.problems()).doesNotContain("strategy-skipped");
    assertThat(study.results())
        .as("%s %s", study.skipped(), study.problems())
        .extracting(Result::name)
        .containsExactlyInAnyOrderElementsOf(kind.applicable);
    int forComponents =
        (int)
            Strategies.installed().all().stream()
                .filter(it -> !(it instanceof SystemStrategy))
                .count();
    assertThat(study.skipped())
        .hasSize(forComponents - kind.applicable.size())
        .allSatisfy(skipped -> assertThat(skipped.reason()).contains("`").endsWith("."));
    study.results().forEach(ContractTest::assertAddsUp);
    assertWiderFamiliesAreNoWorse(study, goal);
    assertStoredAsPriced(model, study);
  }

  private static void assertAddsUp(Result result) {
    double parts =
        EnumSet.range(Indicator.RUNNING_COST, Indicator.DOWNTIME_COST).stream()
            .mapToDouble(part -> Studies.indicator(result, part))
            .sum();
    Studies.assertClose(result.name(), parts, Studies.indicator(result, Indicator.AVERAGE_COST));
    assertThat(Studies.indicator(result, Indicator.AVAILABILITY)).isBetween(0.5, 1.0);
    assertThat(result.error()).as(result.name()).isBetween(0.0, 1e-3 * result.value());
  }

  private static void assertWiderFamiliesAreNoWorse(StudyResult study, Goal goal) {
    Map<String, Result> results =
        study.results().stream().collect(Collectors.toMap(Result::name, it -> it));
    for (List<String> pair : FAMILIES) {
      Result wider = results.get(pair.get(0));
      Result narrower = results.get(pair.get(1));
      if (wider != null && narrower != null) {
        // On a grid, a search is no finer than the grid.
        double slack =
            (wider.error() > 0 ? 1e-4 : 1e-9) * wider.value() + wider.error() + narrower.error();
        assertThat(goal.loss(wider.value()))
            .as("%s", pair)
            .isLessThanOrEqualTo(goal.loss(narrower.value()) + slack);
      }
    }
  }

  private static void assertStoredAsPriced(PatinaModel model, StudyResult study) {
    String written = model.annotated(List.of(study));
    assertThat(PatinaModel.read(written).problems()).as(written).isEmpty();
    List<Result> own = Studies.solve(written.replaceAll("@solved.*", "")).results();
    List<Result> solved =
        study.results().stream().sorted(Comparator.comparingInt(Result::line)).toList();
    assertThat(own).hasSameSizeAs(solved);
    for (Result again : own) {
      Studies.assertClose(
          again.name(),
          again.value(),
          solved.get(again.line()).search().orElseThrow().storedValue());
    }
  }
}
