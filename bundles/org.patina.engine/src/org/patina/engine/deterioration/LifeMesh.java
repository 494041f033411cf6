package org.patina.engine.deterioration;

/**
 * Equal cells of age, with an edge at the end of every step or else a whole number of steps each.
 *
 * @param group how many cells a rate is averaged over; {@code count} is a multiple of it
 * @param bySteps whether a group is whole steps, because failures gather at their ends
 * @param isExact whether nothing happens between two edges
 */
record LifeMesh(double start, double cell, int count, int group, boolean bySteps, boolean isExact) {
  /** Enough for a smooth line. */
  static final int POINTS = 200;

  /** About {@code most} cells at most, which cover a range of ages. */
  static LifeMesh over(LifeLaw law, double from, double to, int most) {
    double step = law.step();
    double cell = (to - from) / most;
    boolean bySteps = law.timing() != LifeLaw.Timing.ANY_TIME && to >= step;
    double start = from;
    int perStep = 1;
    if (bySteps || (step > 0 && to - from > step)) {
      start = Math.floor(from / step) * step;
      cell = (Math.ceil(to / step - 1e-9) * step - start) / most;
      if (cell >= step || law.timing() == LifeLaw.Timing.STEP_ENDS) {
        cell = Math.ceil(cell / step - 1e-9) * step;
      } else {
        perStep = Math.max(1, 2 * (int) (step / cell / 2));
        cell = step / perStep;
      }
    }
    double cells = (to - start) / cell - 1e-9;
    int unit = bySteps ? perStep : 1;
    int group = unit * (int) Math.ceil(cells / POINTS / unit);
    return new LifeMesh(
        start,
        cell,
        group * (int) Math.ceil(cells / group),
        group,
        bySteps,
        law.timing() == LifeLaw.Timing.STEP_ENDS && cell == step);
  }

  double age(int edge) {
    return start + edge * cell;
  }

  int groups() {
    return count / group;
  }

  /** The age that a group's rate stands for: by steps, the middle one of the ends of its steps. */
  double ageOfGroup(int place, double step) {
    return age(place * group) + (group * cell + (bySteps ? step : 0)) / 2;
  }
}
