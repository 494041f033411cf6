package org.patina.lang.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.patina.engine.Numerals;
import org.patina.engine.law.Law;

/** The scale of a wear measure, as the user sees it, cut into grades from new to failed. */
final class Grades {
  /** Stands in for a level that is read exactly. */
  private static final int FINE = 200;

  private final double[] edges;
  private final boolean exact;

  private Grades(double[] edges, boolean exact) {
    this.edges = edges;
    this.exact = exact;
  }

  static Grades of(double start, double end, Optional<Integer> levels) {
    int count = levels.orElse(FINE);
    double[] edges = new double[count + 1];
    Arrays.setAll(edges, i -> i == count ? end : start + (end - start) * i / count);
    return new Grades(edges, levels.isEmpty());
  }

  /** For a level that is read exactly: cut at a policy's thresholds too, so none splits a grade. */
  Grades cutAt(List<Double> thresholds) {
    double sign = rises() ? 1 : -1;
    Ends ends = ends();
    return new Grades(
        DoubleStream.concat(
                Arrays.stream(edges),
                thresholds.stream().mapToDouble(x -> x).filter(ends::contains))
            .map(x -> sign * Numerals.rounded(x, 12) + 0.0)
            .sorted()
            .distinct()
            .map(x -> sign * x)
            .toArray(),
        exact);
  }

  /** Whether an inspection tells the level itself, and not only its grade. */
  boolean exact() {
    return exact;
  }

  int count() {
    return edges.length - 1;
  }

  boolean rises() {
    return edges[count()] > edges[0];
  }

  /** The level at which a grade begins; that of grade {@link #count} is the failure level. */
  double edge(int grade) {
    return edges[grade];
  }

  /** The midpoint of a grade, or the failure level. */
  double level(int grade) {
    return grade == count() ? edges[grade] : (edges[grade] + edges[grade + 1]) / 2;
  }

  /** The wear between new and this level. */
  double loss(double level) {
    return Math.abs(level - edges[0]);
  }

  Ends ends() {
    return new Ends(Math.min(edges[0], edges[count()]), Math.max(edges[0], edges[count()]));
  }

  /** The grades whose midpoint is strictly below, or strictly above, a threshold. */
  Range beyond(double threshold, boolean below) {
    // A midpoint that equals the threshold but for rounding is neither.
    double slack = exact ? 0 : 1e-12 * loss(edges[count()]);
    IntPredicate matches =
        grade -> below ? level(grade) < threshold - slack : level(grade) > threshold + slack;
    return below == rises()
        ? new Range(0, first(matches.negate()))
        : new Range(first(matches), count());
  }

  /** The grades in which a level drawn from this law may lie. */
  Range support(Law law) {
    IntToDoubleFunction upTo =
        grade ->
            rises() ? law.cdf(Math.nextDown(edges[grade + 1])) : law.survival(edges[grade + 1]);
    int from = first(grade -> upTo.applyAsDouble(grade) > 1e-12);
    int last = first(grade -> upTo.applyAsDouble(grade) >= 1 - 1e-12);
    return new Range(Math.min(from, count() - 1), Math.min(last + 1, count()));
  }

  /** The first grade from which on a test holds, or {@link #count}. */
  private int first(IntPredicate test) {
    int low = 0;
    int high = count();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
