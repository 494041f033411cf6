package org.patina.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.patina.engine.policy.Guard;

/**
 * One line of a policy. Of the lines that match, the first wins.
 *
 * @param fromAge the age from which it holds
 * @param afterRepairs how often a repair must have been done for it to hold
 * @param stepsLeft how near the horizon must be for it to hold
 */
public record Instruction(
    When when,
    double fromAge,
    Optional<Repairs> afterRepairs,
    Optional<Guard.StepsLeft> stepsLeft,
    List<Task> tasks) {
  /** One that holds however much time is left. */
  public Instruction(When when, double fromAge, Optional<Repairs> afterRepairs, List<Task> tasks) {
    this(when, fromAge, afterRepairs, Optional.empty(), tasks);
  }

  /** Whether later lines for the same conditions may still come into play. */
  public boolean isConditional() {
    return fromAge > 0
        || afterRepairs.isPresent()
        || stepsLeft.isPresent()
        || (when instanceof OfParts of && !of.tests().isEmpty())
        || when instanceof Measured
        || when instanceof Expected
        || when instanceof OnSignal
        || tasks.get(0).mostTimes().isPresent();
  }

  public boolean isTimer() {
    return when instanceof AtAge || when instanceof Every;
  }

  /** The occasion for an instruction. */
  public sealed interface When {}

  /** When one of these states is found. */
  public record InStates(List<String> names) implements When {}

  /** When wear is found in one of these bands. */
  public record InLevels(List<Band> bands) implements When {}

  /** When wear is measured below or, if not {@code below}, above a value. */
  public record Measured(boolean below, double measure) implements When {}

  /** When the mean score of the hidden state, given all signals so far, lies beyond a bound. */
  public record Expected(Map<String, Double> scores, String comparison, double bound)
      implements When {

    /** The states whose joint chance this is, if every score is 0 or 1. */
    public Optional<List<String>> chanceOf() {
      List<String> ones =
          scores.keySet().stream().filter(it -> scores.getOrDefault(it, 0.0) == 1).toList();
      return !ones.isEmpty() && scores.values().stream().allMatch(it -> it == 0 || it == 1)
          ? Optional.of(ones)
          : Optional.empty();
    }
  }

  /** When an inspection has just given one of these signals. */
  public record OnSignal(List<String> signals) implements When {}

  /**
   * When a unit of one of these parts, all of one component, is found in one of these states.
   *
   * @param whenStopped whether only if the system stops anyway
   * @param tests on the other units, all of which must hold
   * @param units how many the parts have in all
   */
  public record OfParts(
      List<String> parts, List<String> states, boolean whenStopped, List<Census> tests, int units)
      implements When {}

  /**
   * So many units of these parts are in these states.
   *
   * @param units how many the parts have in all
   */
  public record Census(List<String> parts, List<String> states, int fewest, int most, int units) {}

  /** In any working condition. */
  public record Working() implements When {}

  /** In any failed condition. */
  public record OnFailure() implements When {}

  /** At an age, whatever the condition. */
  public record AtAge(double age) implements When {}

  /** At fixed times on the calendar. */
  public record Every(double period) implements When {}

  /** Neighbouring levels, numbered from 1, and the measures at their two ends, newer first. */
  public record Band(int first, int last, double from, double to) {}

  /** A repair that has been done at least so often in this life. */
  public record Repairs(String action, int times) {}

  /**
   * One thing to do.
   *
   * @param action its name; empty for waiting and monitoring
   * @param after how long to run first; 0 for at once
   * @param mostTimes how often in a life the repair may be done
   */
  public record Task(
      Kind kind,
      String action,
      double after,
      Map<String, Double> settings,
      OptionalInt mostTimes) {}

  /** The kinds of task. */
  public enum Kind {
    WAIT,
    MONITOR,
    INSPECT,
    REPAIR,
    REPLACE
  }
}
