package org.patina.lang.ide;

/** The ways in which a word can be coloured. */
public enum Tint {
  KEYWORD,
  /** A name where it is declared. */
  DECLARATION,
  /** A use of a state or a signal. */
  STATE,
  /** A use of a parameter, an input or a setting. */
  PARAMETER,
  /** What the component supplies, such as {@code age}. */
  VARIABLE,
  /** A function, a law, a strategy or a use of an action. */
  CALL,
  /** The name of an argument or option. */
  LABEL,
  /** A number or a unit. */
  NUMBER,
  TEXT,
  COMMENT
}
