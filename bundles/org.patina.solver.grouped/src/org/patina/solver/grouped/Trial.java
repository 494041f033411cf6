package org.patina.solver.grouped;

import java.util.stream.IntStream;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.system.Account;
import org.patina.engine.system.Ledger;

/**
 * A draft with what it achieves.
 *
 * @param shortfall of the requirements; 0 if it meets them
 */
record Trial(Draft draft, Account account, Evaluation evaluation, double shortfall, boolean met) {
  /** Figures that differ by less than this share are the same. */
  static final double SAME = 1e-9;

  /** The mean price of a step. */
  double price(double[] prices) {
    return Ledger.worth(account.weighted(), prices);
  }

  /** What counts as nothing beside its price, even if costs and gains cancel out. */
  double slack(double[] prices) {
    return SAME
        * IntStream.range(0, prices.length)
            .mapToDouble(at -> Math.abs(prices[at] * account.weighted()[at]))
            .sum();
  }

  boolean isCheaperThan(Trial other, double[] prices) {
    return price(prices) < other.price(prices) - other.slack(prices);
  }

  /** Meeting the requirements comes first, then coming close, and then the cost. */
  boolean beats(Trial other) {
    if (met != other.met) {
      return met;
    }
    return Math.abs(shortfall - other.shortfall) > SAME
        ? shortfall < other.shortfall
        : isCheaperThan(other, Ledger.costs());
  }
}
