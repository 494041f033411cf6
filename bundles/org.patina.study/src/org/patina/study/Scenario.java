package org.patina.study;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.constraint.Requirement;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.evaluation.Objective;
import org.patina.lang.problem.Problem;
import org.patina.lang.validation.Validator;
import org.patina.lang.value.Values;
import org.patina.model.Component;
import org.patina.model.Study;

/** A study under one combination of its {@code choose} values, compiled for the engine. */
sealed interface Scenario permits Variant, SystemVariant {
  /** With a {@code change}, for components that differ from the file's in more than parameters. */
  static Scenario compile(Study study, Values values, UnaryOperator<Blueprint> change) {
    Validator.requireSolvable(study, values);
    return study.getAsset() instanceof Component component
        ? Variant.compile(study, component, values, change)
        : SystemVariant.compile(study, values, change);
  }

  Values values();

  Objective objective();

  List<Requirement> requirements();

  Terms terms(Study study);

  /** Warnings that hold whatever the policy. */
  List<Problem> caveats();

  /** Why a strategy does not apply, if it does not. */
  Optional<String> objection(Entrant.Searched entrant);

  /** Finds or prices an entrant's policy. Empty if that is the user's and does not fit the step. */
  Optional<Answer> answer(Entrant entrant);

  /**
   * Prices a policy that was found under other values.
   *
   * @throws Refusal if it cannot be followed here
   */
  Evaluation price(Result.Priced kept);
}
