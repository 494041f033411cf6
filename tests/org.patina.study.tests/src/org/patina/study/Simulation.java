package org.patina.study;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Lives of a machine, drawn one by one, under condition rules and a timer that replaces it. */
final class Simulation {
  /** A mean cost per time unit, and its standard error. */
  record Estimate(double mean, double error) {}

  private final Machine machine;
  private final SplittableRandom random = new SplittableRandom(1);
  private int state;
  private double age;
  private double time;
  private double cost;

  Simulation(Machine machine) {
    this.machine = machine;
  }

  Estimate averageCost(List<String> policy, double timer, int lives) {
    double[] costs = new double[lives];
    double[] times = new double[lives];
    for (int life = 0; life < lives; life++) {
      live(policy, timer);
      costs[life] = cost;
      times[life] = time;
    }
    double total = Arrays.stream(times).sum();
    double mean = Arrays.stream(costs).sum() / total;
    double squares =
        IntStream.range(0, lives).mapToDouble(i -> Math.pow(costs[i] - mean * times[i], 2)).sum();
    return new Estimate(mean, Math.sqrt(squares) / total);
  }

  private void live(List<String> policy, double timer) {
    state = 0;
    age = 0;
    time = 0;
    cost = 0;
    boolean renewed = false;
    while (!renewed) {
      String decision = policy.get(state);
      if (!decision.startsWith("Look")) {
        renewed = remedy(age > timer + 1e-9 ? "Swap" : decision);
        continue;
      }
      double interval = Double.parseDouble(decision.substring(decision.lastIndexOf(' ')));
      if (age + interval > timer + 1e-9) {
        renewed = !run(Math.max(0, timer - age), true) && remedy("Swap");
      } else if (!run(interval, true)) {
        cost += machine.checks.get(0).cost();
        stop(machine.checks.get(0).takes());
      }
    }
  }

  private boolean remedy(String name) {
    Machine.Fix fix =
        machine.fixes.stream().filter(it -> it.name().equals(name)).findAny().orElseThrow();
    if (fix.idle()) {
      stop(fix.delay());
    } else {
      run(fix.delay(), false);
    }
    if (!fix.from().contains(state)) {
      return false;
    }
    cost += fix.costs().get(state) + (failed() ? machine.damage : 0);
    stop(fix.takes());
    state =
        draw(
            IntStream.range(0, machine.states)
                .mapToDouble(to -> fix.to().getOrDefault(to, 0.0))
                .toArray(),
            1);
    return fix.renews();
  }

  private void stop(double duration) {
    time += duration;
    cost += duration * machine.downtime;
  }

  /** Whether a failure showed. */
  private boolean run(double duration, boolean heeded) {
    double left = duration;
    for (; machine.step > 0 && left > machine.step - 1e-9; left -= machine.step) {
      boolean wasFailed = failed();
      if (flow(machine.step, heeded)) {
        return true;
      }
      if (!failed()) {
        int before = state;
        state = draw(machine.chances[state], 1);
        if (failed() && machine.fromStepStart) {
          cost += machine.step * (machine.failedRunning - machine.running[before]);
        }
        if (shows(heeded, machine.noticed)) {
          return true;
        }
      } else if (wasFailed && shows(heeded, machine.noticedLater)) {
        return true;
      }
    }
    return flow(Math.max(0, left), heeded);
  }

  private boolean flow(double duration, boolean heeded) {
    double left = duration;
    while (true) {
      double rate = Arrays.stream(machine.rates[state]).sum();
      double stay = rate > 0 ? Math.min(left, random.nextExponential() / rate) : left;
      age += stay;
      time += stay;
      cost += stay * (failed() ? machine.failedRunning : machine.running[state]);
      if (stay == left) {
        return false;
      }
      left -= stay;
      state = draw(machine.rates[state], rate);
      if (shows(heeded, machine.noticed)) {
        return true;
      }
    }
  }

  private boolean shows(boolean heeded, double chance) {
    return heeded && failed() && random.nextDouble() < chance;
  }

  private boolean failed() {
    return state >= machine.working;
  }

  /** What the weights leave of the total stays put. */
  private int draw(double[] weights, double total) {
    double left = random.nextDouble() * total;
    for (int next = 0; next < weights.length; next++) {
      left -= weights[next];
      if (left < 0) {
        return next;
      }
    }
    return state;
  }
}
