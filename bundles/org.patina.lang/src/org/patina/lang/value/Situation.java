package org.patina.lang.value;

/**
 * What a formula may ask about the component. A quantity that is not known is NaN.
 *
 * @param state the index among the component's states, or -1
 */
public record Situation(
    int state, boolean failed, double age, double level, double recovery, double limit) {

  /** A working component of which nothing else is known. */
  public static final Situation UNKNOWN =
      new Situation(-1, false, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  public Situation inState(int index, boolean hasFailed) {
    return new Situation(index, hasFailed, age, level, recovery, limit);
  }

  public Situation atAge(double newAge) {
    return new Situation(state, failed, newAge, level, recovery, limit);
  }
}
