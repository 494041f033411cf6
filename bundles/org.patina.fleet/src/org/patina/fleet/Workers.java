package org.patina.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.chain.Threads;

/** Shares work out among the cores, and tells the calling thread's listener how far it has got. */
final class Workers implements AutoCloseable {
  /** Each holds a reading of the model and its grids, so more would need more memory. */
  private static final int MOST = 8;

  private static final long PAUSE_MILLIS = 100;

  private final Consumer<PlanProgress> listener;
  private final AtomicLong done = new AtomicLong();
  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          Math.min(MOST, Runtime.getRuntime().availableProcessors()), Threads.named("patina-plan"));

  Workers(Consumer<PlanProgress> listener) {
    this.listener = listener;
  }

  /** Counts so many halves of an asset as done. */
  void advance(int halves) {
    done.addAndGet(halves);
  }

  /** The answers, in the order of the jobs. */
  <A, B> List<B> each(String doing, int assets, List<A> jobs, Function<A, B> work) {
    done.set(0);
    List<Future<B>> pending =
        jobs.stream().map(job -> threads.submit(() -> work.apply(job))).toList();
    List<B> answers = new ArrayList<>();
    try {
      while (answers.size() < pending.size()) {
        Cancelling.check();
        listener.accept(new PlanProgress(doing, (int) Math.min(assets, done.get() / 2), assets));
        finished(pending.get(answers.size())).ifPresent(answers::add);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw Threads.cause(e);
    }
    listener.accept(new PlanProgress(doing, assets, assets));
    return answers;
  }

  private static <B> Optional<B> finished(Future<B> answer)
      throws InterruptedException, ExecutionException {
    try {
      return Optional.of(answer.get(PAUSE_MILLIS, TimeUnit.MILLISECONDS));
    } catch (TimeoutException notYet) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
