package org.patina.solver.belief;

import java.util.ArrayList;
import java.util.List;

/**
 * What rules are fitted to.
 *
 * @param price of a whole life
 * @param samples the beliefs that are met in each round of it
 * @param exact whether those are all of them, and their regrets the true ones
 */
record Lives(double price, List<List<Sample>> samples, boolean exact) {
  private static final int FEWEST_A_ROUND = 50;

  /** From a lattice that holds only true beliefs. */
  static Lives of(Optimum optimum) {
    var induction = new Induction(optimum.lattice(), optimum.rate());
    return new Lives(
        optimum.rate() * induction.fromNew().time(), induction.samples(optimum.rate()), true);
  }

  /** About {@code count} of the beliefs that the plans meet. */
  static Lives of(Plans plans, int count) {
    int width = Math.max(FEWEST_A_ROUND, count / plans.depth());
    List<Cloud> clouds = Cloud.all(plans.rounds(), width, plans::choose);
    List<List<Sample>> samples = new ArrayList<>();
    for (int round = 0; round < Math.min(clouds.size(), plans.depth()); round++) {
      List<double[]> beliefs = clouds.get(round).beliefs();
      List<Sample> taken = new ArrayList<>();
      for (int at = 0; at < beliefs.size(); at++) {
        taken.add(sample(plans, round, beliefs.get(at), clouds.get(round).weight(at)));
      }
      samples.add(taken);
    }
    return new Lives(plans.ownRate() * plans.life(), samples, false);
  }

  private static Sample sample(Plans plans, int round, double[] belief, double weight) {
    Rounds rounds = plans.rounds();
    double[][] slopes = new double[rounds.decisions().size()][];
    double[] values = new double[slopes.length];
    for (int decision = 0; decision < slopes.length; decision++) {
      slopes[decision] =
          decision < rounds.inspections()
              ? plans.inspecting(round, decision, belief).prices()
              : plans.foresight().prices(round, decision);
      values[decision] =
          rounds.allows(round, decision)
              ? Vectors.dot(slopes[decision], belief)
              : Double.POSITIVE_INFINITY;
    }
    return Sample.of(belief, weight, values, decision -> slopes[decision]);
  }
}
