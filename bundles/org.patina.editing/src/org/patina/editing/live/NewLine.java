package org.patina.editing.live;

import java.util.function.Function;
import org.patina.editing.Line;

/** A line that a block is to get, whose text depends on the indentation where it lands. */
record NewLine(Line kind, Function<String, Snippet> text) {
  Snippet at(String indent) {
    return text.apply(indent);
  }
}
