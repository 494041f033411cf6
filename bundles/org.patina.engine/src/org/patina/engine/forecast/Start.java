package org.patina.engine.forecast;

import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.policy.Policy;

/**
 * Where a forecast begins: a condition has been found, and its rule fires. No repair has been
 * counted yet, and the calendar of an {@code every} timer starts at the finding.
 *
 * @param condition as {@link Wearing} numbers them
 * @param wear since new; ignored unless the component's wear is measured and not graded
 * @param age now
 * @param ago how long the component has run since, unseen and with no failure showing. What fell
 *     due in that time is done now.
 */
public record Start(int condition, double wear, double age, double ago) {
  public static final Start NEW = new Start(0, 0, 0, 0);

  public Start {
    if (!(wear >= 0 && age >= 0 && ago >= 0 && Double.isFinite(wear + age + ago))) {
      throw new Refusal("The wear, the age and the time since the finding must be 0 or more.");
    }
    if (ago > age * (1 + 1e-9)) {
      throw new Refusal(
          "The condition cannot have been found before the component was new. Give a higher age.");
    }
  }

  public double ageWhenFound() {
    return Math.max(0, age - ago);
  }

  /** The time from now to the first date of an {@code every} timer; 0 if it has passed. */
  public double untilDate(double period) {
    return Math.max(0, period - ago);
  }

  /**
   * How many of the policy's age timers count as done: those whose age had passed when the
   * condition was found. One that replaces cannot have been done, so it is overdue.
   */
  public int timersDone(Policy policy) {
    return (int)
        policy.timers().stream()
            .takeWhile(
                timer ->
                    timer.age() < ageWhenFound() * (1 - 1e-9)
                        && timer.remedy().filter(Remedy::replaces).isEmpty())
            .count();
  }
}
