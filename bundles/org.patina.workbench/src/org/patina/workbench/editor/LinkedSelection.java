package org.patina.workbench.editor;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ISourceViewer;
import org.patina.editing.Address;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.workbench.OpenModel;
import org.patina.workbench.Reading;

/** Selects the part under the caret, and shows in the text the part that is selected elsewhere. */
final class LinkedSelection implements OpenModel.Listener {
  private static final int PAUSE_MILLIS = 80;

  /** One object, so that each move of the caret puts the same timer off. */
  private final Runnable followCaret = this::followCaret;

  private final OpenModel model;
  private final ISourceViewer text;

  LinkedSelection(OpenModel model, ISourceViewer text) {
    this.model = model;
    this.text = text;
  }

  void start() {
    model.listen(this);
    text.getTextWidget()
        .addCaretListener(event -> event.display.timerExec(PAUSE_MILLIS, followCaret));
  }

  @Override
  public void read(Reading reading) {
    followCaret();
  }

  @Override
  public void selected(List<Address> parts, Object origin) {
    if (origin.equals(this) || parts.isEmpty() || parts.get(0).equals(Address.MODEL)) {
      return;
    }
    Address last = parts.get(parts.size() - 1);
    model.ask(
        reading ->
            reading
                .addresses()
                .flatMap(all -> all.find(last))
                .map(part -> Map.entry(reading.text(), Spans.of(part))),
        place ->
            place
                .filter(it -> it.getKey().equals(model.text()) && parts.equals(model.selection()))
                .ifPresent(it -> reveal(it.getValue())));
  }

  private void reveal(Span span) {
    if (text instanceof ITextViewerExtension5 folded) {
      folded.exposeModelRange(new Region(span.offset(), span.length()));
    }
    text.setSelectedRange(span.offset(), span.length());
    text.revealRange(span.offset(), 0);
  }

  private void followCaret() {
    if (model.isClosed() || !text.getTextWidget().isFocusControl()) {
      return;
    }
    int caret = text.getSelectedRange().x;
    model.ask(
        reading -> reading.addresses().map(all -> all.at(caret)),
        part -> {
          if (text.getTextWidget().isFocusControl() && text.getSelectedRange().x == caret) {
            part.ifPresent(address -> model.select(List.of(address), this));
          }
        });
  }
}
