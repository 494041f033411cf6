package org.patina.workbench.text;

import java.util.Optional;
import org.patina.editing.Change;
import org.patina.lang.format.Formatter;

/**
 * Gives the text the standard layout. Only white space is edited, so the caret stays on its word.
 */
public final class Format extends TextCommand {
  @Override
  void run(Target target) {
    target
        .model()
        .change(
            reading -> new Change("Format", Formatter.edits(reading.document()), Optional.empty()),
            done -> {},
            reason -> target.explain("Only a text without syntax errors can be formatted."));
  }
}
