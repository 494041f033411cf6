package org.patina.workbench.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.Region;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IEditorPart;
import org.jspecify.annotations.Nullable;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.ide.Symbols;
import org.patina.lang.problem.Span;
import org.patina.workbench.OpenModel;

/** Reads and changes the text of a model, whether or not it has syntax errors. */
final class Texts {
  /** Up to this length, a sketch is quick enough for the UI thread. */
  private static final int LONGEST_AT_ONCE = 40_000;

  private static final Map<IDocument, Symbols> LATEST =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Texts() {}

  /** For a text of the model, usually the present one. Any thread but the UI's may ask. */
  static Symbols symbols(OpenModel model, String text) {
    return known(model, text)
        .orElseGet(
            () -> {
              Symbols fresh = Symbols.of(text);
              LATEST.put(model.document(), fresh);
              return fresh;
            });
  }

  /** For the present text, unless that would keep the UI thread waiting. */
  static Optional<Symbols> symbolsAtOnce(OpenModel model) {
    String text = model.text();
    // Until the first has been made elsewhere, the language may still have to start.
    return text.length() <= LONGEST_AT_ONCE && LATEST.containsKey(model.document())
        ? Optional.of(symbols(model, text))
        : known(model, text);
  }

  /** Passes those of the present text to the UI thread, now or later, unless it changes first. */
  static void withSymbols(OpenModel model, Consumer<Symbols> use) {
    symbolsAtOnce(model)
        .ifPresentOrElse(
            use,
            () ->
                model.ask(
                    reading -> symbols(model, reading.text()),
                    symbols -> {
                      if (symbols.sketch().text().equals(model.text())) {
                        use.accept(symbols);
                      }
                    }));
  }

  /** Makes edits as one step of the undo history. Each refers to the text before any of them. */
  static void apply(IDocument document, List<TextEdit> edits) {
    var fromEnd = new ArrayList<>(edits);
    fromEnd.sort(
        Comparator.comparingInt((TextEdit edit) -> edit.span().offset())
            .thenComparingInt(edit -> edit.span().length()));
    Collections.reverse(fromEnd);
    IDocumentUndoManager history = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    history.beginCompoundChange();
    try {
      for (TextEdit edit : fromEnd) {
        document.replace(edit.span().offset(), edit.span().length(), edit.replacement());
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("An edit lies outside the text that it was planned on", e);
    } finally {
      history.endCompoundChange();
    }
  }

  /** Selects a stretch, after unfolding it and scrolling to it. */
  static void show(ITextViewer viewer, Span span) {
    if (viewer instanceof ITextViewerExtension5 folded) {
      folded.exposeModelRange(region(span));
    }
    viewer.setSelectedRange(span.offset(), span.length());
    viewer.revealRange(span.offset(), span.length());
  }

  static Optional<ITextViewer> viewerOf(@Nullable IEditorPart editor) {
    return Optional.ofNullable(editor).map(it -> it.getAdapter(ITextViewer.class));
  }

  static IRegion region(Span span) {
    return new Region(span.offset(), span.length());
  }

  private static Optional<Symbols> known(OpenModel model, String text) {
    return Optional.ofNullable(LATEST.get(model.document()))
        .filter(it -> it.sketch().text().equals(text));
  }
}
