package org.patina.solver.belief;

import java.util.Optional;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;

/**
 * The best policy on a lattice.
 *
 * @param rate its price per time unit, which no true policy of its menu and interval can beat
 */
record Optimum(Lattice lattice, double rate) {
  /** The memory that a lattice may take, in links. */
  private static final long MOST_BULK = 10_000_000;

  private static final double SETTLED = 3e-5;
  private static final int COARSEST = 64;
  private static final int FINEST = 1 << 20;

  /** Each lattice is laid out for a rate this much above the bound from the one before. */
  private static final double HEADROOM = 0.01;

  /** Refines the lattice until the rate settles or the budget is spent. */
  static Optimum of(Rounds rounds) {
    double rate = Foresight.lowestRate(rounds);
    Optimum best = null;
    double growth = 2;
    for (int fineness = COARSEST; fineness <= FINEST; fineness *= 2) {
      double guide = rate + HEADROOM * Math.abs(rate);
      Optional<Lattice> laid = Lattice.of(rounds, fineness, guide, MOST_BULK);
      if (laid.isEmpty()) {
        break;
      }
      Lattice lattice = laid.get();
      double before = rate;
      rate = Excess.lowestRate(rate, it -> new Induction(lattice, it).fromNew());
      boolean settled = best != null && Math.abs(rate - before) <= SETTLED * Math.abs(rate);
      if (best != null) {
        growth = lattice.bulk() / (best.lattice.bulk() + 1.0);
      }
      best = new Optimum(lattice, rate);
      if ((rate <= guide && (lattice.isExact() || settled))
          || lattice.bulk() * growth > MOST_BULK) {
        break;
      }
    }
    if (best == null) {
      throw new Refusal(
          "At intervals of "
              + Numerals.brief(rounds.interval())
              + " there are too many beliefs to plan for. Give a longer `every`, or use fewer"
              + " states or signals.");
    }
    return best;
  }
}
