package org.patina.workbench.text;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.custom.StyleRange;
import org.jspecify.annotations.Nullable;
import org.patina.lang.ide.Highlighting;
import org.patina.lang.ide.Highlighting.Stroke;
import org.patina.lang.ide.Symbols;
import org.patina.lang.problem.Span;
import org.patina.workbench.Background;
import org.patina.workbench.OpenModel;
import org.patina.workbench.Themes;

/**
 * Colours the text. After a burst of edits it repaints only the stretch whose colours may differ.
 */
public final class Colours extends PresentationReconciler {
  /** The widget takes seconds to set the styles of a longer text. */
  private static final int LONGEST = 1_000_000;

  private @Nullable ITextViewer viewer;
  private List<Stroke> strokes = List.of();
  private String coloured = "";
  private boolean due;
  private boolean dark;

  /**
   * How many characters at each end of the text have been left alone since it was last coloured.
   */
  private int head;

  private int tail;

  @Override
  public void install(ITextViewer text) {
    viewer = text;
    super.install(text);
    // A deletion at the very end leaves no stretch to ask for, and yet may change what words mean.
    text.addTextListener(
        event -> {
          if (event.getDocumentEvent() != null) {
            touch(head, tail);
          }
        });
    // The theme styles the widget some time after it is made, and again when it is switched.
    text.getTextWidget()
        .addPaintListener(
            event -> {
              if (dark != Themes.isDark(text.getTextWidget())) {
                dark = !dark;
                touch(0, 0);
              }
            });
  }

  /** Asked for each edited stretch, and for each whose marks have changed. */
  @Override
  protected TextPresentation createPresentation(IRegion damage, IDocument document) {
    int start = damage.getOffset();
    int end = start + damage.getLength();
    var presentation = new TextPresentation(damage, 16);
    if (OpenModel.of(document).filter(model -> model.text().equals(coloured)).isEmpty()) {
      touch(start, document.getLength() - end);
      return presentation;
    }
    presentation.setDefaultStyleRange(new StyleRange(start, end - start, null, null));
    for (Stroke stroke : strokes) {
      int from = Math.max(start, stroke.span().offset());
      int to = Math.min(end, end(stroke));
      if (from < to) {
        presentation.addStyleRange(
            Inks.style(new Stroke(new Span(from, to - from), stroke.tint()), dark));
      }
    }
    return presentation;
  }

  private void touch(int before, int after) {
    head = Math.min(head, before);
    tail = Math.min(tail, after);
    ITextViewer text = viewer;
    if (!due && text != null) {
      due = true;
      Background.onScreen(
          () -> {
            due = false;
            OpenModel.of(text.getDocument())
                .filter(model -> model.text().length() <= LONGEST)
                .ifPresent(model -> Texts.withSymbols(model, symbols -> repaint(text, symbols)));
          });
    }
  }

  private void repaint(ITextViewer text, Symbols symbols) {
    List<Stroke> old = strokes;
    int length = symbols.sketch().text().length();
    int shift = length - coloured.length();
    strokes = Highlighting.of(symbols);
    int most = Math.min(old.size(), strokes.size());
    int first = 0;
    while (first < most && old.get(first).equals(strokes.get(first))) {
      first++;
    }
    int same = 0;
    while (same < most - first
        && isMoved(old.get(old.size() - 1 - same), shift, strokes.get(strokes.size() - 1 - same))) {
      same++;
    }
    int start = Math.min(head, first == 0 ? 0 : end(strokes.get(first - 1)));
    int end =
        Math.max(
            length - tail, same == 0 ? length : strokes.get(strokes.size() - same).span().offset());
    if (old.equals(strokes) && shift == 0) {
      start = head;
      end = length - tail;
    }
    coloured = symbols.sketch().text();
    head = Integer.MAX_VALUE;
    tail = Integer.MAX_VALUE;
    if (start < end && text instanceof ITextViewerExtension2 styled) {
      styled.invalidateTextPresentation(start, end - start);
    }
  }

  private static boolean isMoved(Stroke old, int shift, Stroke now) {
    return now.equals(
        new Stroke(new Span(old.span().offset() + shift, old.span().length()), old.tint()));
  }

  private static int end(Stroke stroke) {
    return stroke.span().offset() + stroke.span().length();
  }
}
