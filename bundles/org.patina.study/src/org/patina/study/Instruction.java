package org.patina.study;

import java.util.List;

/**
 * One line of a policy.
 *
 * @param fromAge the age from which it holds, ahead of later lines for the same conditions
 */
public record Instruction(When when, double fromAge, List<Task> tasks) {
  /** The occasion for an instruction. */
  public sealed interface When {}

  /** When one of these states is found. */
  public record InStates(List<String> names) implements When {}

  /** When wear is found in one of these bands. */
  public record InLevels(List<Band> bands) implements When {}

  /** In any working condition. */
  public record Working() implements When {}

  /** In any failed condition. */
  public record OnFailure() implements When {}

  /** At an age, whatever the condition. */
  public record AtAge(double age) implements When {}

  /** Neighbouring levels, numbered from 1, and the measures at their two ends, newer first. */
  public record Band(int first, int last, double from, double to) {}

  /**
   * One thing to do.
   *
   * @param action its name; empty for waiting and monitoring
   * @param after how long to run first; 0 for at once
   */
  public record Task(Kind kind, String action, double after) {}

  /** The kinds of task. */
  public enum Kind {
    WAIT,
    MONITOR,
    INSPECT,
    REPAIR,
    REPLACE
  }
}
