package org.patina.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The least total of a {@link Machine} with no rates, by trying every decision at every exact time.
 * It follows the words of the language step by step, and shares nothing with the engine.
 */
final class HorizonOracle {
  /** All of a machine's times are whole numbers of these. */
  private static final double TICK = 0.00001;

  /** Actions in a row, after which the chance of needing another is too small to see. */
  private static final int DEEPEST = 30;

  /** Who decides: the decisions to try, as the language writes them. */
  interface Offers {
    List<String> in(int state, int stepsLeft);
  }

  private interface Then {
    double from(int state, int time);
  }

  private final Machine machine;
  private final int step;
  private final int end;
  private final double interest;
  private final Offers offers;
  private final Map<List<Integer>, Double> known = new HashMap<>();

  HorizonOracle(Machine machine, int steps, double interest, Offers offers) {
    this.machine = machine;
    this.interest = interest;
    this.offers = offers;
    step = ticks(machine.step);
    end = steps * step;
  }

  static double endCost(int state) {
    return 7.0 * state - 5;
  }

  double from(int state) {
    return best(state, 0, 0);
  }

  private double best(int state, int time, int depth) {
    if (time >= end) {
      return weight(end) * endCost(state);
    }
    if (depth > DEEPEST) {
      return 1e6;
    }
    List<Integer> key = List.of(state, time, depth);
    if (!known.containsKey(key)) {
      Then decide = (next, then) -> best(next, then, then == time ? depth + 1 : 0);
      known.put(
          key,
          offers.in(state, (end - time + step - 1) / step).stream()
              .mapToDouble(offer -> follow(offer, state, time, decide))
              .min()
              .orElseThrow());
    }
    return known.get(key);
  }

  private double follow(String offer, int state, int time, Then decide) {
    if (offer.equals("wait")) {
      return run(state, time, 2 * end, true, decide, decide);
    }
    if (offer.equals("monitor")) {
      return weight(time) * machine.monitoring * TICK * Math.min(step, end - time)
          + run(state, time, step, true, decide, decide);
    }
    for (Machine.Check check : machine.checks) {
      if (offer.startsWith(check.name())) {
        int after = ticks(Double.parseDouble(offer.substring(offer.lastIndexOf(' '))));
        int takes = ticks(check.takes());
        return run(
            state,
            time,
            after,
            true,
            decide,
            (met, start) ->
                weight(start) * check.cost()
                    + (check.online()
                        ? run(met, start, takes / step * step, true, decide, decide)
                        : stop(met, start, takes, decide)));
      }
    }
    Machine.Fix fix =
        machine.fixes.stream().filter(it -> it.name().equals(offer)).findFirst().orElseThrow();
    Then work =
        (met, start) ->
            fix.from().contains(met) ? work(fix, met, start, decide) : decide.from(met, start);
    return fix.idle()
        ? stop(state, time, ticks(fix.delay()), work)
        : run(state, time, ticks(fix.delay()), false, decide, work);
  }

  private double work(Machine.Fix fix, int state, int time, Then decide) {
    double total =
        weight(time) * (fix.costs().get(state) + (state >= machine.working ? machine.damage : 0));
    for (Map.Entry<Integer, Double> to : fix.to().entrySet()) {
      total += to.getValue() * stop(to.getKey(), time, ticks(fix.takes()), decide);
    }
    return total;
  }

  private double stop(int state, int time, int length, Then then) {
    int until = Math.min(end, time + length);
    double span =
        interest == 0
            ? (until - time) * TICK
            : (weight(time) - weight(until)) / Math.log1p(interest);
    return machine.downtime * span + (until == end ? best(state, end, 0) : then.from(state, until));
  }

  private double run(int start, int from, int length, boolean heeded, Then shown, Then then) {
    double[] chances = new double[machine.states];
    chances[start] = 1;
    double total = 0;
    int until = Math.min(end, from + length);
    for (int time = from; time < until; time += step) {
      int part = Math.min(step, until - time);
      double[] next = new double[machine.states];
      for (int state = 0; state < machine.states; state++) {
        boolean failed = state >= machine.working;
        for (int to = 0; to < machine.states && chances[state] > 0; to++) {
          double moving = part < step ? 0 : machine.chances[state][to];
          double staying = part < step ? 1 : 1 - Arrays.stream(machine.chances[state]).sum();
          double share = chances[state] * (to == state ? staying : moving);
          boolean down = failed || (machine.fromStepStart && to >= machine.working);
          total +=
              share
                  * weight(time)
                  * part
                  * TICK
                  * (down ? machine.failedRunning : machine.running[state]);
          double shows =
              !heeded || part < step || to < machine.working
                  ? 0
                  : failed ? machine.noticedLater : machine.noticed;
          total += share * shows > 0 ? share * shows * shown.from(to, time + part) : 0;
          next[to] += share * (1 - shows);
        }
      }
      chances = next;
    }
    for (int state = 0; state < machine.states; state++) {
      total +=
          chances[state] > 0
              ? chances[state] * (until == end ? best(state, end, 0) : then.from(state, until))
              : 0;
    }
    return total;
  }

  private double weight(int time) {
    return Math.pow(1 + interest, -time * TICK);
  }

  private static int ticks(double time) {
    return (int) Math.round(time / TICK);
  }
}
