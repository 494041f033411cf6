package org.patina.editing.form;

import org.patina.editing.Address;
import org.patina.editing.Gesture;

/** Something that a form offers to do. */
public sealed interface Command {
  String label();

  /** Changes the model. */
  record Perform(String label, Gesture gesture) implements Command {}

  /** Goes to another part. */
  record Open(String label, Address part) implements Command {}
}
