package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Costs;
import org.patina.lang.problem.Problem;
import org.patina.simulation.Simulated;
import org.patina.simulation.Simulator;

/** Solver and simulator share no numerics, so where they agree both are likely right. */
class SolverAgainstSimulatorTest {
  private static final double PRECISION = 0.03;

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("patina.root"), "examples"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".patina"))
          .map(name -> name.replace(".patina", ""))
          .sorted()
          .toList();
    }
  }

  /** One model of each kind, with the objectives in turn. */
  static IntStream seeds() {
    return Studies.seeds(RandomModel.Kind.values().length);
  }

  /**
   * The same, and some with repairs, lead times and durations that are quick to solve. The last has
   * no strategy.
   */
  static IntStream seedsToSolve() {
    return IntStream.concat(seeds(), IntStream.of(23, 24, 36, 49, 74, 110)).distinct();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theyAgreeOnEveryExample(String name) {
    PatinaModel model = Studies.checked(Studies.example(name));
    for (String study : model.studyNames()) {
      assertAgreement(name + ", " + study, model.solve(study));
    }
  }

  @ParameterizedTest
  @MethodSource("seedsToSolve")
  void theyAgreeOnEveryStrategyOfARandomModel(int seed) {
    var model = new RandomModel(seed);
    String text = Studies.model(model.component(), RandomModel.objective(seed));
    if (model.usesLimitWithoutSteps()) {
      StudyResult study = Studies.attempt(text);
      String why = "Only `thresholds` can tune `limit`, and it needs a `step`:\n" + text;
      assertThat(study.results()).as(why).isEmpty();
      assertThat(study.problems())
          .as(why)
          .filteredOn(Problem::isError)
          .singleElement()
          .extracting(Problem::message, STRING)
          .contains("No strategy has an answer", "uses `limit`", "has no `step`");
    } else {
      assertAgreement(text, Studies.solve(text));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theyAgreeOnThePoliciesThatAUserMightWrite(int seed) {
    var model = new RandomModel(seed + RandomModel.Kind.values().length);
    List<String> policies = model.policies();
    String text =
        Studies.model(
            model.component(),
            IntStream.range(0, policies.size())
                .mapToObj(at -> "policy P%d {\n%s\n}".formatted(at, policies.get(at)))
                .collect(Collectors.joining("\n", RandomModel.objective(seed) + "\n", "")));
    assertAgreement(text, Studies.attempt(text));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 4})
  void aPlantedErrorInTheFailureCostIsCaught(int seed) {
    Result result =
        Studies.best(
            new RandomModel(seed).component(),
            "minimize average cost policy Mine { at age 9: Renew }");
    Blueprint right = result.subject().blueprint();
    Costs costs = right.costs();
    var wrong =
        new Blueprint(
            right.name(),
            right.wearing(),
            right.steps(),
            right.noticed(),
            right.noticedLater(),
            new Costs(
                costs.running(),
                at -> 1.2 * costs.failure().at(at),
                costs.failedRunning(),
                costs.downtime(),
                costs.monitoring()),
            right.inspections(),
            right.remedies());
    Simulated planted =
        new Simulator(wrong, result.subject().policy(), result.subject().objective())
            .run(CrossCheck.effort(0.01), share -> {});
    assertThat(CrossCheck.disagreements(result, CrossCheck.simulate(result, 0.01))).isEmpty();
    assertThat(CrossCheck.disagreements(result, planted))
        .anyMatch(it -> it.startsWith("failure_cost"));
  }

  private static void assertAgreement(String model, StudyResult study) {
    assertThat(study.results()).as(model).isNotEmpty();
    for (Result result : study.results()) {
      assertThat(CrossCheck.disagreements(result, CrossCheck.simulate(result, PRECISION)))
          .as("%s in %s", result.name(), model)
          .isEmpty();
    }
  }
}
