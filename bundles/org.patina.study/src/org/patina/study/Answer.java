package org.patina.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.evaluation.Evaluation;
import org.patina.lang.problem.Problem;
import org.patina.model.Study;

/** An entrant's policy in one scenario, with what it achieves. */
sealed interface Answer permits ComponentAnswer, SystemAnswer {
  Scenario scenario();

  Result.Priced priced();

  Evaluation evaluation();

  Compliance compliance();

  /** Whether it shows what could be had at best, rather than what to do. */
  boolean bound();

  List<String> notes();

  Map<String, Double> figures();

  List<Instruction> instructions();

  PolicyKind kind(String name);

  /** The cost from each condition, by name, where that is known. */
  default Map<String, Double> startValues() {
    return Map.of();
  }

  /** A policy with fewer rules that does nearly as well, if one can be found. */
  default Optional<Answer> shortened() {
    return Optional.empty();
  }

  /** For free monitoring, the price of sensors at which it does as well as a rival. */
  default OptionalDouble breakEven(Entrant entrant, double rival) {
    return OptionalDouble.empty();
  }

  /** Warnings that not maintaining at all would cost less. */
  default List<Problem> givingUp(Study study) {
    return List.of();
  }
}
