package org.patina.lang.problem;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds lines and columns in a text whose lines end in LF, CRLF or CR. Both count from 1. */
public final class Lines {
  private final String text;
  private final int[] starts;

  public Lines(String text) {
    this.text = text;
    this.starts =
        IntStream.rangeClosed(0, text.length()).filter(at -> startsLine(text, at)).toArray();
  }

  /** Whether this character ends a line, alone or as half of CRLF. */
  public static boolean isLineEnd(int character) {
    return character == '\n' || character == '\r';
  }

  /** The line end that new lines in this text should get: its first, or else LF. */
  public static String lineEndOf(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (isLineEnd(text.charAt(at))) {
        return text.startsWith("\r\n", at) ? "\r\n" : text.substring(at, at + 1);
      }
    }
    return "\n";
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Counts code points, so that a character outside the basic plane is one column wide. */
  public int column(int offset) {
    return text.codePointCount(starts[line(offset) - 1], offset) + 1;
  }

  /** The text of a line, without its line end. */
  public String text(int line) {
    int start = starts[line - 1];
    int end = line < starts.length ? starts[line] : text.length();
    while (end > start && isLineEnd(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean startsLine(String text, int at) {
    return at == 0 || (isLineEnd(text.charAt(at - 1)) && !text.startsWith("\r\n", at - 1));
  }
}
