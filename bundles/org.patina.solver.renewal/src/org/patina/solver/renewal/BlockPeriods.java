package org.patina.solver.renewal;

import java.util.List;
import java.util.stream.DoubleStream;
import org.patina.engine.deterioration.TimeScale;
import org.patina.engine.search.TimeRange;

/** The periods that a calendar may have, and those that are tried first. */
record BlockPeriods(PlannedReplacement planned, TimeRange range, boolean uniform) {
  /** A periodic chain makes the cost jagged, so the first multiples of a step are all tried. */
  private static final int FEWEST_MULTIPLES = 50;

  private static final int MOST_MULTIPLES = 200;
  private static final int IN_AN_OCTAVE = 8;
  private static final double APART = 1.004;

  BlockPeriods(PlannedReplacement planned, TimeRange range) {
    this(planned, range, planned.isUniform());
  }

  double step() {
    return planned.question().component().deterioration().steps().length();
  }

  double nearest(double time) {
    double allowed = step() > 0 ? step() * Math.rint(time / step()) : time;
    return Math.max(range.shortest(), Math.min(range.longest(), allowed));
  }

  /**
   * The first period whose rate can be lower by a factor, if a longer period costs no less in all,
   * with interest up to its end. That is trusted less far where the planned cost varies, and not at
   * all where it may leap from step to step.
   */
  double reach(double period, double factor) {
    double trusted = Math.min(factor, uniform ? 64 : step() == 0 ? 4 : 1);
    double force = planned.question().objective().discount().force();
    return force == 0
        ? period * trusted
        : period + Math.log1p((1 - trusted) * Math.expm1(-force * period)) / force;
  }

  double[] toScan() {
    TimeScale scale = planned.question().timeScale();
    DoubleStream.Builder times = DoubleStream.builder().add(range.shortest()).add(range.longest());
    double step = step();
    double multiples =
        step > 0
            ? Math.max(FEWEST_MULTIPLES, Math.min(MOST_MULTIPLES, 2 * scale.life() / step))
            : 0;
    for (int count = 1; count <= multiples; count++) {
      times.add(range.shortest() + count * step);
    }
    // Periods with few binary digits share their grids.
    double unit = step > 0 ? step : 1;
    for (double octave = Math.scalb(unit, Math.getExponent(range.shortest() / unit));
        octave < range.longest();
        octave *= 2) {
      int parts = partsIn(octave, scale.life());
      for (int part = 0; part < parts; part++) {
        times.add(octave + octave * part / parts);
      }
    }
    // The quantiles of a narrow life mark what the octaves would step over.
    List<Double> marks = scale.landmarks().stream().sorted().toList();
    for (int at = 1; at < marks.size(); at++) {
      if (marks.get(at) < marks.get(at - 1) * (1 + 1.0 / IN_AN_OCTAVE)) {
        times.add(marks.get(at - 1)).add(marks.get(at));
      }
    }
    double[] all = times.build().map(this::nearest).sorted().distinct().toArray();
    return step > 0 ? all : apart(all);
  }

  /** Between periods that nearly coincide, the slope of the cost would be lost in its error. */
  private double[] apart(double[] times) {
    DoubleStream.Builder kept = DoubleStream.builder();
    double next = 0;
    for (double time : times) {
      if (time >= next && time * APART < range.longest()) {
        kept.add(time);
        next = time * APART;
      }
    }
    return kept.add(range.longest()).build().toArray();
  }

  /** After a long replacement, a valley is as narrow as the life however long the period. */
  private int partsIn(double octave, double life) {
    int parts = IN_AN_OCTAVE;
    while (octave / parts > life / 4 && octave < planned.takes() + life && planned.takes() > life) {
      parts *= 2;
    }
    return parts;
  }
}
