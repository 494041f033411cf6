package org.patina.solver.belief;

/**
 * The value of each decision if every later inspection revealed the state. No signal can do better,
 * so under a belief it is a lower bound; for a decision that ends the life it is exact.
 */
final class Foresight {
  private final Rounds rounds;

  /** By round, decision and state. */
  private final double[][][] prices;

  private final double[][][] times;
  private final Excess fromNew;

  Foresight(Rounds rounds, double rate) {
    this.rounds = rounds;
    int decisions = rounds.decisions().size();
    prices = new double[rounds.count()][decisions][];
    times = new double[rounds.count()][decisions][];
    double[] laterPrices = new double[rounds.states()];
    double[] laterTimes = new double[rounds.states()];
    for (int round = rounds.count() - 1; round >= 0; round--) {
      for (int decision = 0; decision < decisions; decision++) {
        Prospect prospect = rounds.prospect(round, decision);
        boolean goesOn = decision < rounds.inspections();
        boolean asBefore = !goesOn && !rounds.ages() && round < rounds.count() - 1;
        prices[round][decision] = asBefore ? prices[round + 1][decision] : prospect.excess(rate);
        times[round][decision] = goesOn ? prospect.times().clone() : prospect.times();
        if (goesOn) {
          Vectors.addTo(prices[round][decision], prospect.backward(laterPrices), 1);
          Vectors.addTo(times[round][decision], prospect.backward(laterTimes), 1);
        }
      }
      for (int state = 0; state < laterPrices.length; state++) {
        int best = 0;
        for (int decision = 1; decision < decisions; decision++) {
          if (rounds.allows(round, decision)
              && prices[round][decision][state] < prices[round][best][state]) {
            best = decision;
          }
        }
        laterPrices[state] = prices[round][best][state];
        laterTimes[state] = times[round][best][state];
      }
    }
    fromNew = new Excess(laterPrices[0], laterTimes[0]);
  }

  /** The lowest price per time unit with perfect information. */
  static double lowestRate(Rounds rounds) {
    return Excess.lowestRate(0, rate -> new Foresight(rounds, rate).fromNew);
  }

  /** The decision that looks best for a belief. */
  int choose(int round, double[] belief) {
    return best(round, belief, 0);
  }

  /** The value of the best way to end the life; infinite if none is allowed. */
  double bestEnding(int round, double[] weights) {
    int best = best(round, weights, rounds.inspections());
    return rounds.allows(round, best)
        ? Vectors.dot(prices[round][best], weights)
        : Double.POSITIVE_INFINITY;
  }

  private int best(int round, double[] weights, int first) {
    int best = first;
    double least = Double.POSITIVE_INFINITY;
    for (int decision = first; decision < prices[round].length; decision++) {
      double price = Vectors.dot(prices[round][decision], weights);
      if (price < least && rounds.allows(round, decision)) {
        least = price;
        best = decision;
      }
    }
    return best;
  }

  double[] prices(int round, int decision) {
    return prices[round][decision];
  }

  double[] times(int round, int decision) {
    return times[round][decision];
  }
}
