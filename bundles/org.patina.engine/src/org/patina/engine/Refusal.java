package org.patina.engine;

import java.util.Objects;

/** Says, in the model's words, why a question has no answer that can be trusted. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The reason is one or more full sentences, with the fix where there is one. */
  public Refusal(String reason) {
    // Searches meet thousands of these, and nobody is shown where one came from.
    super(reason, null, false, false);
  }

  public String reason() {
    return Objects.requireNonNull(getMessage());
  }
}
