package org.patina.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Costs;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;

/**
 * A part as plain numbers, and the blueprint that says the same. The last state is the failed one.
 *
 * @param outcomes of each remedy, wherever it is done
 * @param costs of each remedy in each state; NaN where it is not allowed
 */
record PartTable(
    double[][] wear, double[] running, double[][] outcomes, double[][] costs, Blueprint blueprint) {
  /** The first remedy replaces, and any others repair. */
  static PartTable of(double[][] wear, double[] running, double[][] outcomes, double[][] costs) {
    int size = running.length;
    List<Wearing.Arrow> arrows = new ArrayList<>();
    for (int from = 0; from < size - 1; from++) {
      for (int to = 0; to < size; to++) {
        if (to != from && wear[from][to] > 0) {
          arrows.add(new Wearing.Arrow(from, to, Figure.constant(wear[from][to])));
        }
      }
    }
    Figure none = Figure.constant(0);
    List<Remedy> remedies = new ArrayList<>();
    for (int at = 0; at < costs.length; at++) {
      double[] cost = costs[at];
      Map<Integer, Figure> chances = new TreeMap<>();
      for (int to = 0; to < size; to++) {
        chances.put(to, Figure.constant(outcomes[at][to]));
      }
      remedies.add(
          new Remedy(
              "R" + at,
              at == 0 ? new Remedy.Renewal() : new Remedy.ToStates(chances),
              new Remedy.Terms(here -> cost[here.state()], none, none, false),
              IntStream.range(0, size)
                  .filter(it -> !Double.isNaN(cost[it]))
                  .boxed()
                  .collect(Collectors.toSet()),
              List.of(),
              OptionalInt.empty()));
    }
    var states =
        IntStream.range(0, size)
            .mapToObj(it -> new Wearing.State("S" + it, it == size - 1))
            .toList();
    return new PartTable(
        wear,
        running,
        outcomes,
        costs,
        new Blueprint(
            "C",
            new Wearing.States(states, List.of(), arrows),
            new Steps(1, false),
            1,
            0,
            new Costs(here -> running[here.state()], none, none, 0, OptionalDouble.empty()),
            List.of(),
            remedies));
  }

  /** It may recover by itself, earn money, and have a repair with a random outcome. */
  static PartTable random(Random random, int size, double pace) {
    double[][] wear = new double[size][size];
    double[] running = new double[size];
    int remedies = 1 + random.nextInt(2);
    double[][] outcomes = new double[remedies][size];
    double[][] costs = new double[remedies][size];
    double price = 50 + 100 * random.nextDouble();
    double income = random.nextInt(4) == 0 ? 80 : 0;
    boolean recovers = random.nextInt(3) == 0;
    for (int from = 0; from < size; from++) {
      for (int to = recovers ? 0 : from; to < size; to++) {
        wear[from][to] =
            to == from
                ? 0
                : pace
                    * (to == from + 1
                        ? 0.1 + 0.3 * random.nextDouble()
                        : 0.05 * random.nextDouble());
      }
      wear[from][from] = 1 - Arrays.stream(wear[from]).sum();
      running[from] = pace * (15 * from * random.nextDouble() - income);
      costs[0][from] = from == size - 1 ? price * (1 + 4 * random.nextDouble()) : price;
    }
    outcomes[0][0] = 1;
    if (remedies > 1) {
      outcomes[1][0] = 0.3 + 0.6 * random.nextDouble();
      outcomes[1][size - 2] += 1 - outcomes[1][0];
      Arrays.setAll(
          costs[1],
          state -> state == 0 ? Double.NaN : costs[0][state] * (0.3 + 0.5 * random.nextDouble()));
    }
    return of(wear, running, outcomes, costs);
  }

  int size() {
    return running.length;
  }
}
