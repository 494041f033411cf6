package org.patina.fit.sample;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.numbers.gamma.LogGamma;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.law.Law;

/**
 * Independent gamma gains. A gain of 0 has no density, so where there is one the measures count as
 * rounded.
 */
final class GammaProcess implements WearEvidence.Kind {
  /** From so many grid steps on, the density is smooth across the rounding. */
  private static final double SMOOTH = 50;

  private final Gains gains;
  private final boolean falls;

  /** 0 if the measures count as exact. */
  private final double grid;

  /** With no grid, a gain of 0 is one below this. */
  private final double least;

  private final Ties ages = new Ties();

  /** Pairs of numbers of ages. */
  private final Ties spans = new Ties();

  /** A span's number and an amount, for the gains that are not exact. */
  private final Ties rounded = new Ties();

  private final int[] spanOf;
  private final double[] logSums;
  private final double total;

  GammaProcess(Gains gains) {
    this.gains = gains;
    falls = gains.anyNegative();
    boolean stands = gains.anyZero();
    grid = stands ? gains.grid() : 0;
    least = !stands ? 0 : gains.least() > 0 ? gains.least() : 1e-9;
    spanOf = new int[gains.count()];
    logSums = new double[gains.count()];
    double sum = 0;
    for (int gain = 0; gain < gains.count(); gain++) {
      double amount = gains.amount(gain);
      boolean exact = grid == 0 && amount > 0;
      int from = ages.add(gains.from(gain), 0, 1);
      spanOf[gain] = spans.add(from, ages.add(gains.to(gain), 0, 1), exact ? 1 : 0);
      if (exact) {
        logSums[spanOf[gain]] += Math.log(amount);
        sum += amount;
      } else {
        rounded.add(spanOf[gain], grid == 0 ? 0 : Math.rint(amount / grid * 1e4) / 1e4, 1);
      }
    }
    total = sum;
  }

  /** What the shape gains over each span; 0 or less where the wear cannot grow. */
  private double[] shapes(Wearing.Wear wear) {
    double[] sinceNew = new double[ages.size()];
    for (int age = 0; age < sinceNew.length; age++) {
      sinceNew[age] = wear.at(ages.first(age)) instanceof Law.Gamma law ? law.shape() : Double.NaN;
    }
    double[] shapes = new double[spans.size()];
    for (int span = 0; span < shapes.length; span++) {
      shapes[span] = sinceNew[(int) spans.second(span)] - sinceNew[(int) spans.first(span)];
    }
    return shapes;
  }

  @Override
  public double logLikelihood(Wearing.Wear wear) {
    if (falls || !(wear.at(0) instanceof Law.Gamma first)) {
      return Double.NEGATIVE_INFINITY;
    }
    double scale = first.scale();
    double logScale = Math.log(scale);
    double[] shapes = shapes(wear);
    var sum = new Sum();
    sum.add(-total / scale);
    for (int span = 0; span < shapes.length; span++) {
      double shape = shapes[span];
      if (!(shape >= 0)) {
        return Double.NEGATIVE_INFINITY;
      } else if (spans.count(span) > 0) {
        sum.add(
            (shape - 1) * logSums[span]
                - spans.count(span) * (shape * logScale + LogGamma.value(shape)));
      }
    }
    for (int i = 0; i < rounded.size(); i++) {
      double shape = shapes[(int) rounded.first(i)];
      sum.add(
          rounded.count(i)
              * (grid == 0
                  ? Math.log(new Law.Gamma(shape, scale).cdf(least))
                  : roundedTo(rounded.second(i), shape, scale / grid) - Math.log(grid)));
    }
    return sum.logLikelihood();
  }

  /**
   * The log of the chance that two rounded measures lie so many grid steps apart, if the first is
   * anywhere within its step. That is the density weighted by a triangle, and so the second
   * difference of the integral of either tail.
   */
  private static double roundedTo(double steps, double shape, double scale) {
    if (shape == 0) {
      return steps == 0 ? 0 : Double.NEGATIVE_INFINITY;
    }
    if (steps < SMOOTH) {
      boolean upper = steps - 1 > shape * scale;
      double chance =
          tail(steps + 1, shape, scale, upper)
              - 2 * tail(steps, shape, scale, upper)
              + tail(steps - 1, shape, scale, upper);
      if (chance > 1e-250) {
        return Math.log(chance);
      }
      // So far out, any steep slope will do to lead the search back.
      return Math.min(Math.log(1e-250), Logs.gamma(Math.max(0.5, steps), shape, scale));
    }
    // Gauss's three-point rule for the triangle.
    double aside = Math.sqrt(0.4);
    double middle = Logs.gamma(steps, shape, scale);
    double left = (shape - 1) * Math.log1p(-aside / steps) + aside / scale;
    double right = (shape - 1) * Math.log1p(aside / steps) - aside / scale;
    double most = Math.max(0, Math.max(left, right));
    double sum = 14 * Math.exp(-most) + 5 * (Math.exp(left - most) + Math.exp(right - most));
    return middle + most + Math.log(sum / 24);
  }

  /** The expected amount by which a gain exceeds a point, or falls short of it. */
  private static double tail(double point, double shape, double scale, boolean upper) {
    Law law = new Law.Gamma(shape, scale);
    Law weighted = new Law.Gamma(shape + 1, scale);
    return upper
        ? shape * scale * weighted.survival(point) - point * law.survival(point)
        : point * law.cdf(point) - shape * scale * weighted.cdf(point);
  }

  @Override
  public IntFunction<Optional<Law>> laws(Wearing.Wear wear) {
    double[] shapes = shapes(wear);
    return gain ->
        shapes[spanOf[gain]] > 0 && wear.at(0) instanceof Law.Gamma first
            ? Optional.of(new Law.Gamma(shapes[spanOf[gain]], first.scale()))
            : Optional.empty();
  }

  @Override
  public double least(double amount) {
    return amount - grid / 2;
  }

  @Override
  public double most(double amount) {
    return grid == 0 && amount == 0 ? least : amount + grid / 2;
  }

  @Override
  public boolean mayFall() {
    return false;
  }

  @Override
  public List<String> caveats() {
    if (!gains.anyZero()) {
      return List.of();
    }
    return List.of(
        "Some measures equal the one before, which gamma wear only does through rounding. "
            + (grid > 0
                ? "All count as rounded to " + Numerals.brief(grid) + "."
                : "Those count as a gain below " + Numerals.brief(least) + "."));
  }
}
