package org.patina.editing.form;

import java.util.List;
import org.patina.lang.problem.Problem;

/** One row of a form. */
public sealed interface Row permits Field, Row.Note, Row.Fault, Row.Commands {
  /** A word of explanation. */
  record Note(String text) implements Row {}

  /** A problem of the part that lies in none of its fields. */
  record Fault(Problem problem) implements Row {}

  /** Things to do, side by side. */
  record Commands(List<Command> all) implements Row {}
}
