package org.patina.lsp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Span;

/**
 * An editor's text. The protocol counts lines, and UTF-16 units within them; Patina counts UTF-16
 * units from the start, after any byte-order mark.
 */
final class Text {
  private final String whole;
  private final String body;
  private final int mark;
  private final int[] starts;

  Text(String whole) {
    this.whole = whole;
    mark = whole.startsWith("\uFEFF") ? 1 : 0;
    body = whole.substring(mark);
    starts =
        IntStream.rangeClosed(0, whole.length())
            .filter(
                at ->
                    at == 0
                        || (Lines.isLineEnd(whole.charAt(at - 1))
                            && !whole.startsWith("\r\n", at - 1)))
            .toArray();
  }

  /** Without the byte-order mark, which a few editors send. */
  String body() {
    return body;
  }

  int offset(Position position) {
    return Math.max(0, index(position) - mark);
  }

  Position position(int offset) {
    int index = Math.min(offset + mark, whole.length());
    int found = Arrays.binarySearch(starts, index);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, Math.min(index, end(line)) - starts[line]);
  }

  Range range(Span span) {
    return new Range(position(span.offset()), position(span.offset() + span.length()));
  }

  /** Where a line ends, before its line break. */
  Position endOf(int line) {
    return new Position(line, end(line) - starts[line]);
  }

  /** In the order in which Patina makes them, since an editor goes by the order of the list. */
  List<TextEdit> edits(List<org.patina.lang.edit.TextEdit> edits) {
    return edits.stream()
        .sorted(
            Comparator.comparingInt((org.patina.lang.edit.TextEdit edit) -> edit.span().offset())
                .thenComparingInt(edit -> edit.span().length()))
        .map(edit -> new TextEdit(range(edit.span()), edit.replacement()))
        .toList();
  }

  Text after(TextDocumentContentChangeEvent change) {
    if (change.getRange() == null) {
      return new Text(change.getText());
    }
    int start = index(change.getRange().getStart());
    int end = Math.max(start, index(change.getRange().getEnd()));
    return new Text(whole.substring(0, start) + change.getText() + whole.substring(end));
  }

  /** A position past the end of its line, or of the text, means that end. */
  private int index(Position position) {
    int line = Math.max(0, position.getLine());
    return line >= starts.length
        ? whole.length()
        : starts[line] + Math.max(0, Math.min(position.getCharacter(), end(line) - starts[line]));
  }

  private int end(int line) {
    if (line + 1 == starts.length) {
      return whole.length();
    }
    int next = starts[line + 1];
    return next - (whole.startsWith("\r\n", next - 2) ? 2 : 1);
  }
}
