package org.patina.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.util.ResizableDoubleArray;

/** The sums over independent observations from which ratios and their intervals follow. */
final class Sample {
  private static final Account[] ACCOUNTS = Account.values();
  private static final Ratio[] RATIOS = Ratio.values();
  private static final int MOST_CYCLE_COSTS = 200_000;

  /** An event that was never seen may yet be due so many times, at one end of a 99% interval. */
  private static final double UNSEEN = -Math.log(0.005);

  private final double[] sums = new double[ACCOUNTS.length];
  private final double[] squares = new double[ACCOUNTS.length];
  private final double[] products = new double[RATIOS.length];
  private final boolean[] negative = new boolean[ACCOUNTS.length];
  private final ResizableDoubleArray cycleCosts = new ResizableDoubleArray();
  private long size;
  private long events;
  private boolean cutShort;

  void add(Ledger ledger) {
    size++;
    for (int at = 0; at < ACCOUNTS.length; at++) {
      double amount = ledger.get(ACCOUNTS[at]);
      sums[at] += amount;
      squares[at] += amount * amount;
      negative[at] |= amount < 0;
    }
    for (int at = 0; at < RATIOS.length; at++) {
      products[at] += ledger.get(RATIOS[at].amount) * ledger.get(RATIOS[at].per);
    }
  }

  void add(Sample other) {
    size += other.size;
    events += other.events;
    cutShort |= other.cutShort;
    for (int at = 0; at < ACCOUNTS.length; at++) {
      sums[at] += other.sums[at];
      squares[at] += other.squares[at];
      negative[at] |= other.negative[at];
    }
    Arrays.setAll(products, at -> products[at] + other.products[at]);
    for (int at = 0; at < other.cycleCosts.getNumElements(); at++) {
      addCycleCost(other.cycleCosts.getElement(at));
    }
  }

  void addCycleCost(double cost) {
    if (cycleCosts.getNumElements() < MOST_CYCLE_COSTS) {
      cycleCosts.addElement(cost);
    }
  }

  void addEvents(long count) {
    events += count;
  }

  /** Marks that an observation could not be brought to its end. */
  void cutShort() {
    cutShort = true;
  }

  boolean isCutShort() {
    return cutShort;
  }

  long size() {
    return size;
  }

  long events() {
    return events;
  }

  double total(Account account) {
    return sums[account.slot()];
  }

  /**
   * The ratio, with the interval of the regenerative method (Crane and Iglehart), widened by what a
   * few more of the dearest events would add. That keeps it honest while those are still rare.
   *
   * @param stake what one such event adds to the ratio's amount
   */
  Estimate estimate(Ratio ratio, double stake) {
    double base = total(ratio.per);
    double value = total(ratio.amount) / base;
    double residual =
        squares[ratio.amount.slot()]
            - 2 * value * products[List.of(RATIOS).indexOf(ratio)]
            + value * value * squares[ratio.per.slot()];
    double quantile =
        new TDistribution(null, Math.min(size - 1.0, 1e4)).inverseCumulativeProbability(0.995);
    double margin =
        (quantile * Math.sqrt(Math.max(0, residual) * size / (size - 1)) + UNSEEN * stake) / base;
    return new Estimate(
        value,
        negative[ratio.amount.slot()] ? value - margin : Math.max(0, value - margin),
        ratio.isShare() ? Math.min(1, value + margin) : value + margin);
  }

  Optional<Simulated.Percentiles> cycleCosts() {
    if (cycleCosts.getNumElements() == 0) {
      return Optional.empty();
    }
    // This type picks a cost that occurred, never one between two.
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_1);
    percentile.setData(cycleCosts.getElements());
    return Optional.of(
        new Simulated.Percentiles(
            percentile.evaluate(5), percentile.evaluate(50), percentile.evaluate(95)));
  }
}
