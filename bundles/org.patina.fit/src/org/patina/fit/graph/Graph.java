package org.patina.fit.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;

/** What no fitted parameter changes: the states, the arrows between them, and the signals. */
final class Graph {
  /** The arrows of one kind, in the blueprint's order. */
  static final class Arrows {
    final int count;
    final int[] from;
    final int[] to;
    final boolean ageing;

    private Arrows(List<Wearing.Arrow> arrows) {
      count = arrows.size();
      from = arrows.stream().mapToInt(Wearing.Arrow::from).toArray();
      to = arrows.stream().mapToInt(Wearing.Arrow::to).toArray();
      ageing = arrows.stream().anyMatch(arrow -> arrow.value().dependsOn(Factor.AGE));
    }

    boolean leadTo(int state) {
      for (int target : to) {
        if (target == state) {
          return true;
        }
      }
      return false;
    }
  }

  final int size;
  final Arrows rates;
  final Arrows probabilities;

  /** None unless there are probabilities, since rates take no notice of steps. */
  final Steps steps;

  /** No path that visits no state twice has more arrows than this. */
  final int depth;

  final boolean[] all;
  final boolean[] working;

  /** Whether arrows lead from one state to another, or the two are the same. */
  final boolean[][] reaches;

  private final List<String> names = new ArrayList<>();
  private final List<Integer> inspections = new ArrayList<>();

  Graph(Blueprint blueprint) {
    var graph = (Wearing.States) blueprint.wearing();
    size = graph.conditions();
    rates = new Arrows(graph.rates());
    probabilities = new Arrows(graph.probabilities());
    steps = probabilities.count > 0 ? blueprint.steps() : Steps.NONE;
    all = new boolean[size];
    Arrays.fill(all, true);
    working = new boolean[size];
    for (int state = 0; state < size; state++) {
      working[state] = !graph.isFailed(state);
      names.add(graph.states().get(state).name());
      inspections.add(-1);
    }
    for (int number = 0; number < blueprint.inspections().size(); number++) {
      Inspection inspection = blueprint.inspections().get(number);
      for (String signal : inspection.signals()) {
        names.add(signal);
        inspections.add(number);
      }
    }
    depth = (int) IntStream.range(0, size).filter(state -> working[state]).count();
    reaches = closure();
  }

  /** The states, and then the signals of each inspection in turn. */
  int findings() {
    return names.size();
  }

  String name(int finding) {
    return names.get(finding);
  }

  boolean isSignal(int finding) {
    return finding >= size;
  }

  boolean isFailure(int finding) {
    return finding < size && !working[finding];
  }

  /** The number of the inspection that gives a signal; -1 for a state. */
  int inspectionOf(int finding) {
    return inspections.get(finding);
  }

  /** Whether nothing happens between the ends of steps. */
  boolean onlySteps() {
    return steps.exist() && rates.count == 0;
  }

  /** Whether only the length of a time matters, and not the age at which it starts. */
  boolean isAgeless() {
    return !rates.ageing && !probabilities.ageing && (!steps.exist() || onlySteps());
  }

  /** How many steps have ended by an age. One that is meant to end there must be exactly on it. */
  double stepsBy(double age) {
    double nearest = Math.rint(age / steps.length());
    return endOf(nearest) <= age ? nearest : nearest - 1;
  }

  /** The age after so many steps. */
  double endOf(double count) {
    return count * steps.length();
  }

  private boolean[][] closure() {
    boolean[][] reached = new boolean[size][size];
    for (Arrows arrows : List.of(rates, probabilities)) {
      for (int arrow = 0; arrow < arrows.count; arrow++) {
        reached[arrows.from[arrow]][arrows.to[arrow]] = true;
      }
    }
    for (int via = 0; via < size; via++) {
      reached[via][via] = true;
      for (int from = 0; from < size; from++) {
        for (int to = 0; to < size; to++) {
          reached[from][to] |= reached[from][via] && reached[via][to];
        }
      }
    }
    return reached;
  }
}
