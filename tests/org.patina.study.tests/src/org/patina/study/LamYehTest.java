package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lam and Yeh's theorems, on random chains that meet their conditions A1 to A5. */
class LamYehTest {
  private static final int WORKING = 4;
  private static final String STRATEGIES =
      Goal.AVERAGE.line
          + "strategy run_to_failure strategy age_replacement(inspect_first = true)"
          + " strategy periodic_inspection strategy sequential_inspection";

  /** A chain that meets all five conditions, or all but the one that is {@code broken}. */
  private static String chain(int seed, int broken) {
    var random = new SplittableRandom(seed);
    double downtime = 3000;
    double look = 0.01;
    double fee = 0.2 + random.nextDouble(2);
    double leaving = 0.1 + random.nextDouble(0.2);
    double failing = 0.001 + random.nextDouble(0.01);
    double takes = 0.05;
    double ratio = 300;
    double margin = -100;
    StringBuilder text = new StringBuilder();
    StringBuilder costs = new StringBuilder();
    StringBuilder times = new StringBuilder();
    for (int i = 0; i < WORKING; i++) {
      int breaks = i == 2 ? broken : 0;
      leaving *= breaks == 1 ? 0.9 : 1 + random.nextDouble(0.5);
      failing =
          i == WORKING - 1 ? leaving : failing * (breaks == 2 ? 0.9 : 1 + random.nextDouble());
      takes += (breaks == 3 ? -1 : 1) * (0.001 + random.nextDouble(0.005));
      ratio += (breaks == 4 ? -1 : 1) * (1 + random.nextDouble(20));
      margin += (breaks == 5 ? -1 : 1) * (1 + random.nextDouble(30));
      double cost = ratio * (takes + look) - fee;
      double running = leaving * (margin + cost + downtime * takes);
      text.append(
          "state S%d { running cost %s } S%d -> F rate %s\n".formatted(i, running, i, failing));
      if (i < WORKING - 1) {
        text.append("S%d -> S%d rate %s\n".formatted(i, i + 1, leaving - failing));
      }
      costs.append("S%d: %s, ".formatted(i, cost));
      times.append("S%d: %s, ".formatted(i, takes));
    }
    return text
        + "failed state F downtime cost %s inspect Look { cost %s takes %s }\n"
            .formatted(downtime, fee, look)
        + "replace Swap { cost by state { %s F: %s } takes by state { %s F: 0.3 } }"
            .formatted(costs, 200 + random.nextInt(3000), times);
  }

  static IntStream seeds() {
    return Studies.seeds(10);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theoremsTwoFourAndFiveHold(int seed) {
    String text = Studies.model(chain(seed, 0), STRATEGIES);
    StudyResult study = Studies.solve(text);

    for (String name : List.of("periodic_inspection", "sequential_inspection")) {
      Result result = Studies.named(study, name);
      assertThat(result.notes()).as(text).anyMatch(note -> note.contains("A1 to A5 hold"));
      assertThat(IntStream.range(0, WORKING).mapToObj(state -> interval(result, state)))
          .as(result.rules() + " of " + text)
          .isSortedAccordingTo(Comparator.reverseOrder());
    }
    double dearer = Double.MAX_VALUE;
    for (String name :
        List.of(
            "run_to_failure", "age_replacement", "periodic_inspection", "sequential_inspection")) {
      double value = Studies.named(study, name).value();
      assertThat(value).as(name + " of " + text).isLessThan(dearer + 1e-8 * value);
      dearer = value;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void theNoteNamesTheConditionThatFails(int broken) {
    Result result =
        Studies.best(chain(7, broken), Goal.AVERAGE.line + "strategy sequential_inspection");

    assertThat(result.notes()).anyMatch(note -> note.contains("(A" + broken + " fails)"));
  }

  /** Waiting is an endless interval, and replacing one of length 0. */
  private static double interval(Result result, int state) {
    String rule =
        result.rules().stream()
            .filter(it -> it.contains("S" + state) || it.startsWith("otherwise"))
            .findFirst()
            .orElse("Swap");
    if (rule.contains(" after ")) {
      return Double.parseDouble(rule.substring(rule.lastIndexOf(' ')));
    }
    return rule.endsWith("wait") ? Double.POSITIVE_INFINITY : 0;
  }
}
