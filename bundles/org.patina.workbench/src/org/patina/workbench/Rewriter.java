package org.patina.workbench;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.patina.editing.Change;
import org.patina.engine.Refusal;
import org.patina.lang.edit.TextEdit;

/** Carries out the changes to a model one after another, each planned on the text that it meets. */
final class Rewriter {
  private record Request(
      Function<Reading, Change> plan, Consumer<Change> done, Consumer<String> refused) {}

  private final OpenModel model;
  private final Deque<Request> waiting = new ArrayDeque<>();

  Rewriter(OpenModel model) {
    this.model = model;
  }

  void add(Function<Reading, Change> plan, Consumer<Change> done, Consumer<String> refused) {
    waiting.add(new Request(plan, done, refused));
    if (waiting.size() == 1) {
      planNext();
    }
  }

  private void planNext() {
    Request request = waiting.element();
    model.ask(
        reading -> Map.entry(reading.text(), plan(request, reading)),
        planned -> {
          boolean fits = planned.getKey().equals(model.text());
          if (fits) {
            waiting.remove();
          }
          if (!waiting.isEmpty()) {
            planNext();
          }
          if (fits) {
            planned.getValue().run();
          }
        });
  }

  /** What is left for the UI thread to do. */
  private Runnable plan(Request request, Reading reading) {
    if (reading.addresses().isEmpty()) {
      return () -> request.refused.accept("The text has a syntax error. Correct it there first.");
    }
    try {
      Change change = request.plan.apply(reading);
      return () -> {
        apply(change);
        change.subject().ifPresent(subject -> model.select(List.of(subject), model));
        request.done.accept(change);
      };
    } catch (Refusal refusal) {
      return () -> request.refused.accept(refusal.reason());
    } catch (RuntimeException fault) {
      String message = Background.bug(fault);
      return () -> request.refused.accept(message);
    }
  }

  private void apply(Change change) {
    if (change.edits().isEmpty()) {
      return;
    }
    // From the end, so that the places of the others still hold.
    List<TextEdit> edits = new ArrayList<>(change.edits());
    edits.sort(
        Comparator.comparingInt((TextEdit edit) -> edit.span().offset())
            .thenComparingInt(edit -> edit.span().length()));
    Collections.reverse(edits);
    IDocumentUndoManager history =
        DocumentUndoManagerRegistry.getDocumentUndoManager(model.document());
    history.beginCompoundChange();
    try {
      for (TextEdit edit : edits) {
        model.document().replace(edit.span().offset(), edit.span().length(), edit.replacement());
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("A change lies outside the text that it was planned on", e);
    } finally {
      history.endCompoundChange();
    }
    if (OperationHistoryFactory.getOperationHistory().getUndoOperation(history.getUndoContext())
        instanceof AbstractOperation step) {
      step.setLabel(change.label());
    }
  }
}
