package org.patina.api;

import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import org.patina.engine.chain.Threads;

/** Does one piece of work on a thread with a deep stack, while its caller waits. */
final class Job implements Executor {
  /** Ends with an empty one. */
  private final BlockingQueue<Optional<Runnable>> forCaller = new LinkedBlockingQueue<>();

  static <T> T run(Callable<T> work) {
    return new Job().await(work);
  }

  /** Has the caller run this, so that what a listener throws is not blamed on a strategy. */
  @Override
  public void execute(Runnable errand) {
    forCaller.add(Optional.of(errand));
  }

  <T> T await(Callable<T> work) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    var task =
        new FutureTask<T>(work) {
          @Override
          protected void done() {
            forCaller.add(Optional.empty());
          }
        };
    Threads.named("patina").newThread(task).start();
    try {
      for (var errand = forCaller.take(); errand.isPresent(); errand = forCaller.take()) {
        errand.get().run();
      }
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      RuntimeException failure = Threads.cause(e);
      // Its own trace ends in the worker, and would not show who called.
      failure.addSuppressed(new Exception("Patina was called from here"));
      throw failure;
    } finally {
      task.cancel(true);
    }
  }
}
