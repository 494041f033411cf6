package org.patina.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.patina.engine.chain.Cancelling;

/** Threads that share out tasks, each with a tool of its own. Answers come in the tasks' order. */
final class Crew<T> implements AutoCloseable {
  /** Formulas are trees, and those at the stated limits are walked recursively. */
  private static final long STACK_BYTES = 64L * 1024 * 1024;

  private final ExecutorService threads;
  private final ThreadLocal<T> tool;

  Crew(int size, Supplier<T> maker) {
    tool = ThreadLocal.withInitial(maker);
    threads =
        Executors.newFixedThreadPool(
            size,
            work -> {
              var thread = new Thread(null, work, "patina-sweep", STACK_BYTES);
              thread.setDaemon(true);
              return thread;
            });
  }

  /**
   * Does the tasks, and tells {@code done} on the caller's thread how many are finished.
   *
   * @throws CancellationException if that thread is interrupted
   */
  <A, B> List<B> each(List<A> tasks, BiFunction<T, A, B> work, IntConsumer done) {
    List<Future<B>> pending =
        tasks.stream().map(task -> threads.submit(() -> work.apply(tool.get(), task))).toList();
    List<B> answers = new ArrayList<>();
    try {
      for (Future<B> answer : pending) {
        Cancelling.check();
        answers.add(answer.get());
        done.accept(answers.size());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    }
    return answers;
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
