package org.patina.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small random state graph, as numbers for the oracles and as text for the solvers. */
final class Machine {
  /** An inspection. */
  record Check(String name, double cost, double takes, boolean online) {}

  /** A repair or replacement; its cost rises with the state. */
  record Fix(
      String name,
      boolean renews,
      List<Integer> from,
      Map<Integer, Double> to,
      List<Double> costs,
      double takes,
      double delay,
      boolean idle) {}

  final int working;
  final int states;
  final double step;
  final boolean hasRates;
  final double[][] rates;
  final double[][] chances;
  final double[] running;
  final double monitoring;
  final double downtime;
  final double damage;
  final double failedRunning;
  final double noticed;
  final double noticedLater;
  final boolean fromStepStart;
  final List<Check> checks = new ArrayList<>();
  final List<Fix> fixes = new ArrayList<>();
  private final SplittableRandom random;

  Machine(int seed) {
    this(seed, false);
  }

  /** On a {@code harsh} machine, a poor policy costs more than staying stopped or failed. */
  Machine(int seed, boolean harsh) {
    random = new SplittableRandom(seed);
    working = 1 + random.nextInt(3) + (odds(0.3) ? 1 : 0);
    states = working + (odds(0.3) ? 2 : 1);
    step = pick(0, 0, 1, 0.5);
    hasRates = step == 0 || odds(0.3);
    rates = new double[states][states];
    chances = new double[states][states];
    running = new double[working];
    for (int i = 0; i < working; i++) {
      running[i] = i * random.nextInt(8) + random.nextInt(4);
      drawMoves(i);
    }
    monitoring = pick(0, 1, 4);
    downtime = harsh ? pick(150, 300) : pick(900, 2000);
    damage = harsh ? pick(2000, 6000) : pick(0, 40, 150);
    failedRunning = harsh ? pick(150, 400) : pick(700, 1500);
    noticed = pick(1, 1, 1, 0.5, 0);
    noticedLater = step > 0 && noticed < 1 ? pick(0, 0.25) : 0;
    fromStepStart = !hasRates && odds(0.2);
    checks.add(new Check("Look", pick(1, 2, 5), pick(0, 0.002, 0.01) * (harsh ? 8 : 1), false));
    // Brute force could not keep up with two inspections on four states.
    if (odds(0.3) && working < 4) {
      checks.add(new Check("Scan", pick(2, 6), pick(0, 0.25, 1), true));
    }
    drawFixes();
  }

  private void drawMoves(int state) {
    if (!hasRates && state + 1 < working && odds(0.25)) {
      chances[state][state + 1] = 1;
      return;
    }
    for (int to = 0; to < states; to++) {
      boolean needed = to == state + 1 || (state == working - 1 && to >= working);
      if (to != state && (needed || odds(0.25))) {
        if (hasRates && (step == 0 || to == 1 || odds(0.5))) {
          rates[state][to] = needed ? pick(0.2, 0.2, 0.5, 1) : pick(0.02, 0.2);
        } else {
          chances[state][to] = needed ? pick(0.125, 0.25, 0.3125) : pick(0.015625, 0.09375);
        }
      }
    }
  }

  private void drawFixes() {
    List<Integer> all = IntStream.range(0, states).boxed().toList();
    fixes.add(fix("Swap", true, all, Map.of(0, 1.0), pick(10, 25, 60, -2)));
    if (working > 1 && odds(0.6)) {
      List<Integer> from = all.stream().filter(i -> i == 1 || (i > 0 && odds(0.6))).toList();
      Map<Integer, Double> to =
          odds(0.5)
              ? Map.of(random.nextInt(working), 1.0)
              : new TreeMap<>(Map.of(0, 0.75, 1 + random.nextInt(working - 1), 0.25));
      fixes.add(fix("Mend", false, from, to, pick(2, 8, 20)));
    }
    if (odds(0.25)) {
      List<Integer> from = all.stream().filter(i -> i == working - 1 || odds(0.4)).toList();
      fixes.add(fix("Trade", true, from, Map.of(0, 1.0), pick(5, 20, -3)));
    }
  }

  private Fix fix(
      String name, boolean renews, List<Integer> from, Map<Integer, Double> to, double cost) {
    double rise = pick(0, 1, 6);
    List<Double> costs = IntStream.range(0, states).mapToObj(i -> cost + rise * i).toList();
    // A trade-in that took no time would be a source of endless money.
    double takes = cost < 0 ? 0.02 : pick(0, 0.005, 0.02);
    return new Fix(name, renews, from, to, costs, takes, pick(0, 0, 0, 0.1, 1.25), odds(0.3));
  }

