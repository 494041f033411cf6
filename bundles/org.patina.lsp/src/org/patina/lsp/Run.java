package org.patina.lsp;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.patina.study.PatinaModel;
import org.patina.study.StudyResult;

/** The solving of one study, as it was at one time. */
final class Run {
  /** How it ended. */
  sealed interface Outcome {}

  /** What cannot be solved is among the result's problems. */
  record Answer(StudyResult result) implements Outcome {}

  record Failure(String message) implements Outcome {}

  /** Why it was given up. */
  enum Halt implements Outcome {
    EDITED,
    SLOW,
    STOPPED
  }

  private final Checkup.Subject subject;
  private final boolean asked;
  private final CompletableFuture<Outcome> end = new CompletableFuture<>();
  private @Nullable Future<?> task;
  private boolean overdue;
  private volatile String doing = "";

  Run(Checkup.Subject subject, boolean asked) {
    this.subject = subject;
    this.asked = asked;
  }

  String study() {
    return subject.name();
  }

  /** Whether the user started it, so that it may take as long as it needs. */
  boolean isAsked() {
    return asked;
  }

  boolean answers(Checkup.Subject now) {
    return subject.basis().equals(now.basis());
  }

  /** Empty until the search has said. */
  String doing() {
    return doing;
  }

  /** Completes on the thread of the requests. */
  CompletableFuture<Outcome> end() {
    return end;
  }

  Optional<Outcome> outcome() {
    return Optional.ofNullable(end.getNow(null));
  }

  void start(ExecutorService thread, Supplier<PatinaModel> model, Requests requests) {
    task =
        thread.submit(
            () -> {
              Outcome outcome = solve(model);
              requests.execute(() -> end.complete(outcome));
            });
  }

  /** It has used up the time that a study gets unasked. */
  void overrun() {
    overdue = true;
    if (!asked) {
      stop(Halt.SLOW);
    }
  }

  boolean isOverdue() {
    return overdue;
  }

  /** A plug-in that ignores this runs on to the end of its own search, but is not heard. */
  void stop(Halt why) {
    if (end.complete(why) && task != null) {
      task.cancel(true);
    }
  }

  private Outcome solve(Supplier<PatinaModel> model) {
    try {
      return new Answer(
          model
              .get()
              .solve(
                  study(),
                  progress -> {
                    // A plug-in may have swallowed the interruption.
                    if (end.isDone()) {
                      throw new CancellationException();
                    }
                    doing = progress.toString();
                  }));
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      return new Failure(Faults.message(e));
    }
  }
}
