package org.patina.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.deterioration.TimeScale;

/** The lengths of time that a search may try, and the ones that it tries first. */
public final class TimeRange {
  /**
   * A periodic chain makes the cost jagged, so every multiple is tried for two mean lives, within
   * these bounds.
   */
  private static final int FEWEST_MULTIPLES = 50;

  private static final int MOST_MULTIPLES = 200;

  /** A search near a guess reaches this many times as far, and as near. */
  private static final double REACH = 2.1;

  /** The binary digits of a rough time. Next to a minimum, the rest move a cost by 1 in 10^7. */
  private static final int ROUGH_DIGITS = 11;

  private final double multiple;
  private final double shortest;
  private final double longest;
  private final boolean mayBeShortest;
  private final boolean mayBeLongest;
  private final double typical;
  private final double[] grid;
  private final boolean rough;

  /**
   * Describes the range. An end that is the search's own is never an answer.
   *
   * @param multiple of which every time must be one, or 0
   * @param toZero whether ever shorter times are a fair policy rather than a standstill
   */
  public TimeRange(
      TimeScale scale, OptionalDouble least, OptionalDouble most, double multiple, boolean toZero) {
    this.multiple = multiple;
    mayBeShortest = least.isPresent() || multiple > 0 || toZero;
    mayBeLongest = most.isPresent();
    double low = least.orElse(Math.min(scale.shortest(), 1e-6 * most.orElse(Double.MAX_VALUE)));
    shortest = multiple > 0 ? multiple * Math.ceil(low / multiple * (1 - 1e-9)) : low;
    double high = most.orElse(Math.max(scale.longest() + multiple, 2 * shortest));
    longest = multiple > 0 ? multiple * Math.floor(high / multiple * (1 + 1e-9)) : high;
    if (shortest > longest) {
      throw new Refusal(
          "No interval is allowed: none from "
              + Numerals.brief(low)
              + " to "
              + Numerals.brief(high)
              + (multiple > 0 ? " is a multiple of " + Numerals.brief(multiple) : " exists")
              + ". Widen `shortest` and `longest`.");
    }
    rough = false;
    typical = nearest(scale.life());
    grid = layOut(scale);
  }

  private TimeRange(
      TimeRange whole, double[] grid, boolean mayBeShortest, boolean mayBeLongest, boolean rough) {
    this.grid = grid;
    this.mayBeShortest = mayBeShortest;
    this.mayBeLongest = mayBeLongest;
    this.rough = rough;
    multiple = whole.multiple;
    shortest = grid[0];
    longest = grid[grid.length - 1];
    typical = whole.typical;
  }

  /** The same times, with both ends allowed as answers. */
  public TimeRange closed() {
    return new TimeRange(this, grid, true, true, rough);
  }

  /** For costs that are themselves rough: fewer times, so that the same ones come round again. */
  public TimeRange rough() {
    return new TimeRange(this, grid, mayBeShortest, mayBeLongest, true);
  }

  /** The part around a guess. Where it is cut off, its end is open. */
  public TimeRange near(double guess) {
    int first = 0;
    while (first + 1 < grid.length && grid[first + 1] <= guess / REACH) {
      first++;
    }
    int last = grid.length - 1;
    while (last > first && grid[last - 1] >= guess * REACH) {
      last--;
    }
    return part(first, last);
  }

  /** From one place in the grid to another. */
  TimeRange part(int first, int last) {
    return new TimeRange(
        this,
        Arrays.copyOfRange(grid, first, last + 1),
        mayBeShortest && first == 0,
        mayBeLongest && last == grid.length - 1,
        rough);
  }

  /** The ends that are the search's own, and so stand for a standstill or for never. */
  public List<Double> openEnds() {
    List<Double> ends = new ArrayList<>();
    if (!mayBeShortest) {
      ends.add(shortest);
    }
    if (!mayBeLongest) {
      ends.add(longest);
    }
    return ends;
  }

  public double shortest() {
    return shortest;
  }

  public double longest() {
    return longest;
  }

  /** The allowed time that is nearest to the mean life. */
  public double typical() {
    return typical;
  }

  boolean mayBeShortest() {
    return mayBeShortest;
  }

  boolean mayBeLongest() {
    return mayBeLongest;
  }

  double multiple() {
    return multiple;
  }

  double[] grid() {
    return grid;
  }

  /** The share of a time to which a search pins it down. */
  double tolerance() {
    return rough ? Math.scalb(1.0, -ROUGH_DIGITS) : 1e-9;
  }

  double nearest(double time) {
    double unit =
        multiple == 0 && rough ? Math.scalb(1.0, Math.getExponent(time) - ROUGH_DIGITS) : multiple;
    double allowed = unit > 0 ? unit * Math.rint(time / unit) : time;
    return Math.max(shortest, Math.min(longest, allowed));
  }

  private double[] layOut(TimeScale scale) {
    DoubleStream.Builder times = DoubleStream.builder().add(shortest).add(longest);
    scale.landmarks().forEach(times::add);
    double every =
        multiple > 0
            ? Math.max(FEWEST_MULTIPLES, Math.min(MOST_MULTIPLES, 2 * scale.life() / multiple))
            : 0;
    for (int count = 1; count <= every; count++) {
      times.add(shortest + count * multiple);
    }
    // Times with few binary digits, which a state graph reaches in few doublings.
    double unit = multiple > 0 ? multiple : 1;
    double end = Math.min(longest, 2 * scale.longest());
    for (double octave = Math.scalb(1.0, Math.getExponent(shortest / unit));
        octave * unit < end;
        octave *= 2) {
      // Far below the mean life, the cost is a plain power of the time.
      int stride = octave * unit < scale.life() / 4096 ? 4 : 1;
      for (int eighth = 0; eighth < 8; eighth += stride) {
        times.add(octave * (1 + eighth / 8.0) * unit);
      }
    }
    return times.build().map(this::nearest).sorted().distinct().toArray();
  }
}
