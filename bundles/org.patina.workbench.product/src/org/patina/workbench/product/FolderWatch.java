package org.patina.workbench.product;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.patina.engine.chain.Threads;
import org.patina.workbench.Background;

/**
 * Lists a folder again and again on a thread of its own. The system's notices of changes would miss
 * those on a network drive.
 */
final class FolderWatch {
  private static final long LEAST_PAUSE_MILLIS = 1000;

  /** A large or slow folder is read less often. */
  private static final int PAUSE_PER_READING = 50;

  private final Thread thread;
  private volatile boolean stopped;

  /** The listener hears of the first listing and of each that differs, on the UI thread. */
  FolderWatch(Path folder, Consumer<Listing> listener) {
    thread = Threads.named("Patina folder").newThread(() -> watch(folder, listener));
    thread.start();
  }

  void stop() {
    stopped = true;
    thread.interrupt();
  }

  private void watch(Path folder, Consumer<Listing> listener) {
    Listing last = null;
    while (!stopped) {
      long start = System.nanoTime();
      Listing now = Listing.of(folder);
      long took = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
      if (!now.equals(last)) {
        Background.onScreen(
            () -> {
              if (!stopped) {
                listener.accept(now);
              }
            });
      }
      try {
        // The first reading is slow for other reasons: cold caches, and a busy start.
        Thread.sleep(
            last == null
                ? LEAST_PAUSE_MILLIS
                : Math.max(LEAST_PAUSE_MILLIS, took * PAUSE_PER_READING));
      } catch (InterruptedException e) {
        return;
      }
      last = now;
    }
  }
}
