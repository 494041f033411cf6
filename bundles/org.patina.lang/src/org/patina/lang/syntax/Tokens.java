package org.patina.lang.syntax;

import java.util.Arrays;
import java.util.BitSet;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.patina.lang.parser.antlr.internal.InternalPatinaLexer;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Span;

/**
 * The words and signs of a text, without spaces and comments. They are known by their index, since
 * millions of objects would not fit. Every index outside the text stands for its end.
 */
final class Tokens {
  /** The lexer throws an exception for each broken token. Past so many, the rest is not a model. */
  private static final int MAX_BROKEN = 1000;

  private final String text;
  private final BitSet lineStarts = new BitSet();
  private int[] kinds = new int[1024];
  private int[] starts = new int[1024];
  private int[] ends = new int[1024];
  private int count;

  Tokens(String text) {
    this.text = text;
    var lexer = new InternalPatinaLexer(new ANTLRStringStream(text));
    int broken = 0;
    for (Token next = lexer.nextToken();
        next.getType() != Token.EOF && broken < MAX_BROKEN;
        next = lexer.nextToken()) {
      var token = (CommonToken) next;
      broken += token.getType() == Token.INVALID_TOKEN_TYPE ? 1 : 0;
      take(
          token.getType(),
          token.getStartIndex(),
          Math.min(token.getStopIndex() + 1, text.length()));
    }
  }

  private void take(int type, int start, int end) {
    switch (type) {
      case InternalPatinaLexer.RULE_SPACE, InternalPatinaLexer.RULE_BLOCK_COMMENT -> {}
      case InternalPatinaLexer.RULE_LINE_COMMENT -> {
        // An editor may show what follows as a line of its own, while it is read as comment.
        for (int at = start; at < end; at++) {
          if (Characters.looksLikeLineEnd(text.charAt(at))) {
            add(TokenKind.FLAWED, at, at + 1);
          }
        }
      }
      case InternalPatinaLexer.RULE_STRAY, Token.INVALID_TOKEN_TYPE ->
          add(TokenKind.FLAWED, start, end);
      case TokenKind.NAME ->
          add(Characters.misfitInName(text, start, end) < 0 ? type : TokenKind.FLAWED, start, end);
      case TokenKind.NUMBER ->
          add(Numbers.isInRange(text.substring(start, end)) ? type : TokenKind.FLAWED, start, end);
      default -> add(type, start, end);
    }
  }

  private void add(int kind, int start, int end) {
    if (count == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * count);
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    // From the last character of the token before, since an unclosed string swallows its line end.
    boolean startsLine = count == 0;
    for (int at = count == 0 ? start : ends[count - 1] - 1; at < start && !startsLine; at++) {
      startsLine = Lines.isLineEnd(text.charAt(at));
    }
    lineStarts.set(count, startsLine);
    kinds[count] = kind;
    starts[count] = start;
    ends[count] = end;
    count++;
  }

  String source() {
    return text;
  }

  int count() {
    return count;
  }

  int kind(int index) {
    return exists(index) ? kinds[index] : TokenKind.END;
  }

  int start(int index) {
    return exists(index) ? starts[index] : text.length();
  }

  int end(int index) {
    return exists(index) ? ends[index] : text.length();
  }

  boolean is(int index, String keyword) {
    return end(index) - start(index) == keyword.length() && text.startsWith(keyword, start(index));
  }

  boolean isWord(int index) {
    return kind(index) == TokenKind.NAME
        || (exists(index) && Character.isLetter(text.charAt(starts[index])));
  }

  boolean startsLine(int index) {
    return !exists(index) || lineStarts.get(index);
  }

  /** The first token on the same line as this one. */
  int firstOnLine(int index) {
    return exists(index) ? lineStarts.previousSetBit(index) : index;
  }

  /** Whether nothing stands between this token and the one before. */
  boolean touchesPrevious(int index) {
    return index > 0 && exists(index) && ends[index - 1] == starts[index];
  }

  String text(int index) {
    return text(index, index);
  }

  String text(int first, int last) {
    return text.substring(start(first), end(last));
  }

  /** For a message: in backticks, on one line, and cut short if it is long. */
  String quoted(int first, int last) {
    return Wording.quote(text(first, last));
  }

  String quoted(int index) {
    return quoted(index, index);
  }

  Span span(int index) {
    return span(index, index);
  }

  Span span(int first, int last) {
    return new Span(start(first), end(last) - start(first));
  }

  private boolean exists(int index) {
    return index >= 0 && index < count;
  }
}
