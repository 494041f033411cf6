package org.patina.fit.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.fit.Histories;
import org.patina.fit.Likelihood.Forbidden;

/** Finds the visits that have no chance, and says what the model lacks for each. */
final class Impossibilities {
  private final Course course;
  private final Graph graph;
  private final Legs legs;
  private final Histories histories;

  Impossibilities(Course course, Histories histories) {
    this.course = course;
    this.histories = histories;
    graph = course.graph;
    legs = course.legs;
  }

  List<Forbidden> all() {
    List<Forbidden> all = new ArrayList<>();
    List<Passage> route = new ArrayList<>();
    for (int history = 0; history < histories.count(); history++) {
      double[] logs = Logs.none(graph.size);
      for (int leg = legs.firsts[history]; leg < legs.firsts[history + 1]; leg++) {
        double[] from =
            legs.startsKnown(leg) ? Logs.surely(legs.startState(leg), graph.size) : logs;
        route.clear();
        course.route(leg, route);
        double[] reached = Logs.through(from, route, graph);
        logs = course.finding(leg).logs(reached, graph);
        if (Logs.total(logs) == Logs.NEVER) {
          int row = histories.row(legs.visit[leg]);
          all.add(new Forbidden(histories.asset(history), row, reason(leg, from, reached)));
          logs = afresh(legs.found[leg]);
        }
      }
    }
    return all;
  }

  /** Believes the finding, so that one fault is not reported again at every later visit. */
  private double[] afresh(int finding) {
    boolean readable = !where(state -> course.chanceOf(finding, state) > 0).isEmpty();
    double[] logs = Logs.none(graph.size);
    for (int state = 0; state < graph.size; state++) {
      if (readable ? course.chanceOf(finding, state) > 0 : graph.working[state]) {
        logs[state] = 0;
      }
    }
    return logs;
  }

  private String reason(int leg, double[] from, double[] reached) {
    int found = legs.found[leg];
    String name = graph.name(found);
    List<Integer> sources = where(state -> from[state] > Logs.NEVER);
    int source = sources.get(sources.size() - 1);
    if (!graph.working[source]) {
      return name
          + " follows "
          + graph.name(source)
          + ", but nothing leads out of a failed state. If the asset was repaired or replaced,"
          + " start a new history there.";
    }
    if (legs.before[leg] == Legs.NEW && legs.end[leg] == 0) {
      return "With signals, every asset is "
          + graph.name(0)
          + " at age 0, but this one is found "
          + name
          + ". Correct the row"
          + (graph.isSignal(found) ? readsFix(0, found) : ".");
    }
    if (graph.isSignal(found)) {
      List<Integer> possible = where(state -> graph.working[state] && reached[state] > Logs.NEVER);
      return possible.isEmpty()
          ? "It reads " + name + ", but must have failed by then. Lower the probability of failing."
          : "It can only be "
              + names(possible)
              + " by then, which never reads "
              + name
              + ". Add a transition to a state that does"
              + readsFix(possible.get(possible.size() - 1), found);
    }
    return transition(leg, sources);
  }

  private String readsFix(int state, int signal) {
    return ", or give " + graph.name(signal) + " a chance in `" + graph.name(state) + " reads`.";
  }

  private String transition(int leg, List<Integer> sources) {
    int found = legs.found[leg];
    String way = "from " + names(sources) + " to " + graph.name(found);
    int source = sources.get(sources.size() - 1);
    String arrow = "`" + graph.name(source) + " -> " + graph.name(found) + "`";
    int fewest = fewestSteps(sources, found);
    if (fewest == Integer.MAX_VALUE) {
      return "No transitions lead "
          + way
          + ". Add "
          + arrow
          + (graph.reaches[found][source]
              ? ", or split the history there if this was a repair."
              : ", or correct the row.");
    }
    if (graph.steps.exist()) {
      double ended = graph.stepsBy(legs.end[leg]) - graph.stepsBy(legs.start[leg]);
      if (ended < fewest) {
        return "The way "
            + way
            + " takes "
            + (fewest == 1 ? "1 step" : fewest + " steps")
            + ", but "
            + (ended == 0 ? "none" : "only " + Numerals.brief(ended))
            + " ended since the visit before. "
            + (ended == 0 ? "Shorten the `step`." : "Add " + arrow + ", or shorten the `step`.");
      }
    }
    return (sources.equals(List.of(found))
            ? "Under these values nothing stays " + graph.name(found) + " for so long."
            : "Under these values the way " + way + " has no chance at these ages.")
        + " Start with no rate or probability at 0 or 1, or change the formulas.";
  }

  /** The fewest probabilities on any way to a state; the largest integer if there is none. */
  private int fewestSteps(List<Integer> sources, int target) {
    long[] fewest = new long[graph.size];
    for (int state = 0; state < graph.size; state++) {
      fewest[state] = sources.contains(state) ? 0 : Integer.MAX_VALUE;
    }
    for (int round = 0; round < graph.depth; round++) {
      relax(graph.rates, 0, fewest);
      relax(graph.probabilities, 1, fewest);
    }
    return (int) fewest[target];
  }

  private static void relax(Graph.Arrows arrows, int steps, long[] fewest) {
    for (int arrow = 0; arrow < arrows.count; arrow++) {
      int to = arrows.to[arrow];
      fewest[to] = Math.min(fewest[to], fewest[arrows.from[arrow]] + steps);
    }
  }

  private List<Integer> where(IntPredicate test) {
    return IntStream.range(0, graph.size).filter(test).boxed().toList();
  }

  private String names(List<Integer> states) {
    return states.stream().map(graph::name).collect(Collectors.joining(" or "));
  }
}
