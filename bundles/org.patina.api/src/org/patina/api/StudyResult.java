package org.patina.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patina.lang.problem.Lines;
import org.patina.study.Terms;

/** The answer to one study: what each of its strategies and policies achieves. */
public final class StudyResult {
  private final org.patina.study.StudyResult found;
  private final List<Result> results;
  private final List<Problem> problems;

  StudyResult(org.patina.study.StudyResult found, Lines lines) {
    this.found = found;
    results = found.results().stream().map(Result::new).toList();
    problems = found.problems().stream().map(it -> new Problem(it, lines)).toList();
  }

  /** The study's name. */
  public String name() {
    return found.name();
  }

  /** The name of its component or system. */
  public String asset() {
    return found.asset();
  }

  /**
   * What the values are: {@code average_cost}, {@code discounted_cost}, {@code total_cost} or
   * {@code availability}. Later versions may add to these. Empty if there is no result.
   */
  public Optional<String> objective() {
    return found.terms().map(terms -> terms.goal().key());
  }

  /** The unit of all times and rates, such as {@code day}. Empty if there is no result. */
  public Optional<String> timeUnit() {
    return found.terms().map(Terms::timeUnit);
  }

  /** The unit of all costs. Empty if the model names none, or there is no result. */
  public Optional<String> currency() {
    return found.terms().map(Terms::currency).filter(it -> !it.isEmpty());
  }

  /** The best first, and {@linkplain Result#isBound bounds} last. */
  public List<Result> results() {
    return results;
  }

  /**
   * The first result, if there is any. Before acting on it, ask whether the study {@linkplain
   * #hasErrors has errors}, and whether the result {@linkplain Result#meetsRequirements meets the
   * requirements} and is no mere {@linkplain Result#isBound bound}.
   */
  public Optional<Result> best() {
    return results.stream().findFirst();
  }

  /** The result of this {@linkplain Result#name name}, if there is one. */
  public Optional<Result> result(String name) {
    return results.stream().filter(result -> name.equals(result.name())).findFirst();
  }

  /** Where the study names no strategy: those that do not apply, each with the reason. */
  public Map<String, String> skipped() {
    Map<String, String> reasons = new LinkedHashMap<>();
    found.skipped().forEach(it -> reasons.putIfAbsent(it.strategy(), it.reason()));
    return Collections.unmodifiableMap(reasons);
  }

  /** Those met while solving. */
  public List<Problem> problems() {
    return problems;
  }

  /** Whether something that the study asks for has no answer. The rest may still have results. */
  public boolean hasErrors() {
    return found.hasErrors();
  }

  org.patina.study.StudyResult found() {
    return found;
  }

  @Override
  public String toString() {
    return name() + ": " + results;
  }
}
