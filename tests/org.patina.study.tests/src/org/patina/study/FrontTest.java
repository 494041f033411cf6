package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.engine.constraint.Frontier;
import org.patina.engine.evaluation.Indicator;

class FrontTest {
  private static Front front(String component, String study, int points) {
    PatinaModel model = Studies.checked(Studies.model(component, study));
    return Front.of(
        model,
        model.solve("Plan"),
        Optional.empty(),
        new Frontier.Effort(points, true),
        doing -> {});
  }

  static IntStream seeds() {
    return Studies.seeds(6);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noPolicyOfAFiniteFamilyBeatsAPointOrIsLeftOut(int seed) {
    var machine = new Machine(seed);
    var oracle = new Oracle(machine);
    Goal goal = Goal.inTurn(seed);
    Front front =
        front(
            machine.component(),
            goal.line + "strategy periodic_inspection(multiple_of = 1, longest = 3)",
            Front.MOST_POINTS);
    List<double[]> family =
        Stream.of(1.0, 2.0, 3.0)
            .flatMap(it -> oracle.policies(machine.inspectionsAfter(it)).stream())
            .map(
                it ->
                    new double[] {
                      oracle.value(it, goal == Goal.DISCOUNTED ? goal : Goal.AVERAGE),
                      Frontier.loss(front.against(), oracle.indicators(it).get(front.against()))
                    })
            .filter(it -> Double.isFinite(it[0]))
            .toList();
    List<Front.Point> points = front.overall();
    double dearest = points.get(points.size() - 1).cost();
    boolean whole = front.notes().stream().noneMatch(it -> it.contains("go further"));

    for (double[] policy : family) {
      if (whole || policy[0] <= dearest) {
        assertThat(points)
            .as(machine.component() + Arrays.toString(policy))
            .anyMatch(
                it ->
                    it.cost() <= policy[0] * (1 + 2e-6)
                        && Frontier.loss(front.against(), it.figure())
                            <= policy[1] * (1 + 1e-5) + 1e-12);
      }
    }
    for (Front.Point point : points) {
      Studies.assertClose(
          point.figure(), oracle.indicators(machine.decisions(point.rules())).get(front.against()));
    }
  }

  @Test
  void whereNothingTakesTimeTheFailureRateStandsIn() {
    Front front =
        front(
            "lifetime weibull(shape = 2, scale = 1) failure { cost 4 } replace Swap { cost 1 }",
            "minimize average cost strategy age_replacement policy Late { at age 1: Swap }",
            6);

    assertThat(front.against()).isEqualTo(Indicator.FAILURE_RATE);
    assertThat(front.notes())
        .anyMatch(it -> it.contains("Availability is 100%"))
        .anyMatch(it -> it.contains("go further"));
    assertThat(front.overall()).hasSize(6).noneMatch(it -> it.name().equals("Late"));
    assertThat(front.betterThan(front.own().get(0))).contains(front.overall().get(0));
    for (Front.Point point : front.overall()) {
      // A life costs 1, and a failure 4 more.
      Studies.assertClose(
          point.cost(), 1 / point.indicators().get(Indicator.CYCLE_LENGTH) + 4 * point.figure());
    }
  }
}
