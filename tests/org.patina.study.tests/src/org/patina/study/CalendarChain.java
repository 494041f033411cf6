package org.patina.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A random stepped chain under a calendar timer. Every stop lasts whole quarters of a step, so the
 * chance of every situation can be carried forward one quarter at a time.
 */
final class CalendarChain {
  private static final int NEW = 0;
  private static final int WORN = 1;
  private static final int JAMMED = 2;
  private static final int BROKEN = 3;
  private static final double[] RUNNING = {2, 9, 40, 40};
  private static final double[] RENEWAL = {80, 110, 300, 500};
  private static final int QUARTERS = 6000;

  /** The component is free to run, and has run for some quarters of its present step. */
  private record Running(int state, int quarters) {}

  private final double[][] moves;
  private final int period;
  private final int planned;
  private final int unplanned;
  private final int freeing;
  private final int checking;
  private final int delay;
  private final boolean onlyChecks;
  private final List<Map<Running, Double>> chances = new ArrayList<>();
  private final double[] costs = new double[QUARTERS + 100];
  private final double[] downtimes = new double[QUARTERS + 100];
  private double force;

  CalendarChain(Random random) {
    double wear = (1 + random.nextInt(5)) / 10.0;
    double jam = (1 + random.nextInt(3)) / 10.0;
    moves = new double[][] {{0.9 - wear, wear, 0.1, 0}, {0, 0.7 - jam, jam, 0.3}};
    period = 1 + random.nextInt(4);
    int stops = random.nextInt(4) == 0 ? 0 : 1;
    planned = stops * random.nextInt(3);
    unplanned = stops * random.nextInt(10);
    freeing = stops * random.nextInt(3);
    checking = stops * random.nextInt(2);
    delay = stops * random.nextInt(2);
    onlyChecks = random.nextBoolean();
  }

  String component() {
    return """
        step 1 state New { running cost 2 } state Worn { running cost 9 }
        failed state Jammed failed state Broken downtime cost 40
        New -> Worn probability %s New -> Jammed probability 0.1
        Worn -> Jammed probability %s Worn -> Broken probability 0.3
        inspect Check { cost 7 takes %s }
        repair Free { from Jammed to Worn cost 50 takes %s }
        replace Renew {
          cost by state { New: 80, Worn: 110, Jammed: 300, Broken: 500 }
          takes if failed then %s else %s
          delay %s idle
        }
        """
        .formatted(
            moves[NEW][WORN],
            moves[WORN][JAMMED],
            checking / 4.0,
            freeing / 4.0,
            unplanned / 4.0,
            planned / 4.0,
            delay / 4.0);
  }

  String rules() {
    return onlyChecks
        ? "every " + period + ": Check in New: wait in Jammed: Free otherwise: Renew"
        : "every " + period + ": Check then Renew in Jammed: Free in Broken: Renew";
  }

  double value(Goal goal) {
    force = goal == Goal.DISCOUNTED ? Goal.FORCE_OF_INTEREST / 4 : 0;
    for (int quarter = 0; quarter < costs.length; quarter++) {
      chances.add(new HashMap<>());
    }
    resume(0, NEW, 1);
    for (int quarter = 0; quarter < QUARTERS; quarter++) {
      advance(quarter);
    }
    if (goal == Goal.DISCOUNTED) {
      return IntStream.range(0, QUARTERS)
          .mapToDouble(at -> costs[at] * Math.exp(-force * at))
          .sum();
    }
    // A multiple of every period, long after the start.
    double[] amounts = goal == Goal.AVERAGE ? costs : downtimes;
    double mean = Arrays.stream(amounts, QUARTERS - 2880, QUARTERS).sum() / 720;
    return goal == Goal.AVERAGE ? mean : 1 - mean;
  }

  private void advance(int now) {
    if (now > 0 && now % (4 * period) == 0) {
      Map<Running, Double> found = chances.set(now, new HashMap<>());
      found.forEach((running, chance) -> fire(now, running.state(), chance));
    }
    chances.get(now).forEach((running, chance) -> run(now, running, chance));
  }

  private void fire(int now, int state, double chance) {
    costs[now] += 7 * chance;
    int then = stop(now, checking, chance);
    if (onlyChecks && state == NEW) {
      resume(then, NEW, chance);
    } else {
      renew(then, state, chance);
    }
  }

  private void run(int now, Running running, double chance) {
    int state = running.state();
    costs[now - running.quarters()] += chance * RUNNING[state] / 4;
    if (running.quarters() < 3) {
      chances.get(now + 1).merge(new Running(state, running.quarters() + 1), chance, Double::sum);
      return;
    }
    resume(now + 1, NEW, chance * moves[state][NEW]);
    resume(now + 1, WORN, chance * moves[state][WORN]);
    renew(now + 1, BROKEN, chance * moves[state][BROKEN]);
    double jammed = chance * moves[state][JAMMED];
    costs[now + 1] += 50 * jammed;
    int freed = stop(now + 1, freeing, jammed);
    if (onlyChecks) {
      renew(freed, WORN, jammed);
    } else {
      resume(freed, WORN, jammed);
    }
  }

  private void renew(int now, int state, double chance) {
    int start = stop(now, delay, chance);
    costs[start] += RENEWAL[state] * chance;
    resume(stop(start, state == BROKEN ? unplanned : planned, chance), NEW, chance);
  }

  private int stop(int now, int quarters, double chance) {
    double weight = force == 0 ? 1 : -Math.expm1(-force) / force;
    for (int quarter = now; quarter < now + quarters; quarter++) {
      costs[quarter] += 40 * chance * weight / 4;
      downtimes[quarter] += chance / 4;
    }
    return now + quarters;
  }

  private void resume(int when, int state, double chance) {
    chances.get(when).merge(new Running(state, 0), chance, Double::sum);
  }
}
