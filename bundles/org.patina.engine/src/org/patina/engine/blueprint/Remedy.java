package org.patina.engine.blueprint;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** A repair or a replacement. Two are the same only if they are one object. */
public final class Remedy {
  /** What it does to the component. Only a renewal sets the age back to 0. */
  public sealed interface Effect {}

  /** Makes it new. */
  public record Renewal() implements Effect {}

  /** Leaves it in one of some states, each with its chance. */
  public record ToStates(Map<Integer, Figure> chances) implements Effect {}

  /** Leaves it at a measure of wear; one outside the scale counts as the nearest that works. */
  public record ToLevel(Figure measure) implements Effect {}

  /** Makes a failed lifetime work again at the same age. */
  public record Minimal() implements Effect {}

  /** A knob that a solver tunes. */
  public record Setting(String name, double low, double high) {}

  /**
   * What it costs and how long it takes, in the condition in which work starts.
   *
   * @param delay the lead time, in the condition in which it is ordered
   * @param idle whether the component is stopped during the delay
   */
  public record Terms(Figure cost, Figure duration, Figure delay, boolean idle) {}

  private final String name;
  private final Effect effect;
  private final Terms terms;
  private final Set<Integer> from;
  private final List<Setting> settings;
  private final OptionalInt mostTimes;

  /**
   * Describes the remedy.
   *
   * @param from the states in which it is allowed; ignored unless the effect is on states or a
   *     renewal of them, where it must be complete
   * @param mostTimes how often it may be done between two replacements
   */
  public Remedy(
      String name,
      Effect effect,
      Terms terms,
      Set<Integer> from,
      List<Setting> settings,
      OptionalInt mostTimes) {
    this.name = name;
    this.effect = effect;
    this.terms = terms;
    this.from = Set.copyOf(from);
    this.settings = List.copyOf(settings);
    this.mostTimes = mostTimes;
  }

  public String name() {
    return name;
  }

  public Effect effect() {
    return effect;
  }

  public Terms terms() {
    return terms;
  }

  public List<Setting> settings() {
    return settings;
  }

  public OptionalInt mostTimes() {
    return mostTimes;
  }

  public boolean replaces() {
    return effect instanceof Renewal;
  }

  public boolean idlesDuringDelay() {
    return terms.idle();
  }

  public boolean isAllowedIn(Wearing wearing, int condition, boolean failed) {
    if (wearing instanceof Wearing.States) {
      return from.contains(condition);
    }
    return replaces() || (effect instanceof Minimal) == failed;
  }

  Stream<Figure> figures() {
    Stream<Figure> own =
        effect instanceof ToStates to
            ? to.chances().values().stream()
            : effect instanceof ToLevel to ? Stream.of(to.measure()) : Stream.empty();
    return Stream.concat(Stream.of(terms.cost(), terms.duration(), terms.delay()), own);
  }

  @Override
  public String toString() {
    return name;
  }
}
