package org.patina.fit.graph;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where an asset goes between two ages, and what a visit finds, under one set of inputs. */
final class Course {
  final Graph graph;
  final Legs legs;
  final Tape tape = new Tape();

  private final Inputs layout;
  private final double[] inputs;
  private final Flow flow;
  private final @Nullable Stretches wholeSteps;
  private final Passage[] visits;
  private final boolean[][] sources;

  Course(Graph graph, Legs legs, Inputs layout, double[] inputs) {
    this.graph = graph;
    this.legs = legs;
    this.layout = layout;
    this.inputs = inputs;
    Mesh mesh = layout.mesh;
    double longest = graph.steps.exist() ? graph.steps.length() : legs.longest;
    flow =
        mesh != null
            ? new AgeingFlow(graph, mesh, inputs, tape)
            : new SteadyFlow(graph, new Blend(graph.rates, inputs, 0), longest, tape);
    wholeSteps = graph.steps.exist() && legs.longest > 0 ? wholeSteps() : null;
    visits = new Passage[graph.findings()];
    sources = new boolean[graph.findings()][graph.size];
    for (int finding = 0; finding < visits.length; finding++) {
      if (graph.isSignal(finding)) {
        visits[finding] = new Moments.Reading(inputs, layout.readings(finding));
        sources[finding] = graph.working;
      } else {
        visits[finding] = new Moments.Found(finding);
        sources[finding][finding] = true;
      }
    }
  }

  /** A new one each time; none unless constant rates are all there is. */
  @Nullable Shortcut shortcut() {
    return flow instanceof SteadyFlow steady && !graph.steps.exist()
        ? new Shortcut(graph, legs, steady)
        : null;
  }

  int inputs() {
    return inputs.length;
  }

  /** The chance that a visit gives this finding in this state, if it can give it at all. */
  double chanceOf(int finding, int state) {
    if (graph.isSignal(finding)) {
      return inputs[layout.readings(finding) + state];
    }
    return finding == state ? 1 : 0;
  }

  /** Adds the passages of a leg, up to but without its finding. */
  void route(int leg, List<Passage> route) {
    route(legs.start[leg], legs.end[leg], legs.ending[leg] != Legs.Ending.VISIT, route);
  }

  /** The passage that ends a leg. */
  Passage finding(int leg) {
    int found = legs.found[leg];
    return switch (legs.ending[leg]) {
      case VISIT -> visits[found];
      case FAILURE_BY_RATE -> new Moments.Failing(flow.ratesAt(legs.end[leg]), found);
      case FAILURE_BY_PROBABILITY ->
          new Moments.Failing(moves(graph.stepsBy(legs.end[leg]) - 1), found);
    };
  }

  /** The states whose chances the finding of a leg needs. */
  boolean[] sources(int leg) {
    return legs.ending[leg] == Legs.Ending.VISIT ? sources[legs.found[leg]] : graph.working;
  }

  /**
   * Adds the passages from one age to another.
   *
   * @param justBefore whether to leave out the end of a step that falls on {@code end}
   */
  void route(double start, double end, boolean justBefore, List<Passage> route) {
    if (wholeSteps == null || end <= start) {
      drift(start, end, route);
      return;
    }
    double first = graph.stepsBy(start);
    double last = graph.stepsBy(end);
    if (justBefore && graph.endOf(last) == end) {
      last--;
    }
    if (last <= first) {
      drift(start, end, route);
      return;
    }
    if (start > graph.endOf(first)) {
      drift(start, graph.endOf(first + 1), route);
      route.add(endOfStep(first++));
    }
    wholeSteps.cross(first - layout.firstStep, last - layout.firstStep, route);
    drift(graph.endOf(last), end, route);
  }

  /** The end of a step, counted from 0. */
  Passage endOfStep(double step) {
    return new Moments.StepEnd(moves(step), graph.size);
  }

  private Blend moves(double step) {
    return new Blend(graph.probabilities, inputs, layout.probabilities(step));
  }

  private void drift(double start, double end, List<Passage> route) {
    if (graph.rates.count > 0) {
      flow.route(start, end, route);
    }
  }

  private Stretches wholeSteps() {
    if (!Inputs.stepsDiffer(graph)) {
      return new Stretches.Alike(graph, step(0), legs.longest / graph.steps.length() + 1, tape);
    }
    List<Matrix> each = new ArrayList<>();
    for (int row = 0; row < layout.stepRows; row++) {
      each.add(new Matrix(graph, step(layout.firstStep + row), tape));
    }
    return new Stretches.Unlike(graph, each, tape);
  }

  private List<Passage> step(double step) {
    List<Passage> route = new ArrayList<>();
    double end = graph.endOf(step + 1);
    // The mesh ends with the records. A step that reaches beyond them is never crossed whole.
    drift(graph.endOf(step), layout.mesh == null ? end : Math.min(end, legs.oldest), route);
    route.add(endOfStep(step));
    return route;
  }
}
