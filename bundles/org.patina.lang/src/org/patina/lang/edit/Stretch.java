package org.patina.lang.edit;

/** Some consecutive {@link Words}, by the numbers of the first and the last. */
public record Stretch(int first, int last) {
  public static Stretch of(int word) {
    return new Stretch(word, word);
  }

  /** With so many more words at each end; a negative count leaves words out. */
  public Stretch widened(int before, int after) {
    return new Stretch(first - before, last + after);
  }

  public boolean covers(Stretch other) {
    return first <= other.first && other.last <= last;
  }

  public Stretch through(Stretch later) {
    return new Stretch(first, later.last);
  }
}
