package org.patina.lang.problem;

/** An error stops a command; a warning does not. */
public enum Severity {
  ERROR,
  WARNING
}
