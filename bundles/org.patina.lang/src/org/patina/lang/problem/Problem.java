package org.patina.lang.problem;

/**
 * One mistake in a model.
 *
 * @param code stable across releases, so that scripts may match it
 * @param message the cause and the fix, in plain sentences
 * @param span the word at fault
 */
public record Problem(Severity severity, String code, String message, Span span) {
  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
