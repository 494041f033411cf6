package org.patina.engine.chain;

import java.util.concurrent.CancellationException;

/** Lets a search be stopped by interrupting its thread. */
public final class Cancelling {
  private Cancelling() {}

  /** For places that every search comes by many times a second. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
