package org.patina.lsp;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.xbase.lib.Functions.Function0;
import org.eclipse.xtext.xbase.lib.Functions.Function1;
import org.eclipse.xtext.xbase.lib.Functions.Function2;

/**
 * Serves edits and requests in the order of their arrival, on one thread, which alone touches the
 * server's state. Xtext's own manager reads on many threads with shallow stacks, and drops the
 * requests on every file when one is edited.
 */
final class Requests implements IRequestManager, Executor {
  /** Formulas are trees, and those at the stated limits are walked recursively. */
  private static final long STACK_BYTES = 64L * 1024 * 1024;

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(threads("requests"));
  private final Consumer<String> log;

  Requests(Consumer<String> log) {
    this.log = log;
  }

  static ThreadFactory threads(String job) {
    return work -> {
      var made = new Thread(null, work, "patina-lsp-" + job, STACK_BYTES);
      made.setDaemon(true);
      return made;
    };
  }

  @Override
  public <V> CompletableFuture<V> runRead(Function1<? super CancelIndicator, ? extends V> read) {
    var answer = new CompletableFuture<V>();
    execute(
        () -> {
          try {
            if (!answer.isCancelled()) {
              answer.complete(read.apply((CancelIndicator) answer::isCancelled));
            }
          } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            answer.completeExceptionally(Faults.response(e));
          }
        });
    return answer;
  }

  @Override
  public <U, V> CompletableFuture<V> runWrite(
      Function0<? extends U> change,
      Function2<? super CancelIndicator, ? super U, ? extends V> sequel) {
    CompletableFuture<V> done = runRead(cancel -> sequel.apply(cancel, change.apply()));
    // Nobody waits for the outcome of an edit.
    return done.whenComplete(
        (outcome, fault) -> {
          if (fault != null) {
            log.accept(String.valueOf(fault.getMessage()));
          }
        });
  }

  /** A request whose answer may have to wait for other threads, while later ones are served. */
  @SuppressWarnings("FutureReturnValueIgnored") // Both futures are joined.
  <V> CompletableFuture<V> await(Supplier<CompletableFuture<V>> request) {
    return this.<CompletableFuture<V>>runRead(cancel -> request.get())
        .thenCompose(answer -> answer);
  }

  @Override
  public void execute(Runnable work) {
    after(Duration.ZERO, work);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The work reports its own faults.
  void after(Duration delay, Runnable work) {
    Runnable guarded =
        () -> {
          try {
            work.run();
          } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            log.accept(Faults.message(e));
          }
        };
    try {
      thread.schedule(guarded, delay.toNanos(), TimeUnit.NANOSECONDS);
    } catch (RejectedExecutionException ended) {
      // The session is over, so there is nobody to tell.
    }
  }

  @Override
  public void shutdown() {
    thread.shutdownNow();
  }
}
