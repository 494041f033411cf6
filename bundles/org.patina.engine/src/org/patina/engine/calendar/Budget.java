package org.patina.engine.calendar;

import org.patina.engine.Refusal;

/** The budget of one unfolding, counted in multiplications. */
final class Budget {
  /** What moving one weight through a hash table counts as. */
  static final int LOOKUP = 60;

  private static final long MOST = 800_000_000;

  private final long most;
  private long spent;

  /** A refinement beyond the two grids that every answer needs gets a smaller budget. */
  Budget(int fineness) {
    most = fineness > 1 ? MOST / 3 : MOST;
  }

  void spend(long amount) {
    spent += amount;
    if (spent > most) {
      throw tooLong();
    }
  }

  /** Gives up at once on what cannot fit: halving the cells about quadruples the work. */
  void foresee(Budget coarser) {
    if (3 * coarser.spent > most) {
      throw tooLong();
    }
  }

  static Refusal tooLong() {
    return new Refusal(
        "The period of the `every` timer holds too many steps or lives to follow. Use a shorter"
            + " period or a longer `step`.");
  }
}
