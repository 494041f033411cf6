package org.patina.fit.graph;

import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Wearing;

/**
 * Lays out in one array all that the likelihood needs of a candidate: rows of rates, rows of
 * probabilities, and for each signal its chance in each state. Candidates close to the one that it
 * was made for share the layout, so that their arrays can be differenced.
 */
final class Inputs {
  /** The entries of all the matrices of steps that differ. */
  private static final double MOST_ENTRIES = 4e6;

  /** A row that is written to add up to 1 may pass it by a rounding error. */
  private static final double SLACK = 1e-12;

  private final Graph graph;
  private final int probabilitiesAt;
  private final int readingsAt;

  final @Nullable Mesh mesh;

  /** The first step that has a row of probabilities, from 0, and how many have one. */
  final double firstStep;

  final int stepRows;
  final int size;

  Inputs(Graph graph, Legs legs, Blueprint blueprint) {
    this.graph = graph;
    boolean timePasses = legs.longest > 0;
    mesh =
        graph.rates.ageing && timePasses
            ? new Mesh(graph, legs, new Formulas(((Wearing.States) blueprint.wearing()).rates()))
            : null;
    firstStep = timePasses && stepsDiffer(graph) ? graph.stepsBy(legs.youngest) : 0;
    stepRows = (int) stepRows(graph, legs);
    probabilitiesAt = (mesh == null ? 1 : mesh.rows()) * graph.rates.count;
    readingsAt = probabilitiesAt + stepRows * graph.probabilities.count;
    size = readingsAt + (graph.findings() - graph.size) * graph.size;
  }

  static boolean stepsDiffer(Graph graph) {
    return graph.steps.exist() && (graph.rates.ageing || graph.probabilities.ageing);
  }

  static void checkSteps(Graph graph, Legs legs) {
    double rows = stepRows(graph, legs);
    if (rows > 1 && rows * graph.size * graph.size > MOST_ENTRIES) {
      throw new Refusal(
          "The records span "
              + Numerals.brief(rows)
              + " steps, which is too many where the age matters. Lengthen the `step`, or use"
              + " only rates.");
    }
  }

  private static double stepRows(Graph graph, Legs legs) {
    return legs.longest > 0 && stepsDiffer(graph)
        ? Math.max(1, graph.stepsBy(legs.oldest) - graph.stepsBy(legs.youngest))
        : 1;
  }

  /** Where the probabilities of a step stand. */
  int probabilities(double step) {
    int row = stepRows == 1 ? 0 : (int) (step - firstStep);
    return probabilitiesAt + row * graph.probabilities.count;
  }

  /** Where the chances of a signal stand. */
  int readings(int finding) {
    return readingsAt + (finding - graph.size) * graph.size;
  }

  /** Throws what the model has to say where a value cannot be. */
  double[] of(Blueprint blueprint) {
    var states = (Wearing.States) blueprint.wearing();
    double[] values = new double[size];
    if (mesh != null) {
      mesh.fill(new Formulas(states.rates()), values);
    } else if (!graph.rates.ageing) {
      new Formulas(states.rates()).at(Double.NaN, values, 0);
    }
    if (graph.steps.exist()) {
      fillProbabilities(new Formulas(states.probabilities()), values);
    }
    int finding = graph.size;
    for (Inspection inspection : blueprint.inspections()) {
      for (int signal = 0; signal < inspection.signals().size(); signal++, finding++) {
        for (int state = 0; state < graph.size; state++) {
          double chance = graph.working[state] ? inspection.chanceOfSignal(state, signal) : 0;
          if (!(chance >= -SLACK && chance <= 1 + SLACK)) {
            throw new Refusal(
                "The chance that "
                    + graph.name(state)
                    + " reads "
                    + graph.name(finding)
                    + " must be from 0 to 1.");
          }
          values[readings(finding) + state] = Math.max(0, chance);
        }
      }
    }
    return values;
  }

  private void fillProbabilities(Formulas formulas, double[] values) {
    Graph.Arrows arrows = graph.probabilities;
    for (int row = 0; row < stepRows; row++) {
      double age = arrows.ageing ? graph.endOf(firstStep + row) : Double.NaN;
      int offset = probabilities(firstStep + row);
      formulas.at(age, values, offset);
      double[] leaving = new double[graph.size];
      for (int arrow = 0; arrow < arrows.count; arrow++) {
        leaving[arrows.from[arrow]] += values[offset + arrow];
        if (leaving[arrows.from[arrow]] > 1 + SLACK) {
          throw formulas.fault(
              arrow,
              "The probabilities of leaving "
                  + graph.name(arrows.from[arrow])
                  + " add up to more than 1"
                  + Formulas.when(age)
                  + ". Change the formulas, or start from other values.");
        }
      }
    }
  }
}
