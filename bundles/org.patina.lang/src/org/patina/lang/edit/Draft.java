package org.patina.lang.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patina.lang.Document;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Span;

/**
 * Collects changes to the words of one text, and lays them out like their neighbours. New lines are
 * given indented by two spaces a level.
 */
public final class Draft {
  private final Words words;
  private final TextStyle style;
  private final Erasure erasure;
  private final List<TextEdit> written = new ArrayList<>();

  /** The document must be free of syntax errors. */
  public Draft(Document document) {
    this(new Words(document), TextStyle.of(document.text()));
  }

  private Draft(Words words, TextStyle style) {
    this.words = words;
    this.style = style;
    erasure = new Erasure(words);
  }

  /** An empty draft of the same text, which is not read again. */
  public Draft another() {
    return new Draft(words, style);
  }

  public Words words() {
    return words;
  }

  /** In the order of the text. */
  public List<TextEdit> edits() {
    return Stream.concat(written.stream(), erasure.edits().stream())
        .sorted(
            Comparator.comparingInt((TextEdit edit) -> edit.span().offset())
                .thenComparingInt(edit -> edit.span().length()))
        .toList();
  }

  public void replace(Stretch old, String text) {
    if (!words.text(old).equals(text)) {
      int start = words.start(old.first());
      int end = words.end(old.last());
      // A bracket or a quote needed no space beside it, but what takes its place may.
      String before = joins(start - 1) ? " " : "";
      String after = joins(end) ? " " : "";
      written.add(TextEdit.between(start, end, before + text + after));
    }
  }

  /** Exchanges two parts, with the comments at their ends if each has a line to itself. */
  public void swap(Stretch one, Stretch other) {
    if (!words.standsAlone(one) || !words.standsAlone(other)) {
      replace(one, words.text(other));
      replace(other, words.text(one));
      return;
    }
    Span first = toLineEnd(one);
    Span second = toLineEnd(other);
    if (!text(first).equals(text(second))) {
      written.add(new TextEdit(first, text(second)));
      written.add(new TextEdit(second, text(first)));
    }
  }

  private Span toLineEnd(Stretch part) {
    int start = words.start(part.first());
    return new Span(start, words.lineEndAfter(words.end(part.last())) - start);
  }

  private String text(Span span) {
    return words.source().substring(span.offset(), span.offset() + span.length());
  }

  public void before(int word, String text) {
    write(words.start(word), (joins(words.start(word) - 1) ? " " : "") + text);
  }

  public void after(int word, String text) {
    write(words.end(word), text + (joins(words.end(word)) ? " " : ""));
  }

  /** Removes a part with the comments inside it and, if it has a line to itself, at its end. */
  public void drop(Stretch part) {
    erasure.mark(part, true);
  }

  /** Removes a part with the comments inside it, and leaves any at its line's end. */
  public void lift(Stretch part) {
    erasure.mark(part, false);
  }

  /** Removes keywords or signs, and no comment. */
  public void dropWords(Stretch stretch) {
    for (int word = stretch.first(); word <= stretch.last(); word++) {
      erasure.mark(Stretch.of(word), false);
    }
  }

  /**
   * Removes an entry of a list with one comma. Several must go in the order of the text.
   *
   * @return the word that opens the list, if no entry is left
   */
  public OptionalInt dropEntry(Stretch entry) {
    drop(entry);
    int before = erasure.keptBefore(entry.first());
    int comma = words.is(entry.last() + 1, ",") ? entry.last() + 1 : before;
    if (!words.is(comma, ",")) {
      return OptionalInt.of(before);
    }
    dropWords(Stretch.of(comma));
    return OptionalInt.empty();
  }

  /** Adds an entry to a list, on a line of its own if its neighbour has one. */
  public void entryAfter(Stretch neighbour, String entry) {
    boolean more = words.is(neighbour.last() + 1, ",");
    Stretch withComma = neighbour.widened(0, more ? 1 : 0);
    if (words.standsAlone(withComma)) {
      if (!more) {
        after(neighbour.last(), ",");
      }
      linesAfter(withComma, List.of(more ? entry + "," : entry), false);
    } else {
      after(neighbour.last(), ", " + entry);
    }
  }

  public void entryBefore(Stretch neighbour, String entry) {
    if (words.opensLine(neighbour.first())) {
      linesBefore(neighbour, List.of(entry + ","), false);
    } else {
      before(neighbour.first(), entry + ", ");
    }
  }

  /** Adds lines below a neighbour, or beside it if it shares its line with what follows. */
  public void linesAfter(Stretch neighbour, List<String> lines, boolean apart) {
    int lineEnd = words.lineEndAfter(words.end(neighbour.last()));
    if (lineEnd < 0) {
      after(neighbour.last(), " " + oneLine(lines));
    } else {
      write(lineEnd, blank(apart) + below(lines, words.indent(neighbour.first())));
    }
  }

  /** Adds lines above a neighbour and above its comments, unless those head the file. */
  public void linesBefore(Stretch neighbour, List<String> lines, boolean apart) {
    int first = neighbour.first();
    String indent = words.indent(first);
    if (!words.opensLine(first)) {
      before(first, oneLine(lines) + " ");
    } else if (first == 0) {
      before(first, style.join(lines, indent) + blank(apart) + style.lineEnd() + indent);
    } else {
      write(words.lineEndAfter(words.end(first - 1)), below(lines, indent) + blank(apart));
    }
  }

  /** Adds the first lines to a part that ends in an empty pair of braces. */
  public void linesInside(Stretch part, List<String> lines) {
    int opener = part.last() - 1;
    String outer = words.indent(part.first());
    String inner = below(lines, outer + style.indentStep());
    int lineEnd = words.lineEndAfter(words.end(opener));
    if (lineEnd >= 0) {
      write(lineEnd, inner);
    } else if (words.standsAlone(part) && !words.hasComment(new Stretch(opener, part.last()))) {
      int start = words.end(opener);
      int end = words.start(part.last());
      written.add(TextEdit.between(start, end, inner + style.lineEnd() + outer));
    } else {
      boolean tight = words.end(opener) == words.start(part.last());
      after(opener, " " + oneLine(lines) + (tight ? " " : ""));
    }
  }

  /** Gives a part that has no braces a pair, with these lines between them. */
  public void braces(Stretch part, List<String> lines, boolean oneLine) {
    if (oneLine || !words.standsAlone(part)) {
      after(part.last(), " { " + oneLine(lines) + " }");
    } else {
      String outer = words.indent(part.first());
      after(part.last(), " {");
      write(
          words.lineEndAfter(words.end(part.last())),
          below(lines, outer + style.indentStep()) + style.lineEnd() + outer + "}");
    }
  }

  /** Adds lines to a text that has no words. */
  public void firstLines(List<String> lines) {
    String text = words.source();
    boolean open = !text.isEmpty() && !Lines.isLineEnd(text.charAt(text.length() - 1));
    write(text.length(), blank(open) + style.join(lines, "") + style.lineEnd());
  }

  private boolean joins(int offset) {
    String text = words.source();
    return offset >= 0
        && offset < text.length()
        && (Character.isLetterOrDigit(text.charAt(offset)) || text.charAt(offset) == '_');
  }

  private String below(List<String> lines, String indent) {
    return style.lineEnd() + indent + style.join(lines, indent);
  }

  private String blank(boolean wanted) {
    return wanted ? style.lineEnd() : "";
  }

  private static String oneLine(List<String> lines) {
    return lines.stream()
        .map(String::stripLeading)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private void write(int offset, String text) {
    written.add(TextEdit.between(offset, offset, text));
  }
}
