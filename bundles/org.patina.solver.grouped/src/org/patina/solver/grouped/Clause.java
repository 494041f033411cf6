package org.patina.solver.grouped;

/** A test: at least, or at most, so many units of a group are in some grade or a worse one. */
record Clause(int group, int grade, boolean atLeast, int units) {
  boolean holds(int found) {
    return atLeast ? found >= units : found <= units;
  }
}