  private boolean odds(double chance) {
    return random.nextDouble() < chance;
  }

  private double pick(double... values) {
    return values[random.nextInt(values.length)];
  }

  String component() {
    return component(1, 1, false);
  }

  /** The same machine with times and costs multiplied, and perhaps its later states reversed. */
  String component(double time, double money, boolean reversed) {
    List<String> lines = new ArrayList<>();
    for (int place = 0; place < states; place++) {
      int i = reversed && place > 0 ? states - place : place;
      lines.add(
          i < working
              ? "state S%d { running cost %s }".formatted(i, running[i] * money / time)
              : "failed state S" + i);
      for (int j = 0; j < states; j++) {
        if (rates[i][j] > 0) {
          lines.add("S%d -> S%d rate %s".formatted(i, j, rates[i][j] / time));
        }
        if (chances[i][j] > 0) {
          lines.add("S%d -> S%d probability %s".formatted(i, j, chances[i][j]));
        }
      }
    }
    lines.add(step > 0 ? "step " + step * time : "");
    lines.add(monitoring > 0 ? "monitoring cost " + monitoring * money / time : "");
    lines.add("downtime cost " + downtime * money / time);
    lines.add(
        "failure { cost %s running cost %s noticed %s %s %s }"
            .formatted(
                damage * money,
                failedRunning * money / time,
                noticed,
                noticedLater > 0 ? "noticed later " + noticedLater : "",
                fromStepStart ? "counted from step start" : ""));
    for (Check check : checks) {
      lines.add(
          "inspect %s { cost %s takes %s %s }"
              .formatted(
                  check.name(),
                  check.cost() * money,
                  check.takes() * time,
                  check.online() ? "online" : ""));
    }
    fixes.forEach(fix -> lines.add(text(fix, time, money)));
    return lines.stream().filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
  }

  private String text(Fix fix, double time, double money) {
    String to =
        fix.to().entrySet().stream()
            .map(outcome -> "S" + outcome.getKey() + ": " + outcome.getValue())
            .collect(Collectors.joining(", ", "to { ", " }"));
    return "%s %s { from %s %s cost by state { %s } takes %s %s }"
        .formatted(
            fix.renews() ? "replace" : "repair",
            fix.name(),
            fix.from().stream().map(i -> "S" + i).collect(Collectors.joining(", ")),
            fix.renews() ? "" : to,
            IntStream.range(0, states)
                .mapToObj(i -> "S" + i + ": " + fix.costs().get(i) * money)
                .collect(Collectors.joining(", ")),
            fix.takes() * time,
            fix.delay() > 0 ? "delay " + fix.delay() * time + (fix.idle() ? " idle" : "") : "");
  }

  /** Whether some arrow leads back from the third state or a later one. */
  boolean recovers() {
    return IntStream.range(2, working)
        .anyMatch(i -> IntStream.range(0, i).anyMatch(j -> rates[i][j] + chances[i][j] > 0));
  }

  boolean failuresShow() {
    return noticed == 1 || noticedLater > 0;
  }

  /** The decisions that put a state right. */
  List<String> remedies(int state) {
    return fixes.stream().filter(fix -> fix.from().contains(state)).map(Fix::name).toList();
  }

  List<String> inspectionsAfter(double interval) {
    return checks.stream().map(check -> check.name() + " after " + interval).toList();
  }

  /** The decision that a list of rules gives each state; empty where none matches. */
  List<String> decisions(List<String> rules) {
    return IntStream.range(0, states)
        .mapToObj(
            state ->
                rules.stream()
                    .filter(
                        rule ->
                            rule.startsWith("otherwise")
                                || (rule.startsWith("on failure") && state >= working)
                                || rule.matches("in .*S" + state + "\\b.*:.*"))
                    .map(rule -> rule.substring(rule.indexOf(": ") + 2))
                    .findFirst()
                    .orElse(""))
        .toList();
  }

  static String rules(List<String> decisions) {
    return IntStream.range(0, decisions.size())
        .mapToObj(i -> "in S" + i + ": " + decisions.get(i))
        .collect(Collectors.joining("\n"));
  }
}
