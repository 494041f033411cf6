package org.patina.engine.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Threads that share out tasks, each with a tool of its own. Answers come in the tasks' order. */
public final class Crew<T> implements AutoCloseable {
  /** Formulas are trees, and those at the stated limits are walked recursively. */
  private static final long STACK_BYTES = 64L * 1024 * 1024;

  private final ExecutorService threads;
  private final ThreadLocal<T> tool;

  public Crew(int size, Supplier<T> maker) {
    tool = ThreadLocal.withInitial(maker);
    threads =
        Executors.newFixedThreadPool(
            size,
            work -> {
              var thread = new Thread(null, work, "patina-crew", STACK_BYTES);
              thread.setDaemon(true);
              return thread;
            });
  }

  /**
   * Does the tasks, and tells {@code done} on the caller's thread how many are finished.
   *
   * @throws CancellationException if that thread is interrupted
   */
  public <A, B> List<B> each(List<A> tasks, BiFunction<T, A, B> work, IntConsumer done) {
    List<B> answers = new ArrayList<>();
    handOver(
        tasks,
        work,
        answer -> {
          answers.add(answer);
          done.accept(answers.size());
          return true;
        });
    return answers;
  }

  /**
   * Hands over the answers on the caller's thread, until {@code wantsMore} says no to one.
   *
   * @throws CancellationException if that thread is interrupted
   */
  public <A, B> void handOver(List<A> tasks, BiFunction<T, A, B> work, Predicate<B> wantsMore) {
    List<Future<B>> pending =
        tasks.stream().map(task -> threads.submit(() -> work.apply(tool.get(), task))).toList();
    try {
      for (Future<B> answer : pending) {
        Cancelling.check();
        if (!wantsMore.test(answer.get())) {
          break;
        }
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
    pending.forEach(answer -> answer.cancel(false));
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
