package org.patina.exchange;

import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.law.Law;

/** How gamma wear moves between its levels, if it lies evenly within the one where it starts. */
final class GammaLevels {
  private GammaLevels() {}

  /** Whether the shape grows in step with the age, over every scale of time near this one. */
  static boolean isSteady(Wearing.Wear wear, double time) {
    double pace = law(wear, time).shape() / time;
    for (double age = time / 1024;
        age * pace * law(wear, time).scale() < 8 * wear.scale().span();
        age *= 1.5) {
      if (pace <= 0 || Math.abs(law(wear, age).shape() / age - pace) > 1e-9 * pace) {
        return false;
      }
    }
    return true;
  }

  /** The levels, and then failure. */
  static double[][] probabilities(Wearing.Wear wear, double age, double time) {
    int levels = wear.scale().levels();
    double width = wear.scale().span() / levels;
    Law.Gamma after = law(wear, age + time);
    double shape = after.shape() - law(wear, age).shape();
    if (shape < 0) {
      throw new Refusal(
          "The `shape` of the wear falls after age "
              + Numerals.brief(age)
              + ". Give a lower --age.");
    }
    var added = new Law.Gamma(shape, after.scale());
    // The chance of rising by so many levels or more.
    double[] rising = new double[levels + 1];
    rising[0] = 1;
    for (int by = 1; by <= levels; by++) {
      double chance = (excess(added, (by - 1) * width) - excess(added, by * width)) / width;
      rising[by] = Math.max(0, Math.min(rising[by - 1], chance));
    }
    double[][] chances = new double[levels + 1][levels + 1];
    for (int from = 0; from <= levels; from++) {
      for (int to = from; to < levels; to++) {
        chances[from][to] = rising[to - from] - rising[to - from + 1];
      }
      chances[from][levels] = rising[levels - from];
    }
    return chances;
  }

  /** The mean of max(0, X - x). */
  private static double excess(Law.Gamma law, double x) {
    double beyond = new Law.Gamma(law.shape() + 1, law.scale()).survival(x);
    return law.shape() * law.scale() * beyond - x * law.survival(x);
  }

  private static Law.Gamma law(Wearing.Wear wear, double age) {
    if (wear.at(age) instanceof Law.Gamma gamma) {
      return gamma;
    }
    throw wear.sinceNew().fault("The wear must be `gamma(...)` at every age.");
  }
}
