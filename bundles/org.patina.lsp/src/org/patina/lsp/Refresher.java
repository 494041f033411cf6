package org.patina.lsp;

import java.time.Duration;

/** Has the editor ask for the lenses again, once for all the news that comes close together. */
final class Refresher {
  private static final Duration DELAY = Duration.ofMillis(100);

  private final Editor editor;
  private final Requests requests;
  private boolean due;

  Refresher(Editor editor, Requests requests) {
    this.editor = editor;
    this.requests = requests;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The reply says nothing.
  void soon() {
    if (editor.refreshesLenses() && !due) {
      due = true;
      requests.after(
          DELAY,
          () -> {
            due = false;
            editor.client().refreshCodeLenses();
          });
    }
  }
}
