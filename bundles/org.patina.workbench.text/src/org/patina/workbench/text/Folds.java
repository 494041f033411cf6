package org.patina.workbench.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.graphics.Rectangle;
import org.patina.lang.ide.Folding;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Span;
import org.patina.workbench.OpenModel;
import org.patina.workbench.Reading;

/** Keeps the folds in step with the blocks. While the text is broken, they move along with it. */
public final class Folds extends Companion {
  @Override
  void start(ISourceViewer text, OpenModel model) {
    if (!(text instanceof ProjectionViewer viewer)) {
      return;
    }
    // The platform leaves the folds' ruler as it was when lines come or go.
    viewer.addTextListener(
        event -> {
          boolean linesMoved =
              (event.getReplacedText() + " " + event.getText()).chars().anyMatch(Lines::isLineEnd);
          if (event.getDocumentEvent() != null && linesMoved) {
            repaint(viewer);
          }
        });
    model.listen(
        new OpenModel.Listener() {
          @Override
          public void read(Reading told) {
            model.ask(
                reading ->
                    reading
                        .document()
                        .model()
                        .map(sound -> Map.entry(reading.text(), Folding.of(sound))),
                folds ->
                    folds
                        .filter(it -> it.getKey().equals(model.text()))
                        .ifPresent(it -> update(viewer, it.getValue())));
          }
        });
  }

  private static void update(ProjectionViewer viewer, List<Span> spans) {
    ProjectionAnnotationModel folds = viewer.getProjectionAnnotationModel();
    if (folds == null) {
      return;
    }
    // One for each first line, since the ruler has room for no more.
    Map<Integer, Position> wanted = new HashMap<>();
    spans.stream()
        .map(span -> wholeLines(viewer.getDocument(), span))
        .forEach(lines -> wanted.putIfAbsent(lines.offset, lines));
    var gone = new ArrayList<Annotation>();
    var resized = new HashMap<Annotation, Position>();
    folds
        .getAnnotationIterator()
        .forEachRemaining(
            fold -> {
              Position old = folds.getPosition(fold);
              Position now = old == null ? null : wanted.remove(old.offset);
              if (now == null) {
                gone.add(fold);
              } else if (!now.equals(old)) {
                resized.put(fold, now);
              }
            });
    resized.forEach(folds::modifyAnnotationPosition);
    if (!gone.isEmpty() || !wanted.isEmpty()) {
      folds.replaceAnnotations(
          gone.toArray(Annotation[]::new),
          wanted.values().stream()
              .collect(Collectors.toMap(lines -> new ProjectionAnnotation(), lines -> lines)));
    }
  }

  private static void repaint(ProjectionViewer viewer) {
    Rectangle all = viewer.getControl().getBounds();
    viewer.getControl().redraw(0, 0, all.width, all.height, true);
  }

  private static Position wholeLines(IDocument document, Span span) {
    try {
      int start = document.getLineInformationOfOffset(span.offset()).getOffset();
      int last = document.getLineOfOffset(span.offset() + span.length());
      return new Position(
          start, document.getLineOffset(last) + document.getLineLength(last) - start);
    } catch (BadLocationException e) {
      throw new IllegalStateException("A block lies outside the text that it was found in", e);
    }
  }
}
