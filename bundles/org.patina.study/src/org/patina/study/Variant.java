package org.patina.study;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.component.Component;
import org.patina.engine.constraint.Constrained;
import org.patina.engine.constraint.Requirement;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;
import org.patina.engine.search.Enquiry;
import org.patina.engine.solving.Solution;
import org.patina.engine.solving.Solver;
import org.patina.lang.problem.Problem;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Values;
import org.patina.model.PatinaPackage;
import org.patina.model.State;
import org.patina.model.Study;

/** The scenario of a study of one component. */
record Variant(
    org.patina.model.Component source,
    Values values,
    List<State> states,
    Enquiry question,
    List<Requirement> requirements)
    implements Scenario {
  static Variant compile(Study study, org.patina.model.Component source, Values values) {
    return compile(study, source, values, UnaryOperator.identity());
  }

  static Variant compile(
      Study study,
      org.patina.model.Component source,
      Values values,
      UnaryOperator<Blueprint> change) {
    List<State> states = ReachableStates.of(source, values);
    var compiler = new BlueprintCompiler(source, values, states);
    Component component = Component.of(change.apply(compiler.compile()));
    var goals = new Goals(study, source, values);
    Objective objective = goals.objective(endCost -> compiler.figure(endCost, 0));
    return new Variant(
        source, values, states, new Enquiry(component, objective), goals.requirements());
  }

  /** The component that a study is about, for work that a system does not allow. */
  static org.patina.model.Component componentOf(Study study) {
    if (!(study.getAsset() instanceof org.patina.model.Component component)) {
      throw Obstacle.unsupported(
          Spans.of(study, PatinaPackage.Literals.STUDY__ASSET),
          "this with a system",
          "Study one of its components.");
    }
    return component;
  }

  Component component() {
    return question.component();
  }

  @Override
  public Objective objective() {
    return question.objective();
  }

  @Override
  public Terms terms(Study study) {
    return new Goals(study, source, values).terms();
  }

  @Override
  public List<Problem> caveats() {
    return Caveats.of(source, this);
  }

  @Override
  public Optional<String> objection(Entrant.Searched entrant) {
    return Solver.objection(entrant.strategy(), question, entrant.options(this));
  }

  @Override
  public Optional<Answer> answer(Entrant entrant) {
    if (entrant instanceof Entrant.Own own) {
      return PolicyCompiler.compile(own.policy(), this).map(it -> ComponentAnswer.of(it, this));
    }
    var searched = (Entrant.Searched) entrant;
    Constrained.Answer found =
        Constrained.solve(searched.strategy(), question, searched.options(this), requirements);
    requireOnGrid(found.solution().policy());
    return Optional.of(new ComponentAnswer(this, found.solution(), found.compliance()));
  }

  @Override
  public Evaluation price(Result.Priced kept) {
    return Solution.of(PolicyTransfer.of((Result.Subject) kept, component().blueprint()), question)
        .evaluation();
  }

  /** The language could not store any other. */
  private void requireOnGrid(Policy policy) {
    DoubleStream intervals =
        policy.rules().stream()
            .flatMap(List::stream)
            .map(Policy.Rule::decision)
            .flatMapToDouble(
                it ->
                    it instanceof Decision.Inspect inspect
                        ? DoubleStream.of(inspect.after())
                        : DoubleStream.empty());
    if (!DoubleStream.concat(intervals, policy.timers().stream().mapToDouble(Timer::age))
        .allMatch(component().blueprint().steps()::fit)) {
      throw new Refusal("Its policy has a time that is not a whole number of steps.");
    }
  }
}
