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

  /** The one edit that turns a text into another, sparing what they share at both ends. */
  public static TextEdit from(String old, String wanted) {
    int most = Math.min(old.length(), wanted.length());
    int head = 0;
    while (head < most && old.charAt(head) == wanted.charAt(head)) {
      head++;
    }
    while (splits(old, head) || splits(wanted, head)) {
      head--;
    }
    int tail = 0;
    while (tail < most - head
        && old.charAt(old.length() - 1 - tail) == wanted.charAt(wanted.length() - 1 - tail)) {
      tail++;
    }
    while (splits(old, old.length() - tail) || splits(wanted, wanted.length() - tail)) {
      tail--;
    }
    return between(head, old.length() - tail, wanted.substring(head, wanted.length() - tail));
  }

  /** Whether a place lies inside a CRLF or a surrogate pair, where an editor cannot cut. */
  private static boolean splits(String text, int at) {
    return at > 0
        && at < text.length()
        && (text.startsWith("\r\n", at - 1) || Character.isLowSurrogate(text.charAt(at)));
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
