package org.patina.lang.syntax;

import java.util.List;
import java.util.Optional;
import org.patina.lang.problem.Span;

/**
 * What can be made of any text, sound or not. It holds nothing of a model, so any thread may use
 * it.
 *
 * @param sequels what may follow the text, to go on with its last fact
 * @param openings what may start another fact in the block where the text ends
 * @param finished whether the last fact may end there
 */
public record Sketch(
    String text,
    List<Lexeme> words,
    List<Span> comments,
    List<Role> sequels,
    List<Role> openings,
    boolean finished) {

  /** How many words start before an offset. */
  public int wordsBefore(int offset) {
    int low = 0;
    int high = words.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (words.get(middle).start() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The index of the word that holds the character at an offset. */
  public Optional<Integer> wordAt(int offset) {
    int index = wordsBefore(offset + 1) - 1;
    return index >= 0 && offset < words.get(index).end() ? Optional.of(index) : Optional.empty();
  }
}
