package org.patina.workbench.results;

import java.util.Optional;

/**
 * What the view tells the user, and the step that it offers.
 *
 * @param lead a few words that stand out
 */
record Advice(Mood mood, String lead, String text, Optional<Step> step) {
  /** How much attention it asks for. */
  enum Mood {
    PLAIN,
    NEWS,
    CAUTION
  }

  /** A button. */
  record Step(String label, Runnable work) {}

  Advice(Mood mood, String lead, String text) {
    this(mood, lead, text, Optional.empty());
  }

  Advice offering(String label, Runnable work) {
    return new Advice(mood, lead, text, Optional.of(new Step(label, work)));
  }
}
