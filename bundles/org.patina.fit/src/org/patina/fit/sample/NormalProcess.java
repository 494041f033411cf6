package org.patina.fit.sample;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.law.Law;

/**
 * Normal wear as the engine follows it: a measure wears on from the age at which the mean reaches
 * it, whatever the asset's own age.
 */
final class NormalProcess implements WearEvidence.Kind {
  private static final Law.Normal NONE = new Law.Normal(0, 0);

  private final Gains gains;

  /** Whether the measures never recover and sometimes stay, as the engine's own wear does. */
  private final boolean floored;

  private final double grid;

  /** The measure at a visit, and the time until the next, by rising measure. */
  private final Ties outsets = new Ties();

  private final int[] outsetOf;
  private final double oldest;
  private final double shortest;

  NormalProcess(Gains gains) {
    this.gains = gains;
    floored = gains.anyZero() && !gains.anyNegative();
    grid = floored ? gains.grid() : 0;
    outsetOf = new int[gains.count()];
    double last = 0;
    double least = Double.POSITIVE_INFINITY;
    List<Integer> byMeasure =
        IntStream.range(0, gains.count())
            .boxed()
            .sorted(Comparator.comparingDouble(gains::before))
            .toList();
    for (int gain : byMeasure) {
      double time = gains.to(gain) - gains.from(gain);
      outsetOf[gain] = outsets.add(gains.before(gain), time, 1);
      last = Math.max(last, gains.to(gain));
      least = Math.min(least, time);
    }
    oldest = last;
    shortest = least;
  }

  /**
   * The mean and the standard deviation of the gain from each outset, which is 0 if it has none.
   */
  private double[][] moments(Wearing.Wear wear) {
    double[] means = new double[outsets.size()];
    double[] sds = new double[outsets.size()];
    boolean steady = means.length > 0 && isSteady(wear);
    Law.Normal origin = at(wear, 0);
    Law.Normal whole = at(wear, oldest);
    var ages = new MeanAges(age -> at(wear, age).mean(), oldest);
    for (int i = 0; i < means.length; i++) {
      double time = outsets.second(i);
      if (steady) {
        means[i] = whole.mean() * time / oldest;
        sds[i] = Math.sqrt(spread(origin, whole) * time / oldest);
        continue;
      }
      double age = ages.of(wear.scale().wearOf(outsets.first(i)));
      if (Double.isFinite(age)) {
        Law.Normal before = at(wear, age);
        Law.Normal after = at(wear, age + time);
        means[i] = after.mean() - before.mean();
        sds[i] = Math.sqrt(Math.max(0, spread(before, after)));
      }
    }
    return new double[][] {means, sds};
  }

  private static double spread(Law.Normal before, Law.Normal after) {
    return (after.sd() - before.sd()) * (after.sd() + before.sd());
  }

  private static Law.Normal at(Wearing.Wear wear, double age) {
    return wear.at(age) instanceof Law.Normal normal ? normal : NONE;
  }

  /** Whether mean and variance grow in proportion to age, so that the outset plays no part. */
  private boolean isSteady(Wearing.Wear wear) {
    Law.Normal origin = at(wear, 0);
    Law.Normal whole = at(wear, oldest);
    double furthest = 0;
    for (int i = 0; i < outsets.size(); i++) {
      furthest = Math.max(furthest, wear.scale().wearOf(outsets.first(i)));
    }
    double reach = Math.min(1e9, whole.mean() > 0 ? furthest / whole.mean() : 0) + 1;
    for (double share = shortest / oldest / 4; share < 1.3 * reach; share *= 1.3) {
      Law.Normal part = at(wear, share * oldest);
      if (!isClose(part.mean(), share * whole.mean())
          || !isClose(spread(origin, part), share * spread(origin, whole))) {
        return false;
      }
    }
    return spread(origin, whole) >= 0;
  }

  private static boolean isClose(double one, double other) {
    return Math.abs(one - other) <= 1e-12 * Math.abs(other);
  }

  @Override
  public double logLikelihood(Wearing.Wear wear) {
    double[][] moments = moments(wear);
    var sum = new Sum();
    for (int gain = 0; gain < gains.count(); gain++) {
      double mean = moments[0][outsetOf[gain]];
      double sd = moments[1][outsetOf[gain]];
      double amount = gains.amount(gain);
      if (!(sd > 0)) {
        return Double.NEGATIVE_INFINITY;
      }
      sum.add(
          floored && amount == 0
              ? Logs.above((mean - most(0)) / sd)
              : Logs.normal(amount, mean, sd));
    }
    return sum.logLikelihood();
  }

  @Override
  public IntFunction<Optional<Law>> laws(Wearing.Wear wear) {
    double[][] moments = moments(wear);
    return gain ->
        moments[1][outsetOf[gain]] > 0
            ? Optional.of(new Law.Normal(moments[0][outsetOf[gain]], moments[1][outsetOf[gain]]))
            : Optional.empty();
  }

  @Override
  public double least(double amount) {
    return floored && amount == 0 ? -Double.MAX_VALUE : amount - grid / 2;
  }

  @Override
  public double most(double amount) {
    return amount + grid / 2;
  }

  @Override
  public boolean mayFall() {
    return true;
  }

  @Override
  public List<String> caveats() {
    return floored
        ? List.of(
            "The measures never recover, and some equal the one before. Those count as a normal"
                + " gain that was too small to show, or below 0.")
        : List.of();
  }
}
