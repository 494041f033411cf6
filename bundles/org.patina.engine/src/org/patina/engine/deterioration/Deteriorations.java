package org.patina.engine.deterioration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Costs;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.law.Law;
import org.patina.engine.level.MeasuredWear;

/** Picks the numerics that suit a blueprint. */
public final class Deteriorations {
  private Deteriorations() {}

  public static Deterioration of(Blueprint blueprint) {
    if (blueprint.wearing() instanceof Wearing.States graph) {
      return graph(blueprint, graph);
    }
    if (blueprint.wearing() instanceof Wearing.Wear wear) {
      return wear.isGraded() ? graded(blueprint, wear, wear.scale()) : new MeasuredWear(blueprint);
    }

    return new Lifetime(
        ((Wearing.Life) blueprint.wearing()).law(),
        blueprint.costs(),
        failed(blueprint, "failed", Circumstances.of(Lifetime.FAILED, true).atAge(0)),
        blueprint.steps());
  }

  /** Normal wear in the levels of {@code scale}, which need not be the user's. */
  public static NormalWear graded(Blueprint blueprint, Wearing.Wear wear, Scale scale) {
    if (blueprint.costs().failedRunning().dependsOn(Factor.AGE)) {
      throw new Refusal(
          "For normal wear, Patina cannot price a `running cost` in `failure` that depends on `age`. Give a fixed one.");
    }
    List<Condition.Working> grades = new ArrayList<>();
    for (int grade = 0; grade < scale.levels(); grade++) {
      Circumstances here =
          Circumstances.of(grade, false).atLevel(scale.measureAt(grade + 0.5)).atAge(0);
      grades.add(
          new Condition.Working("level " + (grade + 1), blueprint.costs().running().at(here)));
    }
    Circumstances past = Circumstances.of(scale.levels(), true).atLevel(scale.end());
    return new NormalWear(
        grades,
        failed(blueprint, "failed", past),
        blueprint.steps(),
        age -> {
          if (wear.at(age) instanceof Law.Normal normal) {
            return normal;
          }
          throw wear.sinceNew().fault("The wear must be `normal(...)` at every age.");
        },
        scale,
        blueprint.costs().running());
  }

  private static Deterioration graph(Blueprint blueprint, Wearing.States graph) {
    List<Condition> conditions = new ArrayList<>();
    for (Wearing.State state : graph.states()) {
      Circumstances here = Circumstances.of(conditions.size(), state.failed()).atAge(0);
      conditions.add(
          state.failed()
              ? failed(blueprint, state.name(), here)
              : new Condition.Working(state.name(), blueprint.costs().running().at(here)));
    }
    Costs costs = blueprint.costs();
    boolean ages =
        Stream.concat(
                Stream.of(costs.running(), costs.failedRunning()),
                Stream.concat(graph.rates().stream(), graph.probabilities().stream())
                    .map(Wearing.Arrow::value))
            .anyMatch(figure -> figure.dependsOn(Factor.AGE));
    if (ages) {
      return new AgeingGraph(
          conditions, blueprint.steps(), costs, graph.rates(), graph.probabilities());
    }
    return new StateGraph(
        conditions, blueprint.steps(), fixed(graph.rates()), fixed(graph.probabilities()));
  }

  private static List<StateGraph.Transition> fixed(List<Wearing.Arrow> arrows) {
    return arrows.stream()
        .map(
            arrow ->
                new StateGraph.Transition(
                    arrow.from(),
                    arrow.to(),
                    arrow.value().at(Circumstances.of(arrow.from(), false))))
        .toList();
  }

  private static Condition.Failed failed(Blueprint blueprint, String name, Circumstances here) {
    return new Condition.Failed(
        name,
        blueprint.costs().failedRunning().at(here),
        blueprint.noticed(),
        blueprint.noticedLater());
  }
}
