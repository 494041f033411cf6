package org.patina.fleet.register;

/** Stops the reading of one row. The message is in sentences, with the fix. */
final class BadRow extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BadRow(String cause) {
    super(cause, null, false, false);
  }
}
