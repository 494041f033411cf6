package org.patina.lang.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.format.Mark.Role;
import org.patina.lang.problem.Lines;

/** Decides the white space before each mark, in one pass. */
final class Layout {
  private static final String INDENT = "  ";
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  /** Characters other than spaces, so that respacing cannot change what counts as short. */
  private static final int SHORT_BLOCK = 80;

  private final String text;
  private final List<Mark> marks;
  private final BitSet doubtful;
  private final String lineEnd;
  private final List<TextEdit> edits = new ArrayList<>();

  /** For each open bracket, the level of the line on which it opened. */
  private final Deque<Integer> brackets = new ArrayDeque<>();

  private int blockLevel;
  private int lineLevel;
  private boolean lineHasToken;
  private int shortBlockEnd = -1;

  /** Leaves the white space before a mark alone if the mark's offset is in {@code doubtful}. */
  Layout(String text, List<Mark> marks, BitSet doubtful) {
    this.text = text;
    this.marks = marks;
    this.doubtful = doubtful;
    this.lineEnd = Lines.lineEndOf(text);
  }

  List<TextEdit> edits() {
    int done = 0;
    int nextToken = 0;
    for (int index = 0; index < marks.size(); index++) {
      Mark mark = marks.get(index);
      while (nextToken < index
          || (nextToken < marks.size() && marks.get(nextToken).role() == Role.COMMENT)) {
        nextToken++;
      }
      if (!doubtful.get(mark.start())) {
        put(done, mark.start(), index == 0 ? "" : spaceBefore(index, nextToken));
      }
      pass(index);
      done = mark.end();
    }
    put(
        done,
        text.length(),
        marks.isEmpty() ? "" : lineBreak(lineEnds(done, text.length()), false));
    return edits;
  }

  private String spaceBefore(int index, int nextToken) {
    Mark previous = marks.get(index - 1);
    Mark mark = marks.get(index);
    List<String> lineEnds = lineEnds(previous.end(), mark.start());
    boolean ownLine = mark.startsFact() || mark.role() == Role.BLOCK_CLOSE;
    boolean besideComment = mark.role() == Role.COMMENT || previous.role() == Role.COMMENT;
    boolean breaks =
        (ownLine && lineHasToken && index > shortBlockEnd)
            || (!lineEnds.isEmpty()
                && (besideComment || mayBreakBetween(previous.role(), mark.role())));
    if (!breaks) {
      return besideComment || !touch(previous.role(), mark.role()) ? " " : "";
    }
    lineLevel = level(mark, nextToken < marks.size() ? marks.get(nextToken) : null);
    lineHasToken = false;
    boolean mayBeBlank =
        (mark.startsFact() || mark.role() == Role.COMMENT) && previous.role() != Role.BLOCK_OPEN;
    return lineBreak(lineEnds, mayBeBlank) + INDENT.repeat(lineLevel);
  }

  /** A comment is indented like the token after it, but stays inside the brackets around it. */
  private int level(Mark mark, @Nullable Mark token) {
    if (mark.role() == Role.BLOCK_CLOSE) {
      return blockLevel - 1;
    }
    if (token == null || token.startsFact() || token.role() == Role.BLOCK_CLOSE) {
      return blockLevel;
    }
    if (brackets.isEmpty()) {
      return token.role() == Role.BLOCK_OPEN ? blockLevel : blockLevel + 1;
    }
    return brackets.element() + (mark.role().closesBracket() ? 0 : 1);
  }

  private void pass(int index) {
    Role role = marks.get(index).role();
    lineHasToken |= role != Role.COMMENT;
    if (role == Role.BLOCK_OPEN) {
      blockLevel++;
      shortBlockEnd = Math.max(shortBlockEnd, endIfShort(index));
    } else if (role == Role.BLOCK_CLOSE) {
      blockLevel--;
    } else if (role.opensBracket()) {
      brackets.push(lineLevel);
    } else if (role.closesBracket()) {
      brackets.pop();
    }
  }

  /**
   * The index of the closing brace, if the block is short, on one line and has one fact at most.
   */
  private int endIfShort(int open) {
    int facts = 0;
    int length = 0;
    int depth = 1;
    int index = open;
    while (depth > 0) {
      Mark mark = marks.get(++index);
      facts += mark.startsFact() ? 1 : 0;
      length += mark.end() - mark.start();
      depth += mark.role() == Role.BLOCK_OPEN ? 1 : mark.role() == Role.BLOCK_CLOSE ? -1 : 0;
      if (facts > 1 || length > SHORT_BLOCK) {
        return -1;
      }
    }
    return lineEnds(marks.get(open).end(), marks.get(index).start()).isEmpty() ? index : -1;
  }

  /** Where the author may wrap a long fact. */
  private static boolean mayBreakBetween(Role before, Role after) {
    return after != Role.SEPARATOR
        && (before == Role.SEPARATOR
            || before == Role.JOINT
            || before.opensBracket()
            || after == Role.JOINT
            || after.closesBracket());
  }

  private static boolean touch(Role before, Role after) {
    return switch (after) {
      case SEPARATOR, PERCENT, ARGUMENTS_OPEN, BRACKET_CLOSE -> true;
      case BLOCK_CLOSE -> before == Role.BLOCK_OPEN;
      default ->
          before == Role.SIGN || before == Role.ARGUMENTS_OPEN || before == Role.BRACKET_OPEN;
    };
  }

  /** Reuses the line ends that were there, so a file with mixed ones gets no needless changes. */
  private String lineBreak(List<String> lineEnds, boolean mayBeBlank) {
    if (lineEnds.isEmpty()) {
      return lineEnd;
    }
    return mayBeBlank ? String.join("", lineEnds) : lineEnds.get(0);
  }

  /** The first two line ends in a stretch of the text. */
  private List<String> lineEnds(int from, int to) {
    return LINE_END
        .matcher(text)
        .region(from, to)
        .results()
        .limit(2)
        .map(found -> found.group())
        .toList();
  }

  private void put(int start, int end, String space) {
    if (end - start != space.length() || !text.startsWith(space, start)) {
      edits.add(TextEdit.between(start, end, space));
    }
  }
}
