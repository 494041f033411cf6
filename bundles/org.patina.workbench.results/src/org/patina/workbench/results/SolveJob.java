package org.patina.workbench.results;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.patina.editing.Address;
import org.patina.editing.Addresses;
import org.patina.engine.chain.Threads;
import org.patina.installed.InstalledStrategies;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Severity;
import org.patina.lang.problem.Span;
import org.patina.study.Forewarning;
import org.patina.study.Meaning;
import org.patina.study.PatinaModel;
import org.patina.study.Progress;
import org.patina.study.StudyResult;
import org.patina.workbench.Background;

/** Solves the studies of one text, on a thread and a parse of its own. */
final class SolveJob {
  static final String NO_MEMORY =
      "Solving ran out of memory. Use fewer states or levels, or start Patina with more, as with PATINA_OPTS=-Xmx8g.";

  /** Hears, on the UI thread, of a job that has not been cancelled. */
  interface Listener {
    /** The share is of the whole job, from 0 to 1. */
    void turned(String doing, double share);

    void answered(Answer answer);

    /** The fault is empty unless the job ended before it reached a study. */
    void ended(String fault);
  }

  private final Listener listener;
  private final AtomicReference<@Nullable Runnable> untold = new AtomicReference<>();
  private volatile boolean cancelled;
  private @Nullable Thread thread;

  SolveJob(Listener listener) {
    this.listener = listener;
  }

  /** Starts on a text that has no errors. */
  void start(String text, List<String> studies) {
    thread =
        Threads.named("patina-solve")
            .newThread(
                () -> {
                  solve(text, studies);
                  tell(() -> listener.ended(""));
                });
    thread.setUncaughtExceptionHandler(
        (dead, fault) -> tell(() -> listener.ended(Background.bug(fault))));
    thread.start();
  }

  /** A plug-in that ignores this runs on to the end of its own search, but is not heard. */
  void cancel() {
    cancelled = true;
    if (thread != null) {
      thread.interrupt();
    }
  }

  private void solve(String text, List<String> studies) {
    Document document = Language.parse(text);
    var model = PatinaModel.of(document, InstalledStrategies.get().strategies(), Map.of());
    Optional<Addresses> addresses = document.model().map(Addresses::new);
    for (String name : studies) {
      Optional<Meaning> meaning = model.meaning(name);
      Answer answer;
      try {
        String caution =
            Forewarning.ofSolving(model, name)
                .map(it -> ". " + it.message().replaceFirst("\\.$", ""))
                .orElse("");
        StudyResult study = model.solve(name, progress -> report(studies, name, progress, caution));
        List<Finding> findings =
            study.problems().stream().map(it -> Finding.of(it, text, addresses)).toList();
        answer = new Answer(study, text, meaning, findings);
      } catch (OutOfMemoryError e) {
        answer = failure(name, meaning, NO_MEMORY);
      } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
        if (cancelled) {
          return;
        }
        answer = failure(name, meaning, Background.bug(e));
      }
      Answer found = answer;
      tell(() -> listener.answered(found));
    }
  }

  private void report(List<String> studies, String study, Progress progress, String caution) {
    // A plug-in may have swallowed the interruption.
    if (cancelled) {
      throw new CancellationException();
    }
    double within = (progress.step() - 0.5) / progress.steps();
    double share = (studies.indexOf(study) + within) / studies.size();
    // Steps can come faster than the window draws, and then only the latest is told.
    if (untold.getAndSet(() -> listener.turned(study + ": " + progress + caution, share)) == null) {
      tell(() -> Objects.requireNonNull(untold.getAndSet(null)).run());
    }
  }

  /** Its finding has no text, and so leads to the study as a whole. */
  private static Answer failure(String study, Optional<Meaning> meaning, String message) {
    var problem = new Problem(Severity.ERROR, "no-answer", message, new Span(0, 0));
    return new Answer(
        new StudyResult(study, "", Optional.empty(), List.of(), List.of(), List.of(problem)),
        "",
        meaning,
        List.of(new Finding(problem, "", Address.study(study))));
  }

  private void tell(Runnable news) {
    Background.onScreen(
        () -> {
          if (!cancelled) {
            news.run();
          }
        });
  }
}
