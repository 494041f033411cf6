package org.patina.solver.belief;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;

/**
 * What a policy loses against a rival who knows every signal in advance, on a sample of histories.
 *
 * <p>Both are charged, at each signal, what the plans expected of the rest of the life less what
 * they make of the signal that came. That charge has a mean of 0 for any policy that cannot see
 * ahead, and takes from the rival nearly all the gain from doing so. So the mean loss is at least
 * the policy's loss against the optimum, and not much more, whatever the quality of the plans.
 *
 * @param histories how many were drawn
 * @param loss per time unit: the mean, and {@link #STANDARD_ERRORS} standard errors
 */
record Hindsight(int histories, double loss) {
  static final int STANDARD_ERRORS = 4;

  private static final int MOST_HISTORIES = 3_000;
  private static final int FEWEST_HISTORIES = 400;
  private static final long MOST_SIGNALS = 700_000;

  /** The rest of a history is left out once it weighs this little. */
  private static final double FAINT = 1e-7;

  /**
   * Empty if there is a choice of inspections, which changes the signals, or lives are too long.
   */
  static Optional<Hindsight> of(Plans plans, Cloud.Chooser policy) {
    if (plans.rounds().inspections() > 1) {
      return Optional.empty();
    }
    var walker = new Walker(plans, policy);
    double sum = 0;
    double squares = 0;
    int count = 0;
    for (; count < MOST_HISTORIES && walker.signals < MOST_SIGNALS; count++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      double loss = walker.loss();
      sum += loss;
      squares += loss * loss;
    }
    double mean = sum / count;
    double error = Math.sqrt(Math.max(0, squares / count - mean * mean) / count);
    return count < FEWEST_HISTORIES
        ? Optional.empty()
        : Optional.of(new Hindsight(count, (mean + STANDARD_ERRORS * error) / plans.life()));
  }

  /** Draws histories of signals. Failures are not drawn: they lower the weight of what follows. */
  private static final class Walker {
    private final Plans plans;
    private final Rounds rounds;
    private final Cloud.Chooser policy;
    private final SplittableRandom random = new SplittableRandom(2);
    private long signals;
    private double[] weights = new double[0];
    private double paid;

    Walker(Plans plans, Cloud.Chooser policy) {
      this.plans = plans;
      this.policy = policy;
      rounds = plans.rounds();
    }

    double loss() {
      Foresight foresight = plans.foresight();
      weights = rounds.start();
      paid = 0;
      double own = Double.NaN;
      double rival = Double.POSITIVE_INFINITY;
      for (int round = 0; ; round++) {
        double total = Vectors.total(weights);
        double ending = foresight.bestEnding(round, weights);
        double atBest = Vectors.dot(foresight.prices(round, 0), weights);
        if (total < FAINT || round == rounds.count() - 1) {
          own = Double.isNaN(own) ? paid + Plans.price(plans.best(round, weights), weights) : own;
          return own - Math.min(rival, paid + Math.min(ending, atBest));
        }
        rival = Math.min(rival, paid + ending);
        int decision = Double.isNaN(own) ? policy.choose(round, Vectors.over(weights, total)) : 0;
        if (decision > 0) {
          own = paid + Vectors.dot(foresight.prices(round, decision), weights);
        }
        // Where even foresight ends the life, so does the optimum.
        if (!Double.isNaN(own) && ending <= atBest) {
          return own - rival;
        }
        inspect(round);
      }
    }

    private void inspect(int round) {
      Prospect prospect = rounds.prospect(round, 0);
      paid += Vectors.dot(prospect.excess(plans.rate()), weights);
      double[] survivors = prospect.forward(weights);
      double surviving = Vectors.total(survivors);
      double left = random.nextDouble() * surviving;
      double drawn = 0;
      weights = survivors;
      for (double[] reading : rounds.readings(0)) {
        double[] read = Vectors.times(survivors, reading);
        double chance = Vectors.total(read);
        double rest = Plans.price(plans.best(round + 1, read), read);
        paid += rest;
        if (left >= 0 && chance > 0) {
          weights = Vectors.over(read, chance / surviving);
          drawn = rest * surviving / chance;
        }
        left -= chance;
        signals++;
      }
      paid -= drawn;
    }
  }
}
