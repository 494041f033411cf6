package org.patina.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.policy.Policy;
import org.patina.engine.solving.BreakEven;
import org.patina.engine.solving.Solution;
import org.patina.engine.solving.Solver;
import org.patina.lang.problem.Problem;
import org.patina.model.Study;

/** A component's policy, with what it achieves. */
record ComponentAnswer(Variant scenario, Solution solution, Compliance compliance)
    implements Answer {
  static ComponentAnswer of(Policy policy, Variant variant) {
    Solution solution = Solution.of(policy, variant.question());
    return new ComponentAnswer(
        variant, solution, Compliance.of(variant.requirements(), solution.evaluation()));
  }

  @Override
  public Result.Subject priced() {
    return new Result.Subject(
        scenario.component().blueprint(), solution.policy(), scenario.objective());
  }

  @Override
  public Evaluation evaluation() {
    return solution.evaluation();
  }

  @Override
  public boolean bound() {
    return solution.bound();
  }

  @Override
  public List<String> notes() {
    return solution.notes();
  }

  @Override
  public Map<String, Double> figures() {
    return solution.figures();
  }

  @Override
  public List<Instruction> instructions() {
    return Instructions.of(solution.policy(), scenario.component());
  }

  @Override
  public PolicyKind kind(String name) {
    return PolicyKind.of(
        name, scenario.values().chosen(), solution.policy(), scenario.question().evaluator());
  }

  @Override
  public Map<String, Double> startValues() {
    Map<String, Double> named = new LinkedHashMap<>();
    for (double value : evaluation().startValues()) {
      named.put(scenario.component().conditions().get(named.size()).name(), value);
    }
    return named;
  }

  @Override
  public Optional<Answer> shortened() {
    Policy simpler = Simplifier.shorten(solution.policy(), scenario);
    return simpler.equals(solution.policy())
        ? Optional.empty()
        : Optional.of(of(simpler, scenario));
  }

  /** A requirement would move with the sensors' price, so under one there is no single figure. */
  @Override
  public OptionalDouble breakEven(Entrant entrant, double rival) {
    return scenario.requirements().isEmpty()
        ? BreakEven.price(
            scenario.question(),
            solution,
            rival,
            question ->
                entrant instanceof Entrant.Searched searched
                    ? Solver.solve(searched.strategy(), question, searched.options(scenario))
                    : Solution.of(solution.policy(), question))
        : OptionalDouble.empty();
  }

  @Override
  public List<Problem> givingUp(Study study) {
    return Caveats.givingUp(study, scenario, evaluation());
  }
}
