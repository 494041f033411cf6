package org.patina.lsp;

import com.google.common.base.Suppliers;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.patina.engine.solving.Strategies;
import org.patina.study.PatinaModel;

/**
 * Solves studies in the background: on one thread those that nobody asked for, each for a limited
 * time, and on another those that the user did.
 */
final class Solving {
  private static final Duration TICK = Duration.ofSeconds(1);

  private final ExecutorService unasked =
      Executors.newSingleThreadExecutor(Requests.threads("lens"));
  private final ExecutorService asked =
      Executors.newSingleThreadExecutor(Requests.threads("solve"));
  private final Refresher refresher;
  private final Requests requests;
  private final Strategies strategies;
  private final Duration patience;

  Solving(Refresher refresher, Requests requests, Strategies strategies, Duration patience) {
    this.refresher = refresher;
    this.requests = requests;
    this.strategies = strategies;
    this.patience = patience;
  }

  /** Starts on each study that has no run for what it now means, unless it is known to be slow. */
  void catchUp(OpenFile file, Checkup checkup) {
    Supplier<PatinaModel> model = Suppliers.memoize(() -> checkup.revision().check(strategies));
    for (Checkup.Subject study : checkup.studies()) {
      if (!study.basis().isEmpty()
          && !file.slow.contains(study.name())
          && runOf(file, study).isEmpty()) {
        start(file, new Run(study, false), model);
      }
    }
  }

  /** The run that answers a study, with no limit on its time. */
  Run ask(OpenFile file, Checkup checkup, Checkup.Subject study) {
    Optional<Run> known =
        runOf(file, study)
            .filter(run -> run.outcome().map(it -> it instanceof Run.Answer).orElse(run.isAsked()));
    if (known.isPresent()) {
      return known.get();
    }
    var run = new Run(study, true);
    start(file, run, () -> checkup.revision().check(strategies));
    refresher.soon();
    return run;
  }

  static Optional<Run> runOf(OpenFile file, Checkup.Subject study) {
    return Optional.ofNullable(file.runs.get(study.name())).filter(run -> run.answers(study));
  }

  void shutdown() {
    unasked.shutdownNow();
    asked.shutdownNow();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A run never ends in an exception.
  private void start(OpenFile file, Run run, Supplier<PatinaModel> model) {
    Run former = file.runs.put(run.study(), run);
    if (former != null) {
      former.stop(Run.Halt.EDITED);
    }
    run.start(
        run.isAsked() ? asked : unasked,
        () -> {
          // Its time counts from here, not from when it joined the queue.
          requests.after(patience, () -> overrun(file, run));
          requests.after(TICK, () -> tick(run, ""));
          return model.get();
        },
        requests);
    run.end()
        .thenAccept(
            outcome -> {
              if (outcome instanceof Run.Answer && !run.isOverdue()) {
                file.slow.remove(run.study());
              }
              refresher.soon();
            });
  }

  private void overrun(OpenFile file, Run run) {
    if (run.outcome().isEmpty()) {
      file.slow.add(run.study());
      run.overrun();
    }
  }

  private void tick(Run run, String told) {
    if (run.outcome().isEmpty()) {
      String doing = run.doing();
      if (!doing.equals(told)) {
        refresher.soon();
      }
      requests.after(TICK, () -> tick(run, doing));
    }
  }
}
