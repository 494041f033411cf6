package org.patina.lsp;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** A file that the editor has open, saved or not. */
final class OpenFile {
  /** The latest run of each study, by name. */
  final Map<String, Run> runs = new HashMap<>();

  /** The studies that are solved only when asked, having taken too long. */
  final Set<String> slow = new HashSet<>();

  private Revision revision;
  private CompletableFuture<Checkup> checkup = new CompletableFuture<>();
  private @Nullable Future<?> checking;

  OpenFile(Revision revision) {
    this.revision = revision;
  }

  Revision revision() {
    return revision;
  }

  /** Of this revision or, if the user types on before it has been checked, of a later one. */
  CompletableFuture<Checkup> checkup() {
    return checkup;
  }

  /** Takes a new text, and gives up checking the old. */
  void revise(Revision next, Future<?> check) {
    stopChecking();
    revision = next;
    checking = check;
    if (checkup.isDone()) {
      checkup = new CompletableFuture<>();
    }
  }

  /** Leaves no work running, and no request waiting. */
  void close() {
    stopChecking();
    revision = new Revision(revision.uri(), revision.version(), new Text(""));
    checkup.complete(new Checkup(revision, List.of(), List.of()));
    runs.values().forEach(run -> run.stop(Run.Halt.STOPPED));
  }

  private void stopChecking() {
    if (checking != null) {
      checking.cancel(true);
    }
  }
}
