package org.patina.editing.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.patina.lang.edit.Draft;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.problem.Lines;

/** The edits to one stretch of a text: a draft's, and insertions that are laid out already. */
final class Pen {
  final Draft draft;
  private final String source;
  private final List<TextEdit> insertions = new ArrayList<>();

  Pen(Draft draft) {
    this.draft = draft;
    source = draft.words().source();
  }

  /** Insertions at one place keep their order. */
  void insert(int offset, String text) {
    insertions.add(TextEdit.between(offset, offset, text));
  }

  /** A stretch of the text with the edits made. An edit that reaches beyond it is cut short. */
  String outcome(int start, int end) {
    List<TextEdit> edits = new ArrayList<>(insertions);
    edits.addAll(draft.edits());
    edits.sort(
        Comparator.comparingInt((TextEdit edit) -> edit.span().offset())
            .thenComparingInt(edit -> edit.span().length()));
    var result = new StringBuilder();
    int done = start;
    for (TextEdit edit : edits) {
      int from = Math.min(edit.span().offset(), end);
      if (from >= done) {
        append(result, source.substring(done, from));
        append(result, edit.replacement());
      } else {
        append(result, afterErasure(result, edit.replacement()));
      }
      done = Math.max(done, Math.min(from + edit.span().length(), end));
    }
    append(result, source.substring(done, end));
    return result.toString();
  }

  /** New words whose place was erased with the spaces or the line around it. */
  private static String afterErasure(CharSequence before, String text) {
    if (text.isEmpty() || before.isEmpty()) {
      return text;
    }
    if (Lines.isLineEnd(before.charAt(before.length() - 1)) && Lines.isLineEnd(text.charAt(0))) {
      int lineEnd = text.startsWith("\r\n") ? 2 : 1;
      return text.substring(lineEnd) + text.substring(0, lineEnd);
    }
    return Character.isWhitespace(text.charAt(0)) ? text : " " + text;
  }

  /** A bracket or a quote needed no space beside it, but what takes its place may. */
  private static void append(StringBuilder result, String text) {
    if (!text.isEmpty()
        && !result.isEmpty()
        && joins(result.charAt(result.length() - 1))
        && joins(text.charAt(0))) {
      result.append(' ');
    }
    result.append(text);
  }

  private static boolean joins(char character) {
    return Character.isLetterOrDigit(character)
        || Character.isSurrogate(character)
        || character == '_'
        || character == '.';
  }
}
