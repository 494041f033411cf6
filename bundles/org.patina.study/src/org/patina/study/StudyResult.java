package org.patina.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.patina.lang.problem.Problem;

/**
 * The answer to one study.
 *
 * @param terms absent if the study was refused before they were known
 * @param results the best first; bounds come after everything that can be recommended
 * @param skipped the strategies that do not apply, where the study named none
 */
public record StudyResult(
    String name,
    String asset,
    Optional<Terms> terms,
    List<Result> results,
    List<Skipped> skipped,
    List<Problem> problems) {

  /** A strategy that does not apply, and why. */
  public record Skipped(String strategy, String reason) {}

  public Optional<Result> best() {
    return results.stream().findFirst();
  }

  /** The user's first policy, against which savings are measured. */
  public Optional<Result> baseline() {
    return results.stream()
        .filter(result -> result.search().isEmpty())
        .min(Comparator.comparingInt(Result::line));
  }

  public boolean hasErrors() {
    return problems.stream().anyMatch(Problem::isError);
  }
}
