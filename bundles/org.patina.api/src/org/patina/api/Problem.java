package org.patina.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.patina.lang.problem.Lines;

/** An error or a warning, at a place in a model's text. Two that say the same are equal. */
public final class Problem {
  private final boolean error;
  private final String code;
  private final String message;
  private final int line;
  private final int column;

  Problem(org.patina.lang.problem.Problem found, Lines lines) {
    error = found.isError();
    code = found.code();
    message = found.message();
    line = lines.line(found.span().offset());
    column = lines.column(found.span().offset());
  }

  /** Whether it stands in the way of an answer. Otherwise it is a warning. */
  public boolean isError() {
    return error;
  }

  /** The kind of problem, such as {@code unknown-name}. Codes stay the same across releases. */
  public String code() {
    return code;
  }

  /** The cause and the fix, in sentences whose wording may change. */
  public String message() {
    return message;
  }

  /** The line, counted from 1. */
  public int line() {
    return line;
  }

  /** The column, counted from 1 in code points. */
  public int column() {
    return column;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Problem that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return Objects.hash(code, line, column);
  }

  /** As in {@code 12:5: error: message [code]}. */
  @Override
  public String toString() {
    return line
        + ":"
        + column
        + (error ? ": error: " : ": warning: ")
        + message
        + " ["
        + code
        + "]";
  }
}
