package org.patina.editing.live;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Waits for work that takes several calls for each level of a formula, whatever stack the caller
 * has left. The work may only read, since a model may be tied to the caller's thread for writing.
 */
final class DeepStack {
  private static final long BYTES = 32L * 1024 * 1024;

  private DeepStack() {}

  static <T> T call(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(
              work, task -> new Thread(null, task, "patina-live", BYTES).start())
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
