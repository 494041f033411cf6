package org.patina.lsp;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.patina.engine.Refusal;
import org.patina.engine.solving.Strategies;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Severity;
import org.patina.lang.problem.Span;
import org.patina.study.PatinaModel;

/** Keeps the editor's texts, and checks each on a thread of its own when the typing pauses. */
final class OpenFiles {
  private static final Duration PAUSE = Duration.ofMillis(150);

  /** One mistake repeated on every line of a large file should not bring the editor to a halt. */
  private static final int MOST_PROBLEMS = 1000;

  private final ScheduledExecutorService checker =
      Executors.newSingleThreadScheduledExecutor(Requests.threads("check"));
  private final Map<String, OpenFile> files = new HashMap<>();
  private final Editor editor;
  private final Refresher refresher;
  private final Requests requests;
  private final Strategies strategies;

  OpenFiles(Editor editor, Refresher refresher, Requests requests, Strategies strategies) {
    this.editor = editor;
    this.refresher = refresher;
    this.requests = requests;
    this.strategies = strategies;
  }

  void open(TextDocumentItem item) {
    var revision = new Revision(item.getUri(), item.getVersion(), new Text(item.getText()));
    revise(
        files.computeIfAbsent(item.getUri(), uri -> new OpenFile(revision)),
        revision,
        Duration.ZERO);
  }

  void change(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier name = params.getTextDocument();
    OpenFile file = get(name.getUri());
    Text text = file.revision().text();
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      text = text.after(change);
    }
    int version = Objects.requireNonNullElse(name.getVersion(), file.revision().version() + 1);
    revise(file, new Revision(name.getUri(), version, text), PAUSE);
  }

  void close(String uri) {
    get(uri).close();
    files.remove(uri);
    editor.client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
  }

  void closeAll() {
    files.values().forEach(OpenFile::close);
    files.clear();
    checker.shutdownNow();
  }

  OpenFile get(String uri) {
    return find(uri)
        .orElseThrow(() -> new Refusal("The editor has not opened " + uri + ". Open it first."));
  }

  Optional<OpenFile> find(String uri) {
    return Optional.ofNullable(files.get(uri));
  }

  static Diagnostic diagnostic(Text text, Problem problem) {
    return new Diagnostic(
        text.range(problem.span()),
        problem.message(),
        problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        "patina",
        problem.code());
  }

  private void revise(OpenFile file, Revision revision, Duration delay) {
    file.revise(
        revision,
        checker.schedule(() -> check(file, revision), delay.toMillis(), TimeUnit.MILLISECONDS));
  }

  private void check(OpenFile file, Revision revision) {
    try {
      PatinaModel model = revision.check(strategies);
      whileCurrent(file, revision, () -> publish(revision, model.problems()));
      // This prices the stored policies, for which the diagnostics need not wait.
      Checkup checkup = Checkup.of(revision, model);
      whileCurrent(file, revision, () -> conclude(file, checkup));
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      var problem = new Problem(Severity.ERROR, "no-answer", Faults.message(e), new Span(0, 0));
      whileCurrent(
          file,
          revision,
          () -> {
            publish(revision, List.of(problem));
            conclude(file, new Checkup(revision, List.of(), List.of()));
          });
    }
  }

  private void whileCurrent(OpenFile file, Revision revision, Runnable news) {
    requests.execute(
        () -> {
          if (file.revision().equals(revision)) {
            news.run();
          }
        });
  }

  /** A run goes on only while its study means the same. A finished one is kept for an Undo. */
  private void conclude(OpenFile file, Checkup checkup) {
    for (Run run : List.copyOf(file.runs.values())) {
      if (run.outcome().isEmpty() && checkup.study(run.study()).filter(run::answers).isEmpty()) {
        file.runs.remove(run.study());
        run.stop(Run.Halt.EDITED);
      }
    }
    if (checkup.problems().stream().noneMatch(Problem::isError)) {
      file.runs.keySet().removeIf(name -> checkup.study(name).isEmpty());
    }
    file.checkup().complete(checkup);
    refresher.soon();
  }

  private void publish(Revision revision, List<Problem> problems) {
    List<Diagnostic> shown =
        problems.stream()
            .sorted(Comparator.comparing(Problem::severity))
            .limit(MOST_PROBLEMS)
            .sorted(Comparator.comparingInt(problem -> problem.span().offset()))
            .map(problem -> diagnostic(revision.text(), problem))
            .toList();
    editor
        .client()
        .publishDiagnostics(
            new PublishDiagnosticsParams(revision.uri(), shown, revision.version()));
  }
}
