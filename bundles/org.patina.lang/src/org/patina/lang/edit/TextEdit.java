package org.patina.lang.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.patina.lang.problem.Span;

/** Puts new text in place of a stretch of the old. An empty stretch inserts; empty text deletes. */
public record TextEdit(Span span, String replacement) {
  /** Replaces the text from {@code start} up to, but not including, {@code end}. */
  public static TextEdit between(int start, int end, String replacement) {
    return new TextEdit(new Span(start, end - start), replacement);
  }

  /**
   * Makes all edits at once: each span refers to the text as given. Insertions at one place keep
   * their order.
   *
   * @throws IllegalArgumentException if two edits overlap
   */
  public static String apply(String text, List<TextEdit> edits) {
    var ordered = new ArrayList<>(edits);
    ordered.sort(
        Comparator.comparingInt((TextEdit edit) -> edit.span.offset())
            .thenComparingInt(edit -> edit.span.length()));
    var result = new StringBuilder(text.length());
    int done = 0;
    for (TextEdit edit : ordered) {
      if (edit.span.offset() < done) {
        throw new IllegalArgumentException("Edits overlap at offset " + edit.span.offset());
      }
      result.append(text, done, edit.span.offset()).append(edit.replacement);
      done = edit.span.offset() + edit.span.length();
    }
    return result.append(text, done, text.length()).toString();
  }
}
