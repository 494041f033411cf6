package org.patina.study;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * A random component that is read through signals and has surely failed after a few steps, priced
 * by walking every history. It shares nothing with the engine.
 */
final class SignalTree {
  /** What a policy may do with a survivor. */
  enum Choice {
    OIL,
    STRIP,
    SWAP,
    RUSH
  }

  /** Gives the choices that are open at an age, for a belief. */
  interface Rules {
    List<Choice> at(int age, double[] belief);
  }

  static final Rules ANY =
      (age, belief) -> age == 0 ? List.of(Choice.OIL, Choice.STRIP) : List.of(Choice.values());

  private static final int SIGNALS = 3;
  private static final double DOWNTIME_COST = 60;
  private static final double FAILED_COST = 80;
  private static final double FAILURE_COST = 30;
  private static final double[] COSTS = {0.1, 0.5, 8, 11};
  private static final double[] DURATIONS = {0.001, 0.004, 0.1, 0.06};

  private final int states;
  private final int steps;
  private final Goal goal;
  private final double force;
  private final double noticed;
  private final double wear;
  private final double[] risks;
  private final double[][] reads;

  SignalTree(int seed, int states, int steps, Goal goal) {
    this(seed, states, steps, goal, 1);
  }

  /** At a {@code pace} below 1 it fails more rarely, and so is worth keeping for more steps. */
  SignalTree(int seed, int states, int steps, Goal goal, double pace) {
    this.states = states;
    this.steps = steps;
    this.goal = goal;
    var random = new Random(seed * 7919L + 5);
    force = goal == Goal.DISCOUNTED ? Goal.FORCE_OF_INTEREST : 0;
    noticed = random.nextBoolean() ? 1 : 0.4;
    wear = 0.15 + 0.2 * random.nextDouble();
    risks = new double[states];
    reads = new double[states][SIGNALS];
    for (int state = 0; state < states; state++) {
      risks[state] = pace * (0.003 + (0.04 + 0.02 * random.nextDouble()) * state / (states - 1));
      double high = 0.1 + (0.4 + 0.2 * random.nextDouble()) * state / (states - 1);
      double middle = 0.1 + 0.15 * random.nextDouble();
      reads[state] = new double[] {1 - high - middle, middle, high};
    }
  }

  /** A model with one study, whose objective is given. */
  String model(String study) {
    var text = new StringBuilder("step 1\n");
    var oil = new StringBuilder("signals Low, Medium, High");
    for (int state = 0; state < states; state++) {
      text.append("state S%d { running cost %d }\n".formatted(state, state));
      text.append(
          "S%d -> Broken probability if age > %s then 1 else %s * (age + 1)\n"
              .formatted(state, steps - 1.5, risks[state]));
      if (state + 1 < states) {
        text.append(
            "S%d -> S%d probability if age > %s then 0 else %s\n"
                .formatted(state, state + 1, steps - 1.5, wear));
      }
      oil.append(" S%d reads %s".formatted(state, Arrays.toString(reads[state])));
    }
    text.append(
        """
        failed state Broken
        downtime cost %s
        failure { cost %s running cost %s noticed %s }
        inspect Oil { %s %s }
        inspect Strip { %s }
        replace Swap { %s }
        replace Rush { %s }
        """
            .formatted(
                DOWNTIME_COST,
                FAILURE_COST,
                FAILED_COST,
                noticed,
                terms(0),
                oil,
                terms(1),
                terms(2),
                terms(3)));
    return Studies.model(text.toString(), goal.line + study);
  }

  /** The objective's value under the best of the open choices. */
  double value(Rules rules, Choice onFailure) {
    double[] start = new double[states];
    start[0] = 1;
    double rate = 0;
    for (int tries = 0; tries < 50; tries++) {
      double[] life = walk(rules, onFailure, 0, start, rate);
      boolean settled = Math.abs(life[0] / life[1] - rate) < 1e-13 * rate;
      rate = life[0] / life[1];
      if (settled) {
        break;
      }
    }
    return goal == Goal.AVAILABILITY ? 1 - rate : force > 0 ? rate / force : rate;
  }

  private static String terms(int choice) {
    return "cost "
        + COSTS[choice]
        + " takes "
        + DURATIONS[choice]
        + (choice < 2 ? "" : " * (if failed then 6 else 1)");
  }

  /** The price and the time of the rest of the life, each weighted as the states are. */
  private double[] walk(Rules rules, Choice onFailure, int age, double[] weights, double rate) {
    double total = Arrays.stream(weights).sum();
    double[] best = {0, 0};
    if (total < 1e-30) {
      return best;
    }
    double least = Double.POSITIVE_INFINITY;
    for (Choice choice : rules.at(age, Arrays.stream(weights).map(it -> it / total).toArray())) {
      double[] sum = {0, 0};
      if (choice == Choice.SWAP || choice == Choice.RUSH) {
        stop(sum, choice, total, false);
      } else {
        for (double[] read : inspect(sum, choice, onFailure, age, weights)) {
          double[] rest = walk(rules, onFailure, age + 1, read, rate);
          sum[0] += rest[0];
          sum[1] += rest[1];
        }
      }
      if (sum[0] - rate * sum[1] < least) {
        least = sum[0] - rate * sum[1];
        best = sum;
      }
    }
    return best;
  }

  /** Books one step and an inspection, and returns the survivors by what it says. */
  private double[][] inspect(double[] sum, Choice look, Choice onFailure, int age, double[] from) {
    double[] moved = new double[states];
    double failed = 0;
    for (int state = 0; state < states; state++) {
      sum[0] += goal == Goal.AVAILABILITY ? 0 : from[state] * state;
      sum[1] += from[state] * span(1);
      double weight = from[state] * Math.exp(-force);
      double risk = age == steps - 1 ? 1 : risks[state] * (age + 1);
      double worse = age == steps - 1 || state == states - 1 ? 0 : wear;
      failed += weight * risk;
      moved[state] += weight * (1 - risk - worse);
      moved[Math.min(states - 1, state + 1)] += weight * worse;
    }
    double kept = stop(sum, look, Arrays.stream(moved).sum() + failed * (1 - noticed), false);
    stop(sum, onFailure, failed * (noticed + (1 - noticed) * kept), true);
    double[][] read = new double[look == Choice.OIL ? SIGNALS : states][states];
    for (int signal = 0; signal < read.length; signal++) {
      for (int state = 0; state < states; state++) {
        double chance = look == Choice.OIL ? reads[state][signal] : state == signal ? 1 : 0;
        read[signal][state] = moved[state] * kept * chance;
      }
    }
    return read;
  }

  /** Books an action, and returns the discount over it. */
  private double stop(double[] sum, Choice action, double weight, boolean failed) {
    int at = List.of(Choice.values()).indexOf(action);
    double duration = DURATIONS[at] * (failed ? 6 : 1);
    double cost = COSTS[at] + (failed ? FAILURE_COST : 0) + DOWNTIME_COST * span(duration);
    sum[0] += weight * (goal == Goal.AVAILABILITY ? duration : cost);
    sum[1] += weight * span(duration);
    return Math.exp(-force * duration);
  }

  private double span(double time) {
    return force == 0 ? time : (1 - Math.exp(-force * time)) / force;
  }
}
