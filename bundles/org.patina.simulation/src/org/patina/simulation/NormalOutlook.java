package org.patina.simulation;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.law.Law;

/**
 * How normal wear goes on from one known level, step by step (Wijnmalen and Hontelez). These laws
 * are not those of one path, so the step of failure and the wear at a step are drawn separately.
 */
final class NormalOutlook {
  /** Where some never fail, all count as failed past this score, which leaves 1 in 10,000. */
  private static final double CUT_OFF = 3.719016485455709;

  /** The score that leaves 1 in 10^14. */
  private static final double NONE_LEFT = 7.65;

  private static final int MOST_EVALUATIONS = 500;
  private static final int TABULATED_STEPS = 4096;
  private static final int DOUBLINGS = 30;
  private static final int TRIES = 20;
  private static final double ROOT_TWO = Math.sqrt(2);

  private final Wearing.Wear law;
  private final double step;
  private final double wear;
  private final double span;

  /** The age at which the mean wear is the present one. */
  private final double origin;

  private final double variance;

  /** The highest {@link #score} up to each step. */
  private final Series failedBy = new Series(Double.NEGATIVE_INFINITY);

  private @Nullable Boolean someNeverFail;

  NormalOutlook(Wearing.Wear law, double step, double wear) {
    this.law = law;
    this.step = step;
    this.wear = wear;
    span = law.scale().span();
    origin = at(0).mean() >= wear ? 0 : ageAtMean();
    variance = Math.pow(at(origin).sd(), 2);
  }

  double wear() {
    return wear;
  }

  /** The first step by which the score has passed this one; or any beyond {@code latest}. */
  double failureStep(double rank, double latest) {
    while (failedBy.last() <= rank && failedBy.size() <= Math.min(latest, TABULATED_STEPS)) {
      failedBy.add(Math.max(failedBy.last(), score(failedBy.size())));
    }
    int found = failedBy.firstAbove(rank);
    if (found <= TABULATED_STEPS || latest <= TABULATED_STEPS) {
      return found;
    }
    double more = Roots.first(it -> score(TABULATED_STEPS + it) > rank, TABULATED_STEPS);
    return TABULATED_STEPS + Math.ceil(more);
  }

  /** The wear of a survivor after some steps. It never falls. */
  double draw(double steps, Dice dice) {
    Law.Normal then = after(steps);
    for (int tried = 0; tried < TRIES; tried++) {
      double drawn = dice.draw(then);
      if (drawn < span) {
        return Math.max(wear, drawn);
      }
    }
    double share = below(then, span) * dice.uniform();
    double shortfall = Roots.first(gap -> below(then, span - gap) <= share, span);
    return Math.max(wear, span - shortfall);
  }

  /** The chance of having failed by a step, as the quantile of a standard normal law. */
  private double score(double steps) {
    double score = excess(after(steps), span);
    return score > CUT_OFF && someNeverFail(steps) ? Double.POSITIVE_INFINITY : score;
  }

  private boolean someNeverFail(double steps) {
    if (someNeverFail == null) {
      someNeverFail =
          IntStream.rangeClosed(0, DOUBLINGS)
              .allMatch(doubled -> excess(after(Math.scalb(steps, doubled)), span) < NONE_LEFT);
    }
    return someNeverFail;
  }

  private static double below(Law.Normal normal, double bound) {
    return Erf.erfc(excess(normal, bound) / ROOT_TWO) / 2;
  }

  private static double excess(Law.Normal normal, double bound) {
    if (normal.sd() == 0) {
      return normal.mean() < bound ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return (normal.mean() - bound) / normal.sd();
  }

  private double ageAtMean() {
    double late = step;
    for (int doubled = 0; at(late).mean() < wear; doubled++) {
      if (doubled == 2 * DOUBLINGS) {
        throw law.sinceNew()
            .fault(
                "The mean wear never reaches "
                    + Numerals.brief(wear)
                    + ", so there is no telling how it goes on from there. Let the mean grow past the failure level.");
      }
      late *= 2;
    }
    return new BrentSolver(1e-14, 1e-12 * step, 0)
        .solve(MOST_EVALUATIONS, age -> at(age).mean() - wear, 0, late);
  }

  private Law.Normal after(double steps) {
    Law.Normal sinceNew = at(origin + steps * step);
    double gained = Math.max(0, sinceNew.sd() * sinceNew.sd() - variance);
    return new Law.Normal(sinceNew.mean(), Math.sqrt(gained));
  }

  private Law.Normal at(double age) {
    if (law.at(age) instanceof Law.Normal normal) {
      return normal;
    }
    throw law.sinceNew().fault("Wear must be `normal(...)` at all ages, or `gamma(...)` at all.");
  }
}
