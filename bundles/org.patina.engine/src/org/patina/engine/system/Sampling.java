package org.patina.engine.system;

import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Activity;

/** Prices a policy by independent histories, whose number and lengths depend only on the plant. */
final class Sampling {
  private static final int FEWEST_RUNS = 20;
  private static final int MOST_RUNS = 20_000;

  /** In spans of the slowest part: the start that is not counted, and the least that is. */
  private static final double SETTLING = 8;

  private static final double SHORTEST = 16;
  private static final double MOST_CHANGES = 2e9;

  private final Plant plant;
  private final double changesPerStep;

  Sampling(Plant plant) {
    this.plant = plant;
    changesPerStep =
        plant.groups().stream()
            .mapToDouble(it -> it.count() * (it.unit().working() + 1) / it.unit().span())
            .sum();
  }

  /** About how many changes of state the shortest history has. */
  double leastChanges() {
    return (SETTLING + SHORTEST) * plant.span() * changesPerStep;
  }

  /** The same for all the histories of a price that is not rough. */
  double leastChangesOfPrice() {
    return FEWEST_RUNS * leastChanges();
  }

  boolean isPossible() {
    return leastChangesOfPrice() <= MOST_CHANGES && plant.span() <= 1e12;
  }

  /**
   * Samples about so many changes of state.
   *
   * @param rough whether two histories will do, as they may for a search
   */
  Account account(GroupRules rules, long seed, double changes, boolean rough) {
    if (!isPossible()) {
      throw new Refusal(
          "`"
              + plant.assembly().name()
              + "` has to be simulated, but its slowest part lasts for too many changes of the others."
              + " Leave that part out, or use fewer units.");
    }
    int fewest = rough ? 2 : FEWEST_RUNS;
    // Interest puts the weight on the start, so that many short histories tell more.
    int runs =
        plant.loss() > 0
            ? (int) Math.max(fewest, Math.min(MOST_RUNS, changes / leastChanges()))
            : fewest;
    double settling = SETTLING * plant.span();
    double counted = Math.max(SHORTEST * plant.span(), changes / runs / changesPerStep - settling);
    var random = new SplittableRandom(seed);
    var run = new SystemRun(plant, rules);
    double[] longRun = new double[Ledger.SIZE];
    double[] weighted = new double[Ledger.SIZE];
    var costs = new SummaryStatistics();
    for (int at = 0; at < runs; at++) {
      if (!rough && at % (runs / FEWEST_RUNS) == 0) {
        Activity.tell("simulating, " + 100 * at / runs + "%");
      }
      // Uneven ends keep a cycle of fixed length from being cut at the same place each time.
      long settled = (long) (settling * (1 + random.nextDouble() / 4));
      Account one =
          run.run(random, settled, settled + (long) (counted * (1 + random.nextDouble() / 8)));
      Ledger.add(longRun, one.longRun(), 1.0 / runs);
      Ledger.add(weighted, one.weighted(), 1.0 / runs);
      costs.addValue(Ledger.worth(one.weighted(), Ledger.costs()));
    }
    double reach =
        rough ? 0 : new TDistribution(null, runs - 1).inverseCumulativeProbability(0.995);
    return new Account(
        longRun, weighted, reach * costs.getStandardDeviation() / Math.sqrt(runs), List.of());
  }
}
