package org.patina.engine.propagation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.chain.Spread;
import org.patina.engine.forecast.Start;
import org.patina.engine.law.Law;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/**
 * Points on the scale of wear, as sites. Wear between two points is shared between them so that its
 * mean is kept, but never across a threshold of the policy or the failure level.
 */
final class WearPoints {
  /** A law of wear, by its upper tail. */
  interface Tail {
    /** The chance of at least this wear. */
    double above(double wear);

    /** The integral of {@link #above} between two amounts of wear. */
    double area(double from, double to);
  }

  /** The stretch between two thresholds, whose first point is its lower end. */
  private record Zone(double end, List<Double> points, List<Integer> sites) {}

  private static final int PANELS = 8;

  private final Wearout wearout;
  private final Scale scale;
  private final double span;
  private final double[] thresholds;
  private final List<Zone> zones = new ArrayList<>();
  private final Map<Double, Integer> exact = new HashMap<>();

  /**
   * Lays the points out.
   *
   * @param grain about the least gain of wear that matters
   * @param pastFailure whether failed components are told apart by their wear
   */
  WearPoints(
      Wearout wearout, Scale scale, Policy policy, int level, double grain, boolean pastFailure) {
    this.wearout = wearout;
    this.scale = scale;
    span = scale.span();
    thresholds =
        DoubleStream.concat(
                policy.rules().get(0).stream()
                    .flatMap(rule -> rule.guards().stream())
                    .flatMapToDouble(
                        it ->
                            it instanceof Guard.WearIn band
                                ? DoubleStream.of(band.from(), band.to())
                                : DoubleStream.empty())
                    .filter(edge -> edge > 0 && edge < span),
                DoubleStream.of(span))
            .sorted()
            .distinct()
            .toArray();
    double width = span / Math.max(10, Math.min(30, span / grain));
    double low = 0;
    for (double high : thresholds) {
      zones.add(working(low, high, width, level));
      low = high;
    }
    zones.add(
        failed(
            pastFailure
                ? Math.scalb(Math.min(grain, span / 4) / 2, -level)
                : Double.POSITIVE_INFINITY,
            level));
  }

  /** The site of exactly this wear. */
  int at(double wear) {
    Integer known = exact.get(wear);
    if (known == null) {
      known = wearout.add(wear >= span ? 1 : 0, wear, 0);
      exact.put(wear, known);
    }
    return known;
  }

  int siteOf(Start start) {
    return at(
        start.condition() == 0
            ? Math.min(start.wear(), Math.nextDown(span))
            : Math.max(start.wear(), span));
  }

  /** The first threshold, or else the failure level, above some wear. */
  double thresholdAbove(double wear) {
    return Arrays.stream(thresholds).filter(edge -> edge > wear).findFirst().orElse(span);
  }

  /** The chances of a law, from some wear up to a threshold or without end. */
  Spread spread(Tail tail, double from, double to) {
    var chances = new Spread.Builder(16);
    double whole = tail.above(from);
    double above = whole;
    for (Zone zone : zones) {
      List<Double> points = zone.points();
      for (int at = 0; at < points.size() && points.get(at) < to && above > 1e-16 * whole; at++) {
        boolean last = at == points.size() - 1;
        double next = last ? zone.end() : points.get(at + 1);
        if (next > from) {
          double beyond = Double.isInfinite(next) ? 0 : Math.min(above, tail.above(next));
          double start = Math.max(from, points.get(at));
          double mean =
              last
                  ? beyond
                  : ((start - points.get(at)) * above + tail.area(start, next))
                      / (next - points.get(at));
          double up = Math.max(0, Math.min(above, mean) - beyond);
          put(chances, zone.sites().get(at), Math.max(0, above - beyond - up));
          put(chances, zone.sites().get(last ? at : at + 1), up);
          above = beyond;
          wearout.budget.spend(12);
        }
      }
    }
    return chances.build();
  }

  /** Where a repair lands. A measure outside the scale counts as the nearest that works. */
  Spread landing(Law measure) {
    if (measure instanceof Law.Uniform sure && sure.low() == sure.high()) {
      return Spread.of(at(Math.max(0, Math.min(Math.nextDown(span), scale.wearOf(sure.low())))), 1);
    }
    Tail tail =
        new Tail() {
          @Override
          public double above(double wear) {
            double edge = scale.measureOf(wear);
            return wear >= span
                ? 0
                : scale.rises() ? measure.survival(Math.nextDown(edge)) : measure.cdf(edge);
          }

          @Override
          public double area(double from, double to) {
            double width = (to - from) / PANELS;
            return width
                * IntStream.range(0, PANELS)
                    .mapToDouble(it -> above(from + (it + 0.5) * width))
                    .sum();
          }
        };
    return wearout.sum(Spread.of(at(0), 1 - tail.above(0)), spread(tail, 0, span));
  }

  private static void put(Spread.Builder chances, int site, double chance) {
    if (!chances.merge(site, chance)) {
      chances.add(site, chance);
    }
  }

  /** The points are the middles of cells, and no cell straddles two of the conditions shown. */
  private Zone working(double low, double high, double width, int level) {
    List<Double> points = new ArrayList<>(List.of(low));
    List<Integer> sites = new ArrayList<>(List.of(at(low)));
    double band = span / (wearout.conditions.count() - 1);
    for (double from = low; from < high; ) {
      double edge = (Math.floor(from / band + 1e-6) + 1) * band;
      double to = edge > high - 1e-6 * band ? high : edge;
      int cells = (int) Math.ceil((to - from) / width) << level;
      for (int cell = 0; cell < cells; cell++) {
        double middle = from + (to - from) * (cell + 0.5) / cells;
        if (middle > low && middle < high) {
          points.add(middle);
          sites.add(wearout.add(0, middle, (to - from) / cells));
        }
      }
      from = to;
    }
    return new Zone(high, points, sites);
  }

  /** The points lie ever further apart, up to a hundred times the failure level. */
  private Zone failed(double firstGap, int level) {
    List<Double> points = new ArrayList<>(List.of(span));
    List<Integer> sites = new ArrayList<>(List.of(at(span)));
    double gap = firstGap;
    for (double wear = span + gap; wear < 100 * span; wear += gap) {
      points.add(wear);
      sites.add(wearout.add(1, wear, gap));
      gap *= wear > 4 * span ? 2 : 1 + Math.scalb(0.5, -level);
    }
    return new Zone(Double.POSITIVE_INFINITY, points, sites);
  }
}
