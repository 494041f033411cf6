package org.patina.lang.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One mistake in a model.
 *
 * @param code stable across releases, so that scripts may match it
 * @param message the cause and the fix, in plain sentences
 * @param span the word at fault
 * @param corrections what the message proposes to write, for an editor to offer
 */
public record Problem(
    Severity severity, String code, String message, Span span, List<Correction> corrections) {
  public Problem(Severity severity, String code, String message, Span span) {
    this(severity, code, message, span, List.of());
  }

  /** The same, offering this text in place of the word at fault. */
  public Problem offering(String replacement) {
    return offering(span, replacement);
  }

  /** The same, offering the word that was probably meant, if there is one. */
  public Problem offering(Optional<String> meant) {
    return meant.map(this::offering).orElse(this);
  }

  /** The same, offering this text in place of another stretch. */
  public Problem offering(Span place, String replacement) {
    var more = new ArrayList<>(corrections);
    more.add(new Correction(place, replacement));
    return new Problem(severity, code, message, span, List.copyOf(more));
  }

  /** The same, with more said at the end of its message. */
  public Problem adding(String ending) {
    return new Problem(severity, code, message + ending, span, corrections);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
