package org.patina.editing.form;

import java.util.List;
import org.patina.editing.Slot;
import org.patina.lang.problem.Problem;

/**
 * A slot, with all that is needed to show it. It is changed by {@link
 * org.patina.editing.Gesture.Fill}.
 *
 * @param label with the unit, if there is one
 * @param text what the slot holds
 * @param fallback what counts while it is empty
 * @param evaluated what a formula comes to, unless that is plain to see or not one number
 * @param nested whether it refines a field above it
 */
public record Field(
    Slot slot,
    String label,
    String help,
    Entry entry,
    String text,
    String fallback,
    String evaluated,
    boolean nested,
    List<Problem> problems)
    implements Row {

  /** How a value is given. */
  public sealed interface Entry {}

  /** By typing. */
  public record Typed() implements Entry {}

  /** By a tick box, which writes this text or none. */
  public record Tick(String ticked) implements Entry {}

  /**
   * From a list, in which one offer has the present text unless that is empty.
   *
   * @param free whether other text may be typed too
   */
  public record Pick(List<Offer> offers, boolean free) implements Entry {}

  /** What a list shows, and what choosing it writes. */
  public record Offer(String label, String text) {
    static Offer of(String word) {
      return new Offer(word, word);
    }
  }

  Field with(List<Problem> found) {
    return new Field(slot, label, help, entry, text, fallback, evaluated, nested, found);
  }
}
