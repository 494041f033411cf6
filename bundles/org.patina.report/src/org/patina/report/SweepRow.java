package org.patina.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.patina.study.Sweep;
import org.patina.study.SweepPoint;

/**
 * A point of a sweep as a program gets it.
 *
 * @param at the values that were given: all on a grid, and otherwise the one that is varied
 */
record SweepRow(Map<String, Double> at, SweepPoint point) {
  /** One at a time, the base is listed with each axis that passes through it. */
  static List<SweepRow> of(Sweep sweep) {
    if (sweep.plan().grid()) {
      return sweep.points().stream().map(point -> of(sweep, point, 0)).toList();
    }
    return IntStream.range(0, sweep.plan().axes().size())
        .boxed()
        .flatMap(axis -> sweep.along(axis).stream().map(point -> of(sweep, point, axis)))
        .toList();
  }

  static SweepRow of(Sweep sweep, SweepPoint point, int varied) {
    Map<String, Double> at = new LinkedHashMap<>();
    for (int axis = 0; axis < point.at().size(); axis++) {
      if (sweep.plan().grid() || axis == varied) {
        at.put(sweep.plan().axes().get(axis).name(), point.at().get(axis));
      }
    }
    return new SweepRow(at, point);
  }
}
