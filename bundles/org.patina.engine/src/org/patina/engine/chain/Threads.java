package org.patina.engine.chain;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ThreadFactory;

/** Threads for work on a model. */
public final class Threads {
  /** Formulas are trees, and those at the stated limits are walked recursively. */
  private static final long STACK_BYTES = 64L * 1024 * 1024;

  private Threads() {}

  /** Makes threads that can walk any model, and that do not keep the application alive. */
  public static ThreadFactory named(String name) {
    return work -> {
      var thread = new Thread(null, work, name, STACK_BYTES);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** What a thread threw, for the one that waited to throw again. An error is thrown at once. */
  public static RuntimeException cause(ExecutionException failure) {
    if (failure.getCause() instanceof Error error) {
      throw error;
    }
    return failure.getCause() instanceof RuntimeException fault
        ? fault
        : new IllegalStateException(failure);
  }
}
