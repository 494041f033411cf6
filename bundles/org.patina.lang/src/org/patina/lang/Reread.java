package org.patina.lang;

import org.patina.lang.problem.TextFault;

/** Parses a text that is expected to be sound: a worker's own copy, or one that Patina wrote. */
public final class Reread {
  private Reread() {}

  /**
   * Like {@link Language#parse}, but a lack of memory is not put down to the text.
   *
   * @throws OutOfMemoryError if there is no room for the model
   */
  public static Document of(String text) {
    Document document = Language.parse(text);
    if (document.syntaxProblems().stream()
        .anyMatch(problem -> problem.code().equals(TextFault.OUT_OF_MEMORY.code()))) {
      throw new OutOfMemoryError("There is no room for another copy of the model");
    }
    return document;
  }
}
