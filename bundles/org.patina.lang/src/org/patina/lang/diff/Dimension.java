package org.patina.lang.diff;

import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.patina.model.ByState;
import org.patina.model.StateCase;
import org.patina.model.Transition;
import org.patina.model.TransitionKind;

/** What a number in a model measures, which decides whether it survives a change of units. */
enum Dimension {
  PLAIN,
  TIME,
  RATE,
  MONEY,
  MONEY_RATE,
  /** That of a parameter, or of an argument, which may be any of the others. */
  UNKNOWN;

  /** That of a line's formula, or of a branch of its table. */
  static Dimension of(EObject formula) {
    EObject owner = formula.eContainer();
    if (owner instanceof StateCase || owner instanceof ByState) {
      return of(owner);
    } else if (owner instanceof Transition transition) {
      return transition.getKind() == TransitionKind.RATE ? RATE : PLAIN;
    }
    return switch (formula.eContainingFeature().getName()) {
      case "step",
          "lifetime",
          "duration",
          "delay",
          "horizon",
          "fromAge",
          "age",
          "period",
          "after" ->
          TIME;
      case "cost", "setupCost", "endCost" -> MONEY;
      case "runningCost", "monitoringCost", "downtimeCost" -> MONEY_RATE;
      case "noticed",
          "noticedLater",
          "chance",
          "chances",
          "maxTimes",
          "count",
          "fraction",
          "amount" ->
          PLAIN;
      case "startsAt", "failsAt", "levels", "targetLevel", "threshold" -> PLAIN;
      default -> UNKNOWN;
    };
  }

  boolean involvesTime() {
    return this == TIME || this == RATE || this == MONEY_RATE;
  }

  String unit(Version version) {
    String time = version.units().name();
    return switch (this) {
      case PLAIN, UNKNOWN -> "";
      case TIME -> version.units().length("year").isPresent() ? time + "s" : time;
      case RATE -> "per " + time;
      case MONEY -> version.currency();
      case MONEY_RATE -> (version.currency() + " per " + time).strip();
    };
  }

  /** What turns an old number into the new version's units; empty if nothing does. */
  OptionalDouble factor(Version before, Version after) {
    boolean money = this == MONEY || this == MONEY_RATE || this == UNKNOWN;
    if (money && !before.currency().equals(after.currency())) {
      return OptionalDouble.empty();
    } else if (this == PLAIN || this == MONEY || sameTime(before, after)) {
      return OptionalDouble.of(1);
    }
    OptionalDouble length = after.units().length(before.units().name());
    if (this == UNKNOWN || length.isEmpty()) {
      return OptionalDouble.empty();
    }
    return this == TIME ? length : OptionalDouble.of(1 / length.getAsDouble());
  }

  static boolean sameTime(Version before, Version after) {
    return before.units().name().equals(after.units().name());
  }
}
