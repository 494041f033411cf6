package org.patina.lang.syntax;

import org.patina.lang.problem.Span;

/** A word, number, text or sign, with its place and what it means there. */
public record Lexeme(int start, String text, Role role) {
  public int end() {
    return start + text.length();
  }

  public Span span() {
    return new Span(start, text.length());
  }
}
