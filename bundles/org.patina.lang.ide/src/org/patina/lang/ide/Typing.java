package org.patina.lang.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Span;
import org.patina.lang.syntax.Lexeme;
import org.patina.lang.syntax.Sketch;

/** Indents lines as they are typed, and turns them into comments and back. */
public final class Typing {
  private static final Pattern INDENT = Pattern.compile("[ \\t]*+");
  private static final Pattern FIRST_INDENT = Pattern.compile("\\{[ \\t]*+[\\r\\n]++([ \\t]++)\\S");
  private static final Pattern OPENS = Pattern.compile("[{(\\[][ \\t]*+(//.*)?$");
  private static final String COMMENT = "//";

  /** What a key does: an edit, and where in its new text the caret ends up. */
  public record Stroke(TextEdit edit, int caret) {}

  private Typing() {}

  /** A line break in place of a selection, indented one step more after an opening bracket. */
  public static Stroke lineBreak(String text, Span selected) {
    int start = selected.offset();
    int end = start + selected.length();
    end += indentFrom(text, end).length();
    String head = text.substring(lineStart(text, start), start);
    String outer = Lines.lineEndOf(text) + indentFrom(head, 0);
    if (head.isBlank()) {
      // The line moves down as it is.
      return new Stroke(new TextEdit(selected, outer), outer.length());
    }
    boolean opens = !head.stripLeading().startsWith(COMMENT) && OPENS.matcher(head).find();
    String inner = opens ? outer + indentStep(text) : outer;
    boolean closes = opens && end < text.length() && "})]".indexOf(text.charAt(end)) >= 0;
    return new Stroke(TextEdit.between(start, end, closes ? inner + outer : inner), inner.length());
  }

  /** A closing brace. At the start of a line it lines up with the line that opened the block. */
  public static TextEdit closingBrace(Sketch sketch, int offset) {
    String text = sketch.text();
    int line = lineStart(text, offset);
    boolean alone = text.substring(line, offset).isBlank() && !isInComment(sketch, offset);
    int depth = 0;
    for (int index = sketch.wordsBefore(offset) - 1; alone && index >= 0; index--) {
      Lexeme word = sketch.words().get(index);
      depth += word.text().equals("}") ? 1 : word.text().equals("{") ? -1 : 0;
      if (depth < 0) {
        return TextEdit.between(line, offset, indentAt(text, word.start()) + "}");
      }
    }
    return TextEdit.between(offset, offset, "}");
  }

  /** Makes comments of the selected lines or, if all of them are comments, code again. */
  public static List<TextEdit> toggleComment(String text, Span selected) {
    var starts = new ArrayList<Integer>();
    int end = selected.offset() + Math.max(1, selected.length());
    for (int at = lineStart(text, selected.offset());
        at < end;
        at += lineAt(text, at).length() + 1) {
      if (lineStart(text, at) == at && !lineAt(text, at).isBlank()) {
        starts.add(at);
      }
    }
    if (starts.stream()
        .allMatch(at -> text.startsWith(COMMENT, at + indentFrom(text, at).length()))) {
      return starts.stream()
          .map(at -> at + indentFrom(text, at).length())
          .map(
              at ->
                  TextEdit.between(
                      at, at + COMMENT.length() + (text.startsWith(COMMENT + " ", at) ? 1 : 0), ""))
          .toList();
    }
    int column = starts.stream().mapToInt(at -> indentFrom(text, at).length()).min().orElse(0);
    return starts.stream()
        .map(at -> TextEdit.between(at + column, at + column, COMMENT + " "))
        .toList();
  }

  /** Whether what is typed at an offset becomes part of a comment. */
  static boolean isInComment(Sketch sketch, int offset) {
    return sketch.comments().stream()
        .anyMatch(
            comment -> {
              int end = comment.offset() + comment.length();
              boolean closed =
                  sketch.text().startsWith("/*", comment.offset())
                      && sketch.text().startsWith("*/", end - 2);
              return comment.offset() < offset && (closed ? offset < end : offset <= end);
            });
  }

  static int lineStart(String text, int offset) {
    int start = offset;
    while (start > 0 && !Lines.isLineEnd(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** The line around an offset, without its line end. */
  static String lineAt(String text, int offset) {
    int end = offset;
    while (end < text.length() && !Lines.isLineEnd(text.charAt(end))) {
      end++;
    }
    return text.substring(lineStart(text, offset), end);
  }

  public static String indentAt(String text, int offset) {
    return indentFrom(text.substring(lineStart(text, offset), offset), 0);
  }

  /** As under the first line that opens a block. */
  static String indentStep(String text) {
    Matcher first = FIRST_INDENT.matcher(text);
    return first.find() ? first.group(1) : "  ";
  }

  private static String indentFrom(String text, int offset) {
    Matcher blanks = INDENT.matcher(text).region(offset, text.length());
    return blanks.lookingAt() ? blanks.group() : "";
  }
}
