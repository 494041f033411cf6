package org.patina.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.patina.fleet.Fleets.asset;
import static org.patina.fleet.Fleets.model;
import static org.patina.fleet.Fleets.plan;
import static org.patina.fleet.Fleets.request;
import static org.patina.fleet.Fleets.years;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.patina.engine.forecast.Item;
import org.patina.study.PatinaModel;

/** The gearbox of the examples, planned from its oil samples under a policy on beliefs. */
class SignalTest {
  private static final List<String> SIGNALS = List.of("Low", "Medium", "High");
  private static final double[] IF_GOOD = {0.6, 0.3, 0.1};
  private static final double[] IF_WORN = {0.2, 0.4, 0.4};
  private static final double HARSHER = Math.exp(0.5);

  private static final String GEARBOX =
      """
      component Unit {
        step 0.5
        state Good
        state Worn
        failed state Seized
        Good -> Worn probability 0.6
        Good -> Seized rate 2 * age
        Worn -> Seized rate 2 * age * exp(0.5)
        failure { cost 2 }
        inspect Sample {
          cost 0
          signals Low, Medium, High
          Good reads [0.6, 0.3, 0.1]
          Worn reads [0.2, 0.4, 0.4]
        }
        replace Swap { cost 5 }
      }
      """;

  /** Of a good one, through a step. */
  private static double survival(double age) {
    return Math.exp(-age - 0.25);
  }

  /** The chance of being worn after a step that it has survived. */
  private static double stepped(double worn, double age) {
    double stays = worn * Math.pow(survival(age), HARSHER);
    double good = (1 - worn) * survival(age);
    return (stays + 0.6 * good) / (stays + good);
  }

  private static double heard(double worn, int signal) {
    return worn * IF_WORN[signal] / (worn * IF_WORN[signal] + (1 - worn) * IF_GOOD[signal]);
  }

  /** What one history spends in two years, by the rules that the example's study finds. */
  private static double history(SplittableRandom dice, double firstAge, double firstBelief) {
    double age = firstAge;
    double belief = firstBelief;
    boolean worn = dice.nextDouble() < belief;
    double spent = 0;
    for (double time = 0; ; ) {
      boolean swaps = age >= 2 || (age >= 1.5 && belief >= 0.6);
      double left =
          swaps
              ? 0
              : Math.sqrt(age * age - Math.log(1 - dice.nextDouble()) / (worn ? HARSHER : 1)) - age;
      time += Math.min(0.5, left);
      if (time > 2) {
        return spent;
      }
      if (left < 0.5) {
        spent += swaps ? 5 : 7;
        age = 0;
        belief = 0;
        worn = false;
      } else {
        worn |= dice.nextDouble() < 0.6;
        double[] reads = worn ? IF_WORN : IF_GOOD;
        double drawn = dice.nextDouble();
        belief =
            heard(stepped(belief, age), drawn < reads[0] ? 0 : drawn < reads[0] + reads[1] ? 1 : 2);
        age += 0.5;
      }
    }
  }

  @Test
  void aSignalIsWeighedAgainstTheStatesAtItsAge() {
    PatinaModel model = model(GEARBOX, "average cost", "strategy belief_replacement(every = 0.5)");
    List<Asset> assets =
        IntStream.range(0, 9)
            .mapToObj(row -> asset(row, SIGNALS.get(row % 3), 0, 183 * (1 + row / 3)))
            .toList();
    Plan plan = plan(model, request(model, 2, OptionalDouble.empty()), assets);
    assertThat(plan.tasks()).hasSize(9);
    var dice = new SplittableRandom(1);
    int count = 50_000;
    double sum = 0;
    double variance = 0;
    for (Task task : plan.tasks()) {
      int steps = 1 + task.row() / 3;
      double usual = 0;
      for (int step = 0; step < steps; step++) {
        usual = stepped(usual, step / 2.0);
      }
      double worn = heard(usual, task.row() % 3);
      double age = years(183 * steps);
      assertThat(task.action()).isEqualTo(steps == 3 && worn >= 0.6 ? "Swap" : "Sample");
      double lasts = worn * Math.pow(survival(age), HARSHER) + (1 - worn) * survival(age);
      assertThat(task.failureChance())
          .isCloseTo(task.action().equals("Swap") ? 0 : 1 - lasts, within(1e-4));
      double[] spent =
          IntStream.range(0, count).mapToDouble(it -> history(dice, age, worn)).toArray();
      double mean = Arrays.stream(spent).sum() / count;
      sum += mean;
      variance += Arrays.stream(spent).map(it -> (it - mean) * (it - mean)).sum() / count / count;
    }
    assertThat(plan.years().stream().mapToDouble(it -> it.expected().get(Item.SPEND)).sum())
        .isCloseTo(sum, within(3 * Math.sqrt(variance)));
  }
}
