package org.patina.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Draws batches of observations on several threads. Each batch has its own seed and they are handed
 * over in order, so the number of threads changes nothing.
 */
final class Crew implements AutoCloseable {
  private static final long BATCH_EVENTS = 20_000;

  /** Formulas are trees, and those at the stated limits are walked recursively. */
  private static final long STACK_BYTES = 64L * 1024 * 1024;

  private final ExecutorService pool;
  private final ThreadLocal<History> histories;

  Crew(int threads, Supplier<History> history) {
    histories = ThreadLocal.withInitial(history);
    pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              var thread = new Thread(null, work, "patina-simulation", STACK_BYTES);
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Hands over so many batches, or fewer if {@code wantsMore} says no to one. */
  void draw(
      Experiment experiment, SplittableRandom seeds, int batches, Predicate<Sample> wantsMore) {
    List<Future<Sample>> pending = new ArrayList<>();
    for (int batch = 0; batch < batches; batch++) {
      long seed = seeds.nextLong();
      Callable<Sample> work = () -> batch(experiment, seed);
      pending.add(pool.submit(work));
    }
    for (Future<Sample> batch : pending) {
      if (!wantsMore.test(await(batch))) {
        break;
      }
    }
    pending.forEach(batch -> batch.cancel(false));
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }

  private Sample batch(Experiment experiment, long seed) {
    History history = histories.get();
    history.dice().reseed(seed);
    var sample = new Sample();
    long first = history.ledger().events();
    do {
      experiment.observe(history, sample);
    } while (history.ledger().events() - first < BATCH_EVENTS && !sample.isCutShort());
    sample.addEvents(history.ledger().events() - first);
    return sample;
  }

  private static Sample await(Future<Sample> batch) {
    try {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      return batch.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The simulation was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException fault) {
        throw fault;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }
}
