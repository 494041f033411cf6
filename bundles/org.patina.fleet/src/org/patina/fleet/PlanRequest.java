package org.patina.fleet;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is asked of a plan.
 *
 * @param years how many to forecast, from today
 * @param budget the most to spend in each of them
 * @param studies at most one for each component; one that has none here takes its first
 * @param policy a strategy or a policy of the user's, in place of each study's best
 */
public record PlanRequest(
    LocalDate today,
    int years,
    OptionalDouble budget,
    List<String> studies,
    Optional<String> policy) {
  public static final int MOST_YEARS = 100;

  /** Each study's best policy, with no budget. */
  public static PlanRequest of(LocalDate today, int years) {
    return new PlanRequest(today, years, OptionalDouble.empty(), List.of(), Optional.empty());
  }
}
