package org.patina.study;

import java.util.List;
import java.util.Map;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.system.SystemSolution;

/** A system's policy, with what it achieves. */
record SystemAnswer(SystemVariant scenario, SystemSolution solution) implements Answer {
  @Override
  public Result.SystemSubject priced() {
    return new Result.SystemSubject(
        scenario.question().assembly(), solution.policy(), scenario.objective());
  }

  @Override
  public Evaluation evaluation() {
    return solution.evaluation();
  }

  @Override
  public Compliance compliance() {
    return solution.compliance();
  }

  @Override
  public boolean bound() {
    return false;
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
    return PartInstructions.of(solution.policy(), scenario.question().assembly());
  }

  @Override
  public PolicyKind kind(String name) {
    return PolicyKind.of(name, scenario.values().chosen(), priced());
  }
}
