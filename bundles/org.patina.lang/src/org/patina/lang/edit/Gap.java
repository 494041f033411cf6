package org.patina.lang.edit;

import org.patina.lang.problem.Lines;

/** The white space between two words or comments. */
record Gap(String text) {
  /** Whether a character is white space within a line. */
  static boolean isSpace(char character) {
    return character == '\t'
        || character == '\f'
        || Character.getType(character) == Character.SPACE_SEPARATOR;
  }

  boolean breaksLine() {
    return firstBreak() < text.length();
  }

  /** What trails on the line before. */
  String trailing() {
    return breaksLine() ? text.substring(0, firstBreak()) : "";
  }

  /** The line ends, and the indentation after them. */
  String fromFirstBreak() {
    return text.substring(firstBreak());
  }

  String indent() {
    return text.substring(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
  }

  private int firstBreak() {
    int at = 0;
    while (at < text.length() && !Lines.isLineEnd(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
