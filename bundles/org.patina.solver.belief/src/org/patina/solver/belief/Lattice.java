package org.patina.solver.belief;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * The beliefs that can be met in each round. While they are few, they are the true ones. After that
 * each is spread over the corners of its cell in a grid, the finer the likelier it is. Being told
 * the corner is extra information, so no policy can beat the best one on the lattice.
 */
final class Lattice {
  /** A branch of a belief whose inspection is not followed up. */
  static final int CLOSED = -1;

  /** A belief takes about as much memory as so many links. */
  private static final int LINKS_PER_BELIEF = 10;

  /** Below this reach, foresight is bound enough. */
  private static final double NEGLIGIBLE = 1e-13;

  private final Rounds rounds;
  private final int fineness;
  private final Foresight foresight;
  private final Grid grid;
  private final List<Layer> layers = new ArrayList<>();

  /** By round, for each belief and inspection, its first branch in the next layer. */
  private final List<int[]> firstBranches = new ArrayList<>();

  private long bulk;
  private boolean exact = true;

  private Lattice(Rounds rounds, int fineness, double rate) {
    this.rounds = rounds;
    this.fineness = fineness;
    foresight = new Foresight(rounds, rate);
    grid = new Grid(rounds.states());
  }

  /**
   * Lays out the beliefs; empty if that takes too much memory.
   *
   * @param fineness the cells along an edge for a belief that is sure to be met, and the most true
   *     beliefs in a round
   * @param rate a little above the optimal price per time unit: an inspection that even foresight
   *     rejects at this rate is not followed up
   */
  static Optional<Lattice> of(Rounds rounds, int fineness, double rate, long mostBulk) {
    var lattice = new Lattice(rounds, fineness, rate);
    var layer = new Layer();
    layer.link(rounds.start(), 1, 1);
    for (int round = 0; layer.size() > 0; round++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      lattice.layers.add(layer);
      layer = lattice.expand(round, layer);
      lattice.bulk += layer.links() + (long) LINKS_PER_BELIEF * layer.size();
      if (lattice.bulk > mostBulk) {
        return Optional.empty();
      }
    }
    lattice.layers.add(layer);
    return Optional.of(lattice);
  }

  Rounds rounds() {
    return rounds;
  }

  /** The number of rounds that hold a belief. The layer after them is empty. */
  int depth() {
    return layers.size() - 1;
  }

  Layer layer(int round) {
    return layers.get(round);
  }

  /** The first of an inspection's branches, one for each signal, or {@link #CLOSED}. */
  int firstBranch(int round, int node, int inspection) {
    return firstBranches.get(round)[node * rounds.inspections() + inspection];
  }

  /** The memory that it takes, in links. */
  long bulk() {
    return bulk;
  }

  /** Whether it holds only true beliefs. */
  boolean isExact() {
    return exact;
  }

  private Layer expand(int round, Layer layer) {
    int inspections = rounds.inspections();
    int[] first = new int[layer.size() * inspections];
    long branches = 0;
    for (int node = 0; node < layer.size(); node++) {
      double ending = foresight.bestEnding(round, layer.belief(node));
      boolean matters = round + 1 < rounds.count() && layer.reach(node) > NEGLIGIBLE;
      for (int inspection = 0; inspection < inspections; inspection++) {
        if (matters
            && Vectors.dot(foresight.prices(round, inspection), layer.belief(node)) < ending) {
          branches += rounds.readings(inspection).length;
        } else {
          first[node * inspections + inspection] = CLOSED;
        }
      }
    }
    exact &= branches <= fineness;
    var next = new Layer();
    for (int at = 0; at < first.length; at++) {
      if (first[at] != CLOSED) {
        first[at] = next.branches();
        int inspection = at % inspections;
        double[] survivors =
            rounds.prospect(round, inspection).forward(layer.belief(at / inspections));
        for (double[] reading : rounds.readings(inspection)) {
          branch(survivors, reading, layer.reach(at / inspections) / inspections, next);
        }
      }
    }
    firstBranches.add(first);
    return next;
  }

  private void branch(double[] survivors, double[] reading, double reach, Layer next) {
    double chance = Vectors.dot(survivors, reading);
    if (chance > Double.MIN_NORMAL) {
      double[] belief = new double[survivors.length];
      for (int state = 0; state < belief.length; state++) {
        belief[state] = survivors[state] * reading[state] / chance;
      }
      if (exact) {
        next.link(belief, chance, reach);
      } else {
        // The loss grows with the reach and the square of a cell.
        double cells = fineness * Math.cbrt(reach * chance);
        grid.spread(
            belief,
            Math.max(2, cells),
            (corner, share) -> next.link(corner, chance * share, reach));
      }
    }
    next.closeBranch();
  }
}
