package org.patina.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.constraint.Requirement;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.system.Assembly;
import org.patina.engine.system.SystemPricing;
import org.patina.engine.system.SystemQuestion;
import org.patina.engine.system.SystemSolution;
import org.patina.engine.system.SystemStrategy;
import org.patina.lang.problem.Problem;
import org.patina.lang.scoping.Names;
import org.patina.lang.value.Values;
import org.patina.model.Component;
import org.patina.model.Part;
import org.patina.model.State;
import org.patina.model.Study;

/**
 * The scenario of a study of a system.
 *
 * @param states those of each component that something leads to, as the engine numbers them
 */
record SystemVariant(
    org.patina.model.Assembly source,
    Values values,
    Map<Component, List<State>> states,
    SystemQuestion question)
    implements Scenario {
  static SystemVariant compile(Study study, Values values, UnaryOperator<Blueprint> change) {
    var source = (org.patina.model.Assembly) study.getAsset();
    Map<Component, List<State>> states = new LinkedHashMap<>();
    Map<Component, Blueprint> blueprints = new HashMap<>();
    List<Assembly.Part> parts = new ArrayList<>();
    for (Part part : source.getParts()) {
      List<State> reached =
          states.computeIfAbsent(part.getComponent(), it -> ReachableStates.of(it, values));
      Blueprint blueprint =
          blueprints.computeIfAbsent(
              part.getComponent(),
              it -> change.apply(new BlueprintCompiler(it, values, reached).compile()));
      int count = part.getCount() == null ? 1 : (int) Math.rint(values.number(part.getCount()));
      parts.add(new Assembly.Part(part.getName(), blueprint, count));
    }
    double setup = source.getSetupCost() == null ? 0 : values.number(source.getSetupCost());
    Goals goals = goals(study, values);
    var question =
        new SystemQuestion(
            new Assembly(source.getName(), parts, setup),
            goals.objective(endCost -> Figure.constant(0)),
            goals.requirements());
    return new SystemVariant(source, values, states, question);
  }

  private static Goals goals(Study study, Values values) {
    return new Goals(study, Objects.requireNonNull(Names.clockAt(study)), values);
  }

  @Override
  public Objective objective() {
    return question.objective();
  }

  @Override
  public List<Requirement> requirements() {
    return question.requirements();
  }

  @Override
  public Terms terms(Study study) {
    return goals(study, values).terms();
  }

  @Override
  public List<Problem> caveats() {
    return IntStream.range(0, source.getParts().size())
        .mapToObj(
            at ->
                Caveats.deadEnds(
                    question.assembly().parts().get(at).blueprint(),
                    statesOf(source.getParts().get(at))))
        .flatMap(List::stream)
        .toList();
  }

  List<State> statesOf(Part part) {
    return states.getOrDefault(part.getComponent(), List.of());
  }

  @Override
  public Optional<String> objection(Entrant.Searched entrant) {
    return entrant.strategy() instanceof SystemStrategy
        ? Optional.empty()
        : Optional.of(
            "It is for one component, and `"
                + source.getName()
                + "` is a system. Use `grouped_maintenance`, or write a `policy`.");
  }

  @Override
  public Optional<Answer> answer(Entrant entrant) {
    SystemSolution solution =
        entrant instanceof Entrant.Searched searched
            ? ((SystemStrategy) searched.strategy()).solve(question, searched.options(this))
            : SystemPricing.price(
                PartRules.compile(((Entrant.Own) entrant).policy(), this), question);
    return Optional.of(new SystemAnswer(this, solution));
  }

  @Override
  public Evaluation price(Result.Priced kept) {
    return SystemPricing.price(
            PartRules.transferred((Result.SystemSubject) kept, question.assembly()), question)
        .evaluation();
  }
}
