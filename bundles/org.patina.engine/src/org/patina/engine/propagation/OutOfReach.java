package org.patina.engine.propagation;

/** Even the coarsest grids would take more work than is allowed. */
public final class OutOfReach extends RuntimeException {
  private static final long serialVersionUID = 1L;

  OutOfReach() {
    super("Too many cases to follow", null, false, false);
  }
}
