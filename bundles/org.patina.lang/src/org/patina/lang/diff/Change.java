package org.patina.lang.diff;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.patina.lang.scoping.Spans;

/**
 * One difference between two versions of a model.
 *
 * @param part where it is, as in "Component Pump"
 * @param item what it is, as in "cost of inspection Check"
 * @param percent absent unless both values are numbers in the same terms, and the first is not 0
 * @param feeds the other items whose meaning changes with it, though their text does not
 */
public record Change(
    Kind kind,
    String part,
    String item,
    Optional<Value> before,
    Optional<Value> after,
    OptionalDouble percent,
    List<String> feeds,
    Optional<String> note) {

  /** The kinds of difference. */
  public enum Kind {
    ADDED,
    REMOVED,
    CHANGED,
    RENAMED,
    REORDERED,
    /** Written in another way, with the same value. */
    REWRITTEN;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What one version says.
   *
   * @param text as it is written, on one line
   * @param number its value in the model's units, if it has just one
   * @param unit of the number; empty if it has none, or none is known
   * @param offset its place in that version's text
   */
  public record Value(String text, OptionalDouble number, String unit, int offset) {
    static Value of(String text, EObject place) {
      return new Value(text, OptionalDouble.empty(), "", Spans.of(place).offset());
    }
  }

  /** How much larger one number is than another, in percent of the other's size. */
  public static OptionalDouble percent(double before, double after) {
    double percent = 100 * (after - before) / Math.abs(before);
    return Double.isFinite(percent) ? OptionalDouble.of(percent) : OptionalDouble.empty();
  }

  static Change of(Kind kind, Label label, @Nullable Value before, @Nullable Value after) {
    return new Change(
        kind,
        label.part(),
        label.item(),
        Optional.ofNullable(before),
        Optional.ofNullable(after),
        OptionalDouble.empty(),
        List.of(),
        Optional.empty());
  }

  /** Added, removed or changed, according to which values there are. */
  static Change of(Label label, @Nullable Value before, @Nullable Value after) {
    Kind kind = before == null ? Kind.ADDED : after == null ? Kind.REMOVED : Kind.CHANGED;
    return of(kind, label, before, after);
  }

  Change by(OptionalDouble share) {
    return new Change(kind, part, item, before, after, share, feeds, note);
  }

  Change feeding(List<String> items) {
    return new Change(kind, part, item, before, after, percent, items, note);
  }

  Change noting(String sentence) {
    return new Change(kind, part, item, before, after, percent, feeds, Optional.of(sentence));
  }
}
