package org.patina.sirius.description;

/** Something in the description that names nothing, or that the checks do not understand. */
final class Unresolved extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unresolved(String message) {
    super(message);
  }
}
