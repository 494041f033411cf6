package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The way in which a model is written down has no say in the answer. */
class InvarianceTest {
  private static final double HOURS = 8766;

  static IntStream seeds() {
    return Studies.seeds(6);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void unitsAndOrderDoNotMatter(int seed) {
    Machine machine = new Machine(seed, seed % 2 == 1);
    Goal goal = Goal.inTurn(seed);
    StudyResult plain = Studies.solve(Studies.model(machine.component(), goal.line));

    assertSame(machine, goal, plain, HOURS, 1, false);
    assertSame(machine, goal, plain, 1, seed % 2 == 0 ? 1e-6 : 1e8, false);
    assertSame(machine, goal, plain, 1, 1, true);
  }

  private static void assertSame(
      Machine machine, Goal goal, StudyResult plain, double time, double money, boolean reversed) {
    String text =
        Studies.model(machine.component(time, money, reversed), goal.line)
            .replace("unit year", time == HOURS ? "unit hour" : "unit year");
    double scale = goal == Goal.AVAILABILITY ? 1 : goal == Goal.AVERAGE ? money / time : money;

    StudyResult other = Studies.solve(text);

    assertThat(other.results().stream().map(Result::name))
        .as(text)
        .containsExactlyElementsOf(plain.results().stream().map(Result::name).toList());
    for (Result expected : plain.results()) {
      Result actual = Studies.named(other, expected.name());
      String what = expected.rules() + " against " + actual.rules() + " of " + text;
      Studies.assertClose(what, actual.value() / scale, expected.value());
      assertThat(actions(machine, actual)).as(what).isEqualTo(actions(machine, expected));
    }
  }

  private static List<String> actions(Machine machine, Result result) {
    return machine.decisions(result.rules()).stream()
        .map(decision -> decision.replaceAll(" after .*", ""))
        .toList();
  }
}
