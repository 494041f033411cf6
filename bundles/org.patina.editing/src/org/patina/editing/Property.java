package org.patina.editing;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values that the parts of a model have. A tick holds {@link Gestures#TICKED} or nothing. */
public enum Property {
  NAME(Shape.WORD),
  /** A parameter's value, or a transition's rate or probability. */
  VALUE(Shape.FORMULA),
  /** A parameter's lowest and highest value. */
  RANGE(Shape.RANGE),
  TITLE(Shape.TEXT),
  TIME_UNIT(Shape.WORD),
  CURRENCY(Shape.TEXT),

  STEP(Shape.FORMULA),
  USAGE(Shape.USAGE),
  WEAR(Shape.LAW),
  STARTS_AT(Shape.FORMULA),
  FAILS_AT(Shape.FORMULA),
  LEVELS(Shape.FORMULA),
  LIFETIME(Shape.LAW),
  /** The name of the law of wear or lifetime. Another law starts with values of its own. */
  LAW(Shape.WORD),
  /** The detail is the name of one of that law's arguments. */
  LAW_ARGUMENT(Shape.FORMULA),
  RUNNING_COST(Shape.FORMULA),
  DOWNTIME_COST(Shape.FORMULA),
  MONITORING_COST(Shape.FORMULA),
  FAILURE_COST(Shape.FORMULA),
  FAILURE_RUNNING_COST(Shape.FORMULA),
  NOTICED(Shape.FORMULA),
  NOTICED_LATER(Shape.FORMULA),
  COUNTED_FROM_STEP_START(Shape.TICK),

  FAILED(Shape.TICK),
  /** Whether a transition has a {@code rate} or a {@code probability}. */
  KIND(Shape.WORD),
  SOURCE(Shape.WORD),
  TARGET(Shape.WORD),

  /** The whole formula or, with a state or {@code else} as detail, that case of it. */
  COST(Shape.FORMULA),
  /** Takes the same details as {@link #COST}. */
  DURATION(Shape.FORMULA),
  DELAY(Shape.FORMULA),
  IDLE(Shape.TICK),
  ONLINE(Shape.TICK),
  /** Whether the action lists the state that is the detail. */
  FROM(Shape.TICK),
  TO(Shape.OUTCOMES),
  /** The chance that a repair leads to the state that is the detail. */
  CHANCE(Shape.FORMULA),
  TO_LEVEL(Shape.FORMULA),
  AT_MOST(Shape.COUNT),
  SIGNALS(Shape.NAMES),
  /** The detail is a state. */
  READS(Shape.NUMBERS),
  /** A setting's name. The detail is its number from 1; the next number adds one. */
  SETTING(Shape.WORD),
  SETTING_RANGE(Shape.RANGE),

  SETUP_COST(Shape.FORMULA),
  /** How many units a part has. One is written as none. */
  COUNT(Shape.COUNT),
  /** That of a part, or what a study is about. */
  COMPONENT(Shape.WORD),
  OBJECTIVE(Shape.OBJECTIVE),
  INTEREST(Shape.INTEREST),
  HORIZON(Shape.FORMULA),
  END_COST(Shape.FORMULA),
  /** What follows {@code require}. The detail is its number from 1; the next number adds one. */
  REQUIREMENT(Shape.REQUIREMENT),
  /** Of a requirement, with the same detail. */
  INDICATOR(Shape.WORD),
  COMPARISON(Shape.COMPARISON),
  /** The detail is a parameter. */
  WITH(Shape.FORMULA),
  /** The detail is a parameter. */
  CHOOSE(Shape.NUMBERS),
  /** The detail is the name under which it is reported, as in {@code thresholds_2}. */
  STRATEGY(Shape.TICK),
  /** The detail is the strategy's, a dot, and the option's name. */
  OPTION(Shape.FORMULA),

  /** Whether a policy carries a solver's annotation. It can only be taken off. */
  SOLVED(Shape.TICK),
  /** What stands before a rule's colon. For all of a rule, the detail is its number from 1. */
  CONDITION(Shape.CONDITION),
  /** Whether a condition lists a state or a signal, whose name follows the number and a dot. */
  LISTED(Shape.TICK),
  /** The same for the parts of a rule. */
  LISTED_PART(Shape.TICK),
  WHEN_STOPPED(Shape.TICK),
  /** What follows {@code if} in a rule for parts. */
  TESTS(Shape.TESTS),
  STEPS_LEFT(Shape.STEPS),
  /** The measure, chance, age or period in a condition, or the value in a requirement. */
  BOUND(Shape.FORMULA),
  IN_LEVELS(Shape.LEVELS),
  FROM_AGE(Shape.FORMULA),
  /** What stands after a rule's colon. */
  DECISION(Shape.DECISION),
  /** How long a rule waits before its first action. */
  AFTER(Shape.FORMULA),
  /** What a rule gives to a repair's setting, whose name follows the number and a dot. */
  ARGUMENT(Shape.FORMULA);

  final Shape shape;

  Property(Shape shape) {
    this.shape = shape;
  }

  /** For a menu, as in "Running Cost". */
  String title() {
    return Stream.of(name().split("_", -1))
        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(" "));
  }
}
