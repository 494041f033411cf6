package org.patina.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns running out of memory, on whatever thread, into advice. */
final class Memory {
  static final String ADVICE =
      "patina: out of memory. Use fewer states, levels or rows, or allow more, as with PATINA_OPTS=-Xmx8g.";

  /** Causes can form a ring. */
  private static final int MOST_CAUSES = 20;

  private Memory() {}

  /** Futures, Guice and class initialisers each wrap the error in one of their own. */
  static boolean ranOut(@Nullable Throwable fault) {
    Throwable cause = fault;
    for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++) {
      // All that Java keeps of a class's failure to initialise on another thread is this text.
      if (cause instanceof OutOfMemoryError
          || (cause instanceof ExceptionInInitializerError
              && String.valueOf(cause.getMessage()).contains("OutOfMemoryError"))) {
        return true;
      }
      cause = cause.getCause();
    }
    return false;
  }

  /** Covers what no command catches: an idle worker, or a message for which there is no room. */
  static void watchAllThreads() {
    // Made now, since nothing can be made then.
    byte[] advice = (ADVICE + "\n").getBytes(StandardCharsets.UTF_8);
    var err = new FileOutputStream(FileDescriptor.err);
    Runtime runtime = Runtime.getRuntime();
    // These two calls load the classes that the handler needs.
    ranOut(new IllegalStateException());
    runtime.removeShutdownHook(Thread.currentThread());
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) -> {
          if (!ranOut(fault)) {
            fault.printStackTrace();
            return;
          }
          synchronized (err) {
            try {
              err.write(advice);
            } catch (IOException closed) {
              // The exit code still tells.
            }
            runtime.halt(Exit.BAD_INPUT);
          }
        });
  }
}
