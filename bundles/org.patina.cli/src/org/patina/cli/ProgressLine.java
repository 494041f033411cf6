package org.patina.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** One line on a terminal that says what long work is doing. It is gone when the work ends. */
final class ProgressLine implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(2);
  private static final Duration REFRESH = Duration.ofMillis(250);
  private static final int WIDTH = 78;

  private final PrintWriter terminal;
  private final long start = System.nanoTime();
  private final CountDownLatch done = new CountDownLatch(1);
  private volatile String doing = "working";
  private int shown;

  private ProgressLine(PrintWriter terminal) {
    this.terminal = terminal;
  }

  /** Stays silent unless the launcher has found standard error to be a terminal. */
  static ProgressLine on(Console console) {
    return Boolean.getBoolean("patina.terminal")
        ? after(PATIENCE, console.err())
        : new ProgressLine(console.err());
  }

  static ProgressLine after(Duration patience, PrintWriter terminal) {
    var line = new ProgressLine(terminal);
    var thread = new Thread(() -> line.keepUp(patience), "patina-progress");
    thread.setDaemon(true);
    thread.start();
    return line;
  }

  void show(String what) {
    doing = what;
  }

  @Override
  public synchronized void close() {
    done.countDown();
    if (shown > 0) {
      terminal.print("\r" + " ".repeat(shown) + "\r");
      terminal.flush();
    }
  }

  private void keepUp(Duration patience) {
    try {
      for (Duration wait = patience;
          !done.await(wait.toMillis(), TimeUnit.MILLISECONDS);
          wait = REFRESH) {
        draw();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void draw() {
    if (done.getCount() > 0) {
      String time =
          ", " + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s (Ctrl-C stops)";
      String what = doing;
      String line = what.substring(0, Math.min(what.length(), WIDTH - time.length())) + time;
      terminal.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
      terminal.flush();
      shown = line.length();
    }
  }
}
