package org.patina.lang.syntax;

import java.util.List;
import java.util.stream.IntStream;
import org.patina.lang.problem.Lines;

/** Pairs the braces of a text, whether or not the rest of it can be read. */
final class Braces {
  static final int NONE = -1;

  private final Tokens tokens;

  /** For an opening brace, the token that closes it, or 0. */
  private final int[] closers;

  Braces(Tokens tokens) {
    this.tokens = tokens;
    this.closers = new int[tokens.count()];
    int[] open = new int[tokens.count()];
    int depth = 0;
    for (int index = 0; index < tokens.count(); index++) {
      if (tokens.is(index, "{")) {
        open[depth++] = index;
      } else if (tokens.is(index, "}") && depth > 0) {
        closers[open[--depth]] = index;
      }
    }
  }

  int closer(int open) {
    return closers[open] == 0 ? NONE : closers[open];
  }

  /** The braces from {@code first} on that are open at a token, outermost first. */
  List<Integer> around(int first, int token) {
    return IntStream.range(first, token)
        .filter(index -> tokens.is(index, "{") && (closers[index] == 0 || closers[index] >= token))
        .boxed()
        .toList();
  }

  /**
   * The brace whose partner was forgotten. An inner block that lacks one takes that of the block
   * around it, which shows in the indentation.
   */
  int forgotten(int open, int token) {
    for (int inner = token - 1; inner > open; inner--) {
      int closer = closer(inner);
      if (closer != NONE
          && tokens.startsLine(closer)
          && indent(closer) < indent(tokens.firstOnLine(inner))) {
        return forgotten(inner, closer);
      }
    }
    return open;
  }

  /** The words that open a block, such as {@code component Pump}. */
  String heading(int open) {
    int first = open - 1;
    while (!tokens.startsLine(first) && tokens.isWord(first - 1) && first > open - 4) {
      first--;
    }
    return tokens.quoted(first, open - 1);
  }

  private int indent(int token) {
    int start = tokens.start(token);
    int at = start;
    while (at > 0 && !Lines.isLineEnd(tokens.source().charAt(at - 1))) {
      at--;
    }
    return start - at;
  }
}
