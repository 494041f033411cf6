package org.patina.solver.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The best decisions on a lattice, by backward induction over age and belief: the dynamic program
 * of Ghasemi, Yacout and Ouali, section F, with each inspection charged as it takes place.
 */
final class Induction {
  /** Beliefs that only another policy would meet count this much, in case the rules lead there. */
  private static final double DETOUR = 1e-3;

  private final Lattice lattice;
  private final Rounds rounds;
  private final Foresight foresight;

  /** By round and belief. */
  private final double[][] prices;

  private final int[][] choices;
  private final Excess fromNew;

  Induction(Lattice lattice, double rate) {
    this.lattice = lattice;
    rounds = lattice.rounds();
    foresight = new Foresight(rounds, rate);
    prices = new double[lattice.depth() + 1][0];
    choices = new int[lattice.depth()][];
    double[] laterTimes = new double[0];
    for (int round = lattice.depth() - 1; round >= 0; round--) {
      Layer layer = lattice.layer(round);
      prices[round] = new double[layer.size()];
      choices[round] = new int[layer.size()];
      double[] times = new double[layer.size()];
      double[][] own = ownPrices(round, rate);
      for (int node = 0; node < layer.size(); node++) {
        double[] values = values(round, node, own);
        int best = Vectors.lowest(values);
        prices[round][node] = values[best];
        choices[round][node] = best;
        times[node] =
            isOpen(round, node, best)
                ? Vectors.dot(rounds.prospect(round, best).times(), layer.belief(node))
                    + later(round, node, best, laterTimes)
                : Vectors.dot(foresight.times(round, best), layer.belief(node));
      }
      laterTimes = times;
    }
    fromNew = new Excess(prices[0][0], laterTimes[0]);
  }

  Excess fromNew() {
    return fromNew;
  }

  /** For each round, its beliefs, with the weight that the best policy gives them. */
  List<List<Sample>> samples(double rate) {
    double[][] visits = visits();
    List<List<Sample>> samples = new ArrayList<>();
    double[][] laterSlopes = new double[0][];
    for (int round = lattice.depth() - 1; round >= 0; round--) {
      Layer layer = lattice.layer(round);
      double[][] own = ownPrices(round, rate);
      double[][] slopes = new double[layer.size()][];
      List<Sample> taken = new ArrayList<>();
      for (int node = 0; node < layer.size(); node++) {
        slopes[node] = slope(round, node, choices[round][node], own, laterSlopes);
        double weight = visits[round][node] + DETOUR * layer.reach(node);
        taken.add(sample(round, node, weight, own, laterSlopes));
      }
      samples.add(taken);
      laterSlopes = slopes;
    }
    Collections.reverse(samples);
    return samples;
  }

  private Sample sample(int round, int node, double weight, double[][] own, double[][] slopes) {
    return Sample.of(
        lattice.layer(round).belief(node),
        weight,
        values(round, node, own),
        decision -> slope(round, node, decision, own, slopes));
  }

  /**
   * The value of a decision from each true state: an alpha vector. The caller must not change it.
   */
  private double[] slope(int round, int node, int decision, double[][] own, double[][] later) {
    if (!isOpen(round, node, decision)) {
      return foresight.prices(round, decision);
    }
    Layer next = lattice.layer(round + 1);
    double[] atEnd = new double[rounds.states()];
    int branch = lattice.firstBranch(round, node, decision);
    for (double[] reading : rounds.readings(decision)) {
      int first = next.firstLink(branch);
      int end = next.firstLink(++branch);
      double chance = 0;
      for (int link = first; link < end; link++) {
        chance += next.chance(link);
      }
      for (int link = first; link < end && chance > 0; link++) {
        double share = next.chance(link) / chance;
        for (int state = 0; state < atEnd.length; state++) {
          atEnd[state] += share * reading[state] * later[next.target(link)][state];
        }
      }
    }
    double[] slope = rounds.prospect(round, decision).backward(atEnd);
    Vectors.addTo(slope, own[decision], 1);
    return slope;
  }

  /** The weight of each belief under the best decisions. */
  private double[][] visits() {
    double[][] visits = new double[lattice.depth() + 1][];
    visits[0] = new double[] {1};
    for (int round = 0; round < lattice.depth(); round++) {
      Layer next = lattice.layer(round + 1);
      visits[round + 1] = new double[next.size()];
      for (int node = 0; node < visits[round].length; node++) {
        int choice = choices[round][node];
        if (isOpen(round, node, choice)) {
          int branch = lattice.firstBranch(round, node, choice);
          int end = next.firstLink(branch + rounds.readings(choice).length);
          for (int link = next.firstLink(branch); link < end; link++) {
            visits[round + 1][next.target(link)] += visits[round][node] * next.chance(link);
          }
        }
      }
    }
    return visits;
  }

  private double[][] ownPrices(int round, double rate) {
    double[][] own = new double[rounds.inspections()][];
    Arrays.setAll(own, inspection -> rounds.prospect(round, inspection).excess(rate));
    return own;
  }

  private double[] values(int round, int node, double[][] own) {
    double[] belief = lattice.layer(round).belief(node);
    double[] values = new double[rounds.decisions().size()];
    for (int decision = 0; decision < values.length; decision++) {
      if (isOpen(round, node, decision)) {
        values[decision] =
            Vectors.dot(own[decision], belief) + later(round, node, decision, prices[round + 1]);
      } else {
        values[decision] =
            rounds.allows(round, decision)
                ? Vectors.dot(foresight.prices(round, decision), belief)
                : Double.POSITIVE_INFINITY;
      }
    }
    return values;
  }

  private boolean isOpen(int round, int node, int decision) {
    return decision < rounds.inspections()
        && lattice.firstBranch(round, node, decision) != Lattice.CLOSED;
  }

  /** The mean of a figure over the beliefs that an inspection leaves. */
  private double later(int round, int node, int inspection, double[] figures) {
    Layer next = lattice.layer(round + 1);
    int branch = lattice.firstBranch(round, node, inspection);
    int end = next.firstLink(branch + rounds.readings(inspection).length);
    double sum = 0;
    for (int link = next.firstLink(branch); link < end; link++) {
      sum += next.chance(link) * figures[next.target(link)];
    }
    return sum;
  }
}
