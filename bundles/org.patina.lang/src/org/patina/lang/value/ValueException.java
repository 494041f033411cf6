package org.patina.lang.value;

import org.patina.lang.problem.Problem;

/** An expression has no value. The fault is in the model, at the place that the problem names. */
public final class ValueException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  public ValueException(Problem problem) {
    super(problem.message(), null, false, false);
    this.problem = problem;
  }

  public Problem problem() {
    return problem;
  }
}
