package org.patina.editing;

import org.patina.lang.Document;

/** The way from a gesture to the text. */
public final class Gestures {
  private Gestures() {}

  /**
   * The smallest edit that does what a gesture asks. The text still parses afterwards.
   *
   * @throws org.patina.engine.Refusal with the cause and the fix, if it cannot be done
   */
  public static Change apply(Document document, Gesture gesture) {
    throw new UnsupportedOperationException();
  }

  /** The text that a slot holds; empty if its line is absent. */
  public static String text(Document document, Slot slot) {
    throw new UnsupportedOperationException();
  }
}
