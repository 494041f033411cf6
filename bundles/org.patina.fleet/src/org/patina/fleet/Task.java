package org.patina.fleet;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What one asset needs next.
 *
 * @param condition by the model's name for it, or the measure
 * @param action the model's name for it; empty if nothing is planned
 * @param due absent if nothing is planned
 * @param overdue whether it was due before today
 * @param failureChance of having failed by the due date, or by today if that has passed, given that
 *     no failure has shown; where nothing is planned, within a year. It is 1 for a known failure.
 * @param failureChanceIfPutOff the same, a year later
 * @param cost of the action itself, as expected
 * @param costOfDelay the expected extra cost of doing it a year later; absent for a known failure,
 *     and where nothing is planned. It may be below 0 if the policy is not the best.
 * @param deferredTo the date that the budget moves it to, if it does
 * @param costOfDeferral the expected extra cost of that move; else 0
 */
public record Task(
    int row,
    String asset,
    String component,
    String condition,
    LocalDate inspected,
    Kind kind,
    String action,
    Optional<LocalDate> due,
    boolean overdue,
    boolean failed,
    double failureChance,
    double failureChanceIfPutOff,
    double cost,
    OptionalDouble costOfDelay,
    Optional<LocalDate> deferredTo,
    double costOfDeferral) {
  /** The kinds of next action. Under the last two, nothing is planned. */
  public enum Kind {
    INSPECT,
    REPAIR,
    REPLACE,
    MONITOR,
    WAIT;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
