package org.patina.cli;

import java.util.List;
import org.patina.engine.Names;
import org.patina.lang.problem.Suggestions;

/** Says that a name on the command line is not in the model. */
final class Unknown {
  private Unknown() {}

  static String message(String kind, String name, List<String> known) {
    String advice =
        Suggestions.closest(name, known)
            .map(closest -> "Did you mean `" + closest + "`?")
            .orElse(known.isEmpty() ? "It has none." : "It has " + Names.quoted(known) + ".");
    return "the model has no " + kind + " `" + name + "`. " + advice;
  }
}
