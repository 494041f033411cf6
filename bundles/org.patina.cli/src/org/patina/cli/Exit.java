package org.patina.cli;

/** The exit codes, on which scripts rely. */
final class Exit {
  static final int OK = 0;
  static final int BAD_INPUT = 1;
  static final int WRONG_CALL = 2;
  static final int BUG = 3;

  private Exit() {}
}
