package org.patina.engine.strategy;

import java.util.OptionalDouble;

/**
 * An option of a strategy. Validation, help and the solver all read this one declaration.
 *
 * @param fallback the value when the option is not given; a switch is 0 or 1
 * @param least the lowest value allowed
 * @param most the highest value allowed
 */
public record Option(
    String name,
    String description,
    Kind kind,
    OptionalDouble fallback,
    double least,
    double most) {

  /** What a user may write as the value. */
  public enum Kind {
    /** {@code true} or {@code false}. */
    SWITCH,
    /** A length of time above 0, in the model's unit. */
    TIME,
    /** A whole number. */
    COUNT,
    /** Any number. */
    NUMBER
  }

  /** An option that is {@code false} unless given. */
  public static Option ofSwitch(String name, String description) {
    return new Option(name, description, Kind.SWITCH, OptionalDouble.of(0), 0, 1);
  }

  /** A length of time that may be left out. */
  public static Option ofTime(String name, String description) {
    return new Option(
        name, description, Kind.TIME, OptionalDouble.empty(), Double.MIN_VALUE, Double.MAX_VALUE);
  }
}
