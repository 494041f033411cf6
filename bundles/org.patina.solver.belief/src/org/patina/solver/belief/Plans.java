package org.patina.solver.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;

/**
 * For each round, ways to run the rest of a life, each the best at some belief that is met: value
 * iteration on points. Every plan can be carried out, so its price is an upper bound.
 */
final class Plans {
  /**
   * A decision and all that follows it, by its price beyond the rate and its time in each state.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Plan(int decision, double[] prices, double[] times) {}

  /** The beliefs of a round that get a plan each: enough to compare intervals, and for rules. */
  private static final int FEW = 16;

  private static final int MANY = 200;

  /** A long life gets fewer plans a round, so that the work stays that of so many rounds. */
  private static final double FULL_ROUNDS = 100;

  private static final double SETTLED = 1e-4;
  private static final int MOST_TRIES = 30;

  private final Rounds rounds;
  private final double rate;
  private final Foresight foresight;

  /** By round: first those that end the life, then those that go on. */
  private final Plan[][] plans;

  private Plans(Rounds rounds, double rate, List<Cloud> clouds) {
    this.rounds = rounds;
    this.rate = rate;
    foresight = new Foresight(rounds, rate);
    plans = new Plan[clouds.size()][];
    for (int round = plans.length - 1; round >= 0; round--) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      List<Plan> found = endings(round);
      Set<List<Double>> known = new HashSet<>();
      for (double[] belief : clouds.get(round).beliefs()) {
        Plan best = inspecting(round, 0, belief);
        for (int inspection = 1; inspection < rounds.inspections(); inspection++) {
          Plan other = inspecting(round, inspection, belief);
          best = price(other, belief) < price(best, belief) ? other : best;
        }
        if (known.add(Arrays.stream(best.prices).boxed().toList())) {
          found.add(best);
        }
      }
      plans[round] = found.toArray(Plan[]::new);
    }
  }

  /** A few plans a round, at a rate that has settled by Dinkelbach's method. */
  static Plans rough(Rounds rounds) {
    double informed = Foresight.lowestRate(rounds);
    var foresight = new Foresight(rounds, informed);
    var best = new Plans(rounds, informed, Cloud.all(rounds, FEW, foresight::choose));
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      double before = best.ownRate();
      var next = new Plans(rounds, before, Cloud.all(rounds, FEW, best::choose));
      best = tries == 0 || next.ownRate() < before ? next : best;
      if (next.ownRate() >= before - SETTLED * Math.abs(before)) {
        break;
      }
    }
    return best;
  }

  /** As many plans as rules need. */
  static Plans fine(Rounds rounds) {
    Plans best = rough(rounds);
    int width = (int) (MANY * Math.sqrt(Math.min(1, FULL_ROUNDS / best.plans.length)));
    for (int each : new int[] {width / 3, width}) {
      best = new Plans(rounds, best.ownRate(), Cloud.all(rounds, each, best::choose));
    }
    return best;
  }

  Rounds rounds() {
    return rounds;
  }

  /** The rate beyond which prices are counted. */
  double rate() {
    return rate;
  }

  Foresight foresight() {
    return foresight;
  }

  /** The number of rounds with plans of their own. After them, every life ends. */
  int depth() {
    return plans.length;
  }

  /** The price per time unit of the best plan for a new component. */
  double ownRate() {
    return rate + best(0, rounds.start()).prices[0] / life();
  }

  /** The mean length of its life. */
  double life() {
    return best(0, rounds.start()).times[0];
  }

  int choose(int round, double[] belief) {
    return best(round, belief).decision;
  }

  /** The best plan for some weights of the states. */
  Plan best(int round, double[] weights) {
    Plan[] open = round < plans.length ? plans[round] : endings(round).toArray(Plan[]::new);
    Plan best = open[0];
    double least = Double.POSITIVE_INFINITY;
    for (Plan plan : open) {
      double price = price(plan, weights);
      if (price < least) {
        least = price;
        best = plan;
      }
    }
    return best;
  }

  /** The plan that begins with an inspection, and follows each signal with the best plan. */
  Plan inspecting(int round, int inspection, double[] belief) {
    Prospect prospect = rounds.prospect(round, inspection);
    double[] survivors = prospect.forward(belief);
    double[] prices = new double[belief.length];
    double[] times = new double[belief.length];
    for (double[] reading : rounds.readings(inspection)) {
      Plan next = best(round + 1, Vectors.times(survivors, reading));
      for (int state = 0; state < belief.length; state++) {
        prices[state] += reading[state] * next.prices[state];
        times[state] += reading[state] * next.times[state];
      }
    }
    var plan = new Plan(inspection, prospect.backward(prices), prospect.backward(times));
    Vectors.addTo(plan.prices, prospect.excess(rate), 1);
    Vectors.addTo(plan.times, prospect.times(), 1);
    return plan;
  }

  static double price(Plan plan, double[] weights) {
    return Vectors.dot(plan.prices, weights);
  }

  private List<Plan> endings(int round) {
    int laidOut = Math.min(round, rounds.count() - 1);
    List<Plan> endings = new ArrayList<>();
    for (int decision = rounds.inspections(); decision < rounds.decisions().size(); decision++) {
      if (rounds.allows(round, decision)) {
        endings.add(
            new Plan(
                decision, foresight.prices(laidOut, decision), foresight.times(laidOut, decision)));
      }
    }
    return endings;
  }
}
