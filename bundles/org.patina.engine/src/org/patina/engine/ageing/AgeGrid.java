package org.patina.engine.ageing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.patina.engine.deterioration.TimeScale;

/**
 * Ages that stand in for a random one. An age between two of them is shared out so that its mean is
 * kept, which leaves an error in the square of a cell's width. Where a rule or a cost jumps, the
 * grid has one age just before the jump and one just after.
 */
public final class AgeGrid {
  /** How far to one side of its knot an age of the grid lies, as a share of it. */
  private static final double ASIDE = 4e-9;

  private static final int CELLS_PER_LIFE = 8;

  /** The two ages that share another, and the share of the older. */
  public record Split(double younger, double older, double share) {}

  private final double period;
  private final double[] knots;
  private final boolean[] jumps;

  /**
   * Lays out the grid.
   *
   * @param period after which it repeats, so that a fixed interval leads from knot to knot; beyond
   *     every age that matters if there is no such interval
   * @param fineness each step up halves the cells
   */
  public AgeGrid(TimeScale scale, Collection<Double> breaks, double period, int fineness) {
    this.period = period;
    var sharp = new TreeSet<Double>();
    breaks.forEach(age -> addApart(sharp, offset(age), 1e-12));
    var coarse = new TreeSet<>(sharp);
    coarse.addAll(List.of(0.0, period));
    smoothKnots(scale, period).forEach(age -> addApart(coarse, age, 1e-6));
    int parts = 1 << fineness;
    knots = new double[(coarse.size() - 1) * parts + 1];
    jumps = new boolean[knots.length];
    List<Double> edges = List.copyOf(coarse);
    for (int at = 0; at < knots.length - 1; at++) {
      double from = edges.get(at / parts);
      knots[at] = from + (edges.get(at / parts + 1) - from) * (at % parts) / parts;
      jumps[at] = at % parts == 0 && sharp.contains(from);
    }
    knots[knots.length - 1] = period;
    jumps[knots.length - 1] = jumps[0];
  }

  /** The first knot beyond an age. */
  public double after(double age) {
    double start = start(age);
    return start + knots[cell(age, start) + 1];
  }

  /** The knot that an age lies beside, or else the age itself. */
  double knotAt(double age) {
    double start = start(age);
    int cell = cell(age, start);
    double low = start + knots[cell];
    double high = start + knots[cell + 1];
    return age - low <= 2 * aside(low) ? low : high - age <= 2 * aside(high) ? high : age;
  }

  public Split split(double age) {
    double start = start(age);
    int cell = cell(age, start);
    double low = start + knots[cell];
    double high = start + knots[cell + 1];
    double knot = knotAt(age);
    return new Split(
        low + aside(low),
        jumps[cell + 1] ? high - aside(high) : high + aside(high),
        (knot - low) / (high - low));
  }

  /** The age at a share of the way through a stretch, kept off its ends. */
  public static double within(double from, double to, double share) {
    double margin = Math.min((to - from) / 2, 1e-11 * to);
    return Math.max(from + margin, Math.min(to - margin, from + share * (to - from)));
  }

  private double aside(double knot) {
    return ASIDE * Math.max(knot, knots[1]);
  }

  private double start(double age) {
    return period * Math.floor(age * (1 + 1e-13) / period);
  }

  private double offset(double age) {
    double offset = age - period * Math.floor(age * (1 + 1e-9) / period);
    return offset <= 1e-9 * age ? 0 : offset;
  }

  private int cell(double age, double start) {
    int found = Arrays.binarySearch(knots, age * (1 + 1e-13) - start);
    return Math.max(0, Math.min(knots.length - 2, found < 0 ? -found - 2 : found));
  }

  /** Narrow near age 0, where a hazard may be infinite, and ever wider in old age. */
  static List<Double> smoothKnots(TimeScale scale, double end) {
    double width = scale.life() / CELLS_PER_LIFE;
    List<Double> ages = new ArrayList<>();
    if (end > scale.longest()) {
      IntStream.rangeClosed(1, 6).forEach(halvings -> ages.add(Math.scalb(width, -halvings)));
      scale.landmarks().stream()
          .filter(age -> age > 4 * width && age < 12 * width)
          .forEach(ages::add);
    }
    for (double age = width; age < end; age += Math.max(width, age / (2 * CELLS_PER_LIFE))) {
      ages.add(age);
    }
    return ages.stream().filter(age -> age < end).sorted().toList();
  }

  private static void addApart(NavigableSet<Double> ages, double age, double share) {
    if (ages.subSet(age * (1 - share), true, age * (1 + share), true).isEmpty()) {
      ages.add(age);
    }
  }
}
