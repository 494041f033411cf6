package org.patina.lang.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.patina.lang.problem.Lines;

/** Takes words out of a text, with the white space and the comments that are theirs alone. */
final class Erasure {
  /**
   * Characters to take out.
   *
   * @param part whether they hold a part of the model, which owns a comment at its line's end
   */
  private record Run(int start, int end, boolean part) {}

  private final Words words;
  private final String text;
  private final List<Run> marked = new ArrayList<>();
  private final BitSet gone = new BitSet();

  Erasure(Words words) {
    this.words = words;
    text = words.source();
  }

  void mark(Stretch stretch, boolean part) {
    gone.set(stretch.first(), stretch.last() + 1);
    marked.add(new Run(words.start(stretch.first()), words.end(stretch.last()), part));
  }

  /** The nearest word before this one that stays. */
  int keptBefore(int word) {
    return gone.previousClearBit(word - 1);
  }

  List<TextEdit> edits() {
    marked.sort(Comparator.comparingInt(Run::start));
    List<TextEdit> edits = new ArrayList<>();
    List<Run> lines = new ArrayList<>();
    for (Run run : joined(marked, false)) {
      int left = spacesBefore(run.start);
      int right = spacesAfter(run.end);
      int lineEnd = run.part ? words.lineEndAfter(run.end) : isEdge(right) ? right : -1;
      if (isEdge(left - 1) && lineEnd >= 0) {
        lines.add(new Run(left, lineEnd, run.part));
      } else {
        edits.add(withinLine(run, left, right));
      }
    }
    joined(lines, true).forEach(run -> edits.add(wholeLines(run)));
    return edits;
  }

  /** Runs that overlap, or that only white space parts, become one. */
  private List<Run> joined(List<Run> runs, boolean acrossLines) {
    Deque<Run> joined = new ArrayDeque<>();
    for (Run run : runs) {
      Run last = joined.peekLast();
      if (last != null
          && run.start <= (acrossLines ? blanksAfter(last.end) : spacesAfter(last.end))) {
        joined.removeLast();
        joined.add(new Run(last.start, Math.max(last.end, run.end), last.part || run.part));
      } else {
        joined.add(run);
      }
    }
    return List.copyOf(joined);
  }

  private TextEdit withinLine(Run run, int left, int right) {
    if (isEdge(left - 1) || "([".indexOf(text.charAt(left - 1)) >= 0) {
      return TextEdit.between(run.start, right, "");
    }
    if (right > run.end || isEdge(right) || ",:)]".indexOf(text.charAt(right)) >= 0) {
      return TextEdit.between(left, run.end, "");
    }
    // The neighbours must not run together.
    return TextEdit.between(run.start, run.end, left == run.start ? " " : "");
  }

  /** Leaves no two blank lines together, and none at the top or the bottom of a block. */
  private TextEdit wholeLines(Run run) {
    int before = run.start;
    while (before > 0 && isBlank(before - 1)) {
      before--;
    }
    int after = blanksAfter(run.end);
    int lineAbove = spacesAfter(before);
    int nextLine = pastLineEnd(run.end);
    boolean blankAbove = before > 0 && pastLineEnd(lineAbove) < run.start;
    boolean atTop = before == 0 || text.charAt(before - 1) == '{';
    boolean atBottom = after == text.length() || text.charAt(after) == '}';
    if (before > 0 && atBottom && (blankAbove || run.end == text.length())) {
      return TextEdit.between(lineAbove, run.end, "");
    }
    int end = blankAbove || atTop ? Math.max(nextLine, spacesBefore(after)) : nextLine;
    return TextEdit.between(run.start, end, "");
  }

  private int pastLineEnd(int at) {
    return Math.min(text.length(), at + (text.startsWith("\r\n", at) ? 2 : 1));
  }

  private boolean isEdge(int at) {
    return at < 0 || at >= text.length() || Lines.isLineEnd(text.charAt(at));
  }

  private boolean isBlank(int at) {
    return Gap.isSpace(text.charAt(at)) || Lines.isLineEnd(text.charAt(at));
  }

  private int spacesBefore(int offset) {
    int at = offset;
    while (at > 0 && Gap.isSpace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  private int spacesAfter(int offset) {
    int at = offset;
    while (at < text.length() && Gap.isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private int blanksAfter(int offset) {
    int at = offset;
    while (at < text.length() && isBlank(at)) {
      at++;
    }
    return at;
  }
}
