package org.patina.lang.scoping;

import java.util.Locale;
import org.patina.model.Variable;

/** What a formula can ask about the component. */
public enum VariableKind {
  AGE,
  LEVEL,
  RECOVERY,
  FAILED,
  LIMIT,
  /** Has no name of its own: {@code by state} reads it. */
  STATE;

  /** As the user writes it. */
  public String word() {
    return this == STATE ? "by state" : name().toLowerCase(Locale.ROOT);
  }

  public static VariableKind of(Variable variable) {
    return valueOf(variable.getName().toUpperCase(Locale.ROOT));
  }
}
