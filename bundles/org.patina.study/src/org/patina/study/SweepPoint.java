package org.patina.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patina.lang.problem.Problem;

/**
 * What a study says under one set of values.
 *
 * @param at a value for each axis of the plan
 * @param best absent if there is no answer here, or if none was looked for
 * @param kept the value of the policy that is kept; absent if it has none here
 * @param misfit why that policy has no value, where the model itself is sound
 * @param problems those that the study does not have at its base values
 */
public record SweepPoint(
    List<Double> at,
    Optional<Best> best,
    OptionalDouble kept,
    Optional<String> misfit,
    List<Problem> problems) {

  /** The code of a problem that is Patina's own fault. */
  public static final String BUG = "bug";

  /**
   * The best policy at a point.
   *
   * @param loss how much worse the kept policy is; 0 within the numerical error
   */
  public record Best(
      PolicyKind kind,
      double value,
      double error,
      boolean bound,
      List<Instruction> instructions,
      List<String> rules,
      OptionalDouble loss) {}

  public OptionalDouble loss() {
    return best.map(Best::loss).orElse(OptionalDouble.empty());
  }

  public Optional<Problem> error() {
    return problems.stream().filter(Problem::isError).findFirst();
  }
}
