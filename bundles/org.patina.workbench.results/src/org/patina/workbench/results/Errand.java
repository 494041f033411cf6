package org.patina.workbench.results;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.patina.engine.chain.Threads;

/** Work for which the user waits at a progress dialog, on a thread that can walk any model. */
final class Errand {
  private static final long PATIENCE_MILLIS = 50;

  private volatile boolean cancelled;
  private volatile String doing = "";

  private Errand() {}

  /**
   * Does the work and waits for it.
   *
   * @param work is given the means to say what it is doing
   * @throws InterruptedException as soon as the user cancels, even if a plug-in runs on
   */
  static <T> T await(String name, Function<Consumer<String>, T> work, IProgressMonitor monitor)
      throws InterruptedException, ExecutionException {
    var errand = new Errand();
    var task = new FutureTask<>(() -> work.apply(errand::turn));
    Threads.named(name).newThread(task).start();
    try {
      while (!monitor.isCanceled()) {
        try {
          T done = task.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
          if (!monitor.isCanceled()) {
            return done;
          }
        } catch (TimeoutException notYet) {
          monitor.subTask(errand.doing);
        }
      }
      throw new InterruptedException();
    } finally {
      errand.cancelled = true;
      task.cancel(true);
    }
  }

  private void turn(String next) {
    // A plug-in may have swallowed the interruption.
    if (cancelled) {
      throw new CancellationException();
    }
    doing = next;
  }
}
