package org.patina.engine.deterioration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import org.patina.engine.Refusal;
import org.patina.engine.law.Law;

/**
 * Ages that cut a lifetime law into smooth pieces: its quantiles, so that no narrow peak is stepped
 * over, and doublings of the median, so that no long tail is.
 */
final class LifeStages {
  private static final double[] TAILS = {1e-16, 1e-12, 1e-9, 1e-6, 1e-4, 1e-3, 0.01, 0.05, 0.2};
  private static final double LONGEST = 1e200;

  private final Law law;
  private final double median;
  private final List<Double> quantiles = new ArrayList<>();
  private final double[] cuts;

  LifeStages(Law law) {
    this.law = law;
    double alive = law.survival(0);
    median = firstAge(age -> law.survival(age) <= alive / 2);
    for (double tail : TAILS) {
      quantiles.add(firstAge(age -> law.cdf(age) - law.cdf(0) >= tail));
      quantiles.add(firstAge(age -> law.survival(age) <= tail));
    }
    quantiles.add(median);
    quantiles.removeIf(age -> age < shortest());
    double end = firstAge(age -> law.survival(age) <= TAILS[0]);
    // A heavy tail still adds to the mean life where hardly any survive.
    while (end * law.survival(end) > 1e-15 * median && end < LONGEST) {
      end *= 2;
    }
    if (!(end < LONGEST && median > 1 / LONGEST)) {
      throw new Refusal(
          "The lifetime law spreads over too wide a range of ages to have a usable mean."
              + " Check its arguments.");
    }
    var ages = new TreeSet<>(quantiles);
    for (double age = median / 1024; age < end; age *= 2) {
      ages.add(age);
    }
    ages.add(end);
    cuts = ages.stream().mapToDouble(age -> age).toArray();
  }

  /** The age by which all count as failed. */
  double end() {
    return cuts[cuts.length - 1];
  }

  /** The next cut, or infinity past the end. */
  double after(double age) {
    int place = Arrays.binarySearch(cuts, age);
    int next = place < 0 ? -place - 1 : place + 1;
    return next < cuts.length ? cuts[next] : Double.POSITIVE_INFINITY;
  }

  TimeScale timeScale() {
    double life = 0;
    for (double age = 0; age < end(); age = after(age)) {
      life += Quadrature.integrate(law::survival, age, after(age));
    }
    return new TimeScale(shortest(), life / law.survival(0), end(), List.copyOf(quantiles));
  }

  private double shortest() {
    return 1e-9 * median;
  }

  /** Bisects on the bits of a double, which are in the order of its value. */
  private static double firstAge(DoublePredicate reached) {
    long low = 0;
    long high = Double.doubleToLongBits(LONGEST);
    while (high - low > 1) {
      long middle = (low + high) >>> 1;
      if (reached.test(Double.longBitsToDouble(middle))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Double.longBitsToDouble(high);
  }
}
