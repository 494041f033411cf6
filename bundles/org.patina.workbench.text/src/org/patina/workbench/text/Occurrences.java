package org.patina.workbench.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.StyledText;
import org.patina.lang.ide.Symbols;
import org.patina.lang.problem.Span;
import org.patina.workbench.OpenModel;
import org.patina.workbench.Reading;

/** Shades every use of the name at the caret. */
public final class Occurrences extends Companion {
  private static final String TYPE = "org.eclipse.ui.genericeditor.text";
  private static final int PAUSE_MILLIS = 150;

  @Override
  void start(ISourceViewer text, OpenModel model) {
    var marks = new Marks(text);
    Runnable shade =
        () -> {
          if (!model.isClosed()) {
            Texts.withSymbols(
                model, symbols -> marks.show(uses(symbols, text.getSelectedRange().x)));
          }
        };
    StyledText widget = text.getTextWidget();
    widget.addCaretListener(event -> event.display.timerExec(PAUSE_MILLIS, shade));
    model.listen(
        new OpenModel.Listener() {
          @Override
          public void read(Reading reading) {
            widget.getDisplay().timerExec(PAUSE_MILLIS, shade);
          }
        });
  }

  private static Map<Annotation, Position> uses(Symbols symbols, int caret) {
    List<Span> uses = symbols.occurrences(caret);
    return uses.stream()
        .limit(uses.size() > 1 ? Squiggles.MOST : 0)
        .collect(
            Collectors.toMap(
                use -> new Annotation(TYPE, false, null),
                use -> new Position(use.offset(), use.length())));
  }
}
