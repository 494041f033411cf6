package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.deterioration.Dynamics;
import org.patina.engine.deterioration.Exposure;
import org.patina.engine.deterioration.Layered;
import org.patina.engine.deterioration.Passage;
import org.patina.engine.deterioration.Preview;

/** Models with so many conditions that intervals are tried without listing where they lead. */
class LargeModelTest {
  private static final int STATES = 40;
  private static final int FAILED = STATES;
  private static final int COST = STATES + 1;
  private static final double FORCE = Math.log(1.08);

  /** Steps on, skips, recoveries and failures; small enough to be chances per step too. */
  private static double[][] arrows() {
    var random = new SplittableRandom(4);
    double[][] arrows = new double[STATES][STATES + 1];
    for (int from = 0; from < STATES; from++) {
      arrows[from][from + 1] += random.nextInt(10, 30) / 100.0;
      arrows[from][Math.min(FAILED, from + random.nextInt(2, 9))] += random.nextInt(10, 40) / 100.0;
      arrows[from][FAILED] += from * from / 20_000.0;
      if (from > 3) {
        arrows[from][from - random.nextInt(1, 5)] += random.nextInt(1, 15) / 100.0;
      }
    }
    return arrows;
  }

  private static String graph(String kind) {
    var text = new StringBuilder();
    for (int state = 0; state < STATES; state++) {
      text.append("state S" + state + " { running cost " + state / 4.0 + " }\n");
    }
    text.append("failed state S" + FAILED + "\n");
    double[][] arrows = arrows();
    for (int from = 0; from < STATES; from++) {
      for (int to = 0; to <= STATES; to++) {
        if (arrows[from][to] > 0) {
          text.append("S" + from + " -> S" + to + " " + kind + " " + arrows[from][to] + "\n");
        }
      }
    }
    return text.toString();
  }

  /** Discounted weights of the states after a time, and in the last column the cost on the way. */
  private static double[][] after(double time) {
    double[][] arrows = arrows();
    double[][] generator = new double[STATES + 3][];
    Arrays.setAll(generator, row -> new double[STATES + 3]);
    for (int from = 0; from < STATES; from++) {
      System.arraycopy(arrows[from], 0, generator[from], 0, STATES + 1);
      generator[from][from] = -Arrays.stream(arrows[from]).sum() - FORCE;
      // Discounting ends a history at its own rate, and one that ends in a state costs its share.
      double billed = FORCE * from / STATES;
      generator[from][COST] = billed;
      generator[from][COST + 1] = FORCE - billed;
    }
    double[][] weights = Matrices.exponential(generator, time);
    Arrays.stream(weights).forEach(row -> row[COST] *= STATES / 4.0 / FORCE);
    return weights;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aGraphWithSkipsAndRecoveriesReachesTheOptimumOfValueIteration(boolean online) {
    double stop = Math.exp(-FORCE * 0.25);
    List<double[]> rows = new ArrayList<>();
    for (int count = 1; count <= 20; count++) {
      double[][] due = after(0.7 * count);
      double[][] found = online ? after(0.7 * count + 0.25) : due;
      for (int from = 0; from < STATES; from++) {
        double[] row = Arrays.copyOf(found[from], COST + 1);
        for (int to = 0; to < STATES; to++) {
          row[COST] += due[from][to] * (2 + (online ? 0 : 30 * (1 - stop) / FORCE));
          row[to] *= online ? 1 : stop;
        }
        rows.add(row);
      }
    }
    double[] values = new double[COST + 1];
    Arrays.fill(values, 1e4);
    values[COST] = 1;
    for (int round = 0; round < 500; round++) {
      values[FAILED] = 900 + values[0];
      for (int at = 0; at < rows.size(); at++) {
        double value = 0;
        for (int to = 0; to <= COST; to++) {
          value += rows.get(at)[to] * values[to];
        }
        values[at % STATES] = Math.min(values[at % STATES], Math.min(value, 50 + values[0]));
      }
    }

    Result best =
        Studies.best(
            graph("rate")
                + "downtime cost 30 failure { cost 850 } replace Swap { cost 50 }\n"
                + "inspect Look { cost 2 takes 0.25 "
                + (online ? "online }" : "}"),
            Goal.DISCOUNTED.line
                + "strategy sequential_inspection(multiple_of = 0.7, longest = 14)");

    assertThat(best.value()).isCloseTo(values[0], within(1e-9 * values[0]));
    assertThat(best.rules()).hasSizeGreaterThan(4);
  }

  @Test
  void twoKindsOfWearThatRecoverSideBySideHaveTheLifeOfEither() {
    int side = 40;
    var text = new StringBuilder("replace Swap { cost 100 }\n");
    for (int at = 0; at < side * side; at++) {
      text.append("state S" + at + "\n");
      for (int stride : new int[] {1, side}) {
        int place = at / stride % side;
        if (place + 1 < side) {
          text.append("S" + at + " -> S" + (at + stride) + " rate 2\n");
        } else if (stride == 1) {
          text.append("S" + at + " -> Broken rate 2\n");
        }
        if (place > 0) {
          text.append("S" + at + " -> S" + (at - stride) + " rate 1\n");
        }
      }
    }

    Result result =
        Studies.best(text + "failed state Broken", Goal.AVERAGE.line + "strategy run_to_failure");

    // Only the first kind fails, and its step up from k takes 1 - 2^-(k + 1) on average.
    double life = side - 1 + Math.pow(2, -side);
    assertThat(result.value()).isCloseTo(100 / life, within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({"'', rate", "step 1, rate", "step 1, probability"})
  void aGraphsPreviewIsWhatItsPassagesAreWorth(String step, String kind) {
    assertPreviewed(step + "\n" + graph(kind), step.isEmpty() ? 0.37 : 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01, 0.1, 1.2, 6})
  void soIsThatOfWearHoweverNarrowItsLaw(double spread) {
    assertPreviewed(
        "step 1 wear normal(2 * age, " + spread + " * sqrt(age)) fails at 100 levels 777\n", 1);
  }

  private static void assertPreviewed(String wearing, double unit) {
    String actions =
        "failure { cost 80 running cost 9 noticed 0.5 } inspect Look { cost 2 } replace Swap { cost 30 }";
    Result any =
        Studies.best(wearing + actions, Goal.DISCOUNTED.line + "policy P { at age 5: Swap }");
    var layered = new Layered(Component.of(any.subject().blueprint()).deterioration(), 2);
    int size = layered.conditions().size();
    var random = new SplittableRandom(1);
    double[] unseen = random.doubles(size, -50, 50).toArray();
    double[] shown = random.doubles(size, -50, 50).toArray();
    Dynamics dynamics = layered.dynamics(new Discount(0.01));
    Preview preview =
        dynamics.preview(new Preview.Worths(unseen, shown, new Exposure(1, 2, 3, 4))).orElseThrow();

    for (int trial = 0; trial < 200; trial++) {
      int from = layered.wearOrder().get(random.nextInt(size - 2));
      double time = unit * random.nextInt(1, trial < 100 ? 5 : 70);
      Passage passage = dynamics.run(from, 0, time);
      Exposure spent = passage.exposure();
      double worth =
          passage.unseen().dot(unseen)
              + passage.shown().dot(shown)
              + spent.uptime()
              + 2 * spent.runningCost()
              + 3 * spent.failedTime()
              + 4 * spent.failedCost();
      assertThat(preview.worth(from, time))
          .isCloseTo(worth, within(1e-12 * (50 + Math.abs(worth))));
    }
  }
}
