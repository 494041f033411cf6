package org.patina.editing.live;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.patina.editing.Line;
import org.patina.lang.edit.Stretch;
import org.patina.lang.edit.Words;
import org.patina.lang.problem.Lines;
import org.patina.model.State;

/**
 * Lays out new lines like their neighbours. Unlike a draft's, they may bring comments and line
 * breaks of their own, and may land beside lines that go.
 */
final class Placing {
  private final Rewriting rewriting;
  private final Pen pen;
  private final Words words;
  private final String source;
  private final String lineEnd;

  Placing(Rewriting rewriting, Pen pen) {
    this.rewriting = rewriting;
    this.pen = pen;
    words = rewriting.words;
    source = words.source();
    lineEnd = rewriting.style.lineEnd();
  }

  /** Below a line, or beside it if it shares its line with what follows. */
  void below(Stretch neighbour, Line kind, List<NewLine> lines) {
    if (lines.isEmpty()) {
      return;
    }
    int end = words.end(neighbour.last());
    String indent = words.indent(neighbour.first());
    if (words.lineEndAfter(end) < 0) {
      pen.insert(end, rewriting.beside(lines, indent));
    } else {
      pen.insert(words.lineEndAfter(end), rewriting.below(Optional.of(kind), lines, indent));
    }
  }

  /** Above a line and above its comments, unless those head the file. */
  void above(Stretch neighbour, Line kind, List<NewLine> lines) {
    if (lines.isEmpty()) {
      return;
    }
    int first = neighbour.first();
    String indent = words.indent(first);
    if (!words.opensLine(first)) {
      pen.insert(words.start(first), rewriting.beside(lines, indent).substring(1) + " ");
      return;
    }
    boolean apart = kind.standsApartFrom(lines.get(lines.size() - 1).kind());
    String text = stacked(lines, indent) + (apart ? lineEnd : "");
    if (first == 0) {
      pen.insert(words.start(first), text.substring(indent.length()) + indent);
    } else {
      pen.insert(nextFilledLine(words.lineEndAfter(words.end(first - 1))), text);
    }
  }

  /**
   * In a part that keeps none of its lines.
   *
   * @param opener its brace; beyond the part if it has none
   */
  void inside(EObject live, Stretch part, int opener, List<NewLine> lines) {
    String outer = words.indent(part.first());
    String inner = outer + rewriting.style.indentStep();
    boolean spread = words.standsAlone(part) && !(live instanceof State);
    int end = words.end(Math.min(opener, part.last()));
    if (opener > part.last() && spread) {
      pen.insert(end, " {");
      pen.insert(
          words.lineEndAfter(end),
          rewriting.below(Optional.empty(), lines, inner) + lineEnd + outer + "}");
    } else if (opener > part.last()) {
      pen.insert(end, " {" + rewriting.beside(lines, inner) + " }");
    } else if (words.lineEndAfter(end) >= 0) {
      pen.insert(words.lineEndAfter(end), rewriting.below(Optional.empty(), lines, inner));
    } else if (spread && source.substring(end, words.start(part.last())).isBlank()) {
      pen.draft.replace(
          new Stretch(opener, part.last()),
          "{" + rewriting.below(Optional.empty(), lines, inner) + lineEnd + outer + "}");
    } else {
      pen.insert(end, rewriting.beside(lines, inner) + (end == words.start(opener + 1) ? " " : ""));
    }
  }

  /** In a file that keeps none of its lines. */
  void atEnd(List<NewLine> lines) {
    boolean open = !source.isEmpty() && !Lines.isLineEnd(source.charAt(source.length() - 1));
    pen.insert(source.length(), (open ? lineEnd : "") + stacked(lines, ""));
  }

  /** Each line with its indentation and its line end. */
  private String stacked(List<NewLine> lines, String indent) {
    return rewriting.below(Optional.empty(), lines, indent).substring(lineEnd.length()) + lineEnd;
  }

  /** The start of the first line after a line end that is not blank. */
  private int nextFilledLine(int from) {
    int start = from;
    for (int at = from; Character.isWhitespace(source.charAt(at)); at++) {
      start = Lines.isLineEnd(source.charAt(at)) ? at + 1 : start;
    }
    return start;
  }
}
