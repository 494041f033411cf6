package org.patina.records;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patina.fit.Estimate;
import org.patina.fit.Likelihood;
import org.patina.lang.problem.Problem;

/**
 * What came of fitting one {@code data} block.
 *
 * @param name of the block
 * @param account absent if the table could not be read
 * @param estimates in the order of the {@code fit} line and the model's time unit; empty if an
 *     error came before the search
 * @param logLikelihood absent if there are no estimates
 * @param converged whether the search reached the highest point, be that on a boundary
 * @param forbidden every observation that the model rules out; the problems name the first few
 * @param problems all that the user must be told, the doubts about single estimates too
 */
public record FitResult(
    String name,
    String component,
    Optional<Account> account,
    List<Estimate> estimates,
    OptionalDouble logLikelihood,
    boolean converged,
    List<Likelihood.Tally> tallies,
    List<Likelihood.Forbidden> forbidden,
    List<Problem> problems) {
  public FitResult {
    estimates = List.copyOf(estimates);
    tallies = List.copyOf(tallies);
    forbidden = List.copyOf(forbidden);
    problems = List.copyOf(problems);
  }

  /** Akaike's criterion, counting every parameter of the {@code fit} line. Lower is better. */
  public OptionalDouble aic() {
    return logLikelihood.isPresent()
        ? OptionalDouble.of(2 * (estimates.size() - logLikelihood.getAsDouble()))
        : OptionalDouble.empty();
  }

  /** A result with errors is not written into the model. */
  public boolean hasErrors() {
    return problems.stream().anyMatch(Problem::isError);
  }

  public Optional<Estimate> estimate(String parameter) {
    return estimates.stream().filter(it -> it.name().equals(parameter)).findFirst();
  }
}
