package org.patina.fit.sample;

import org.patina.engine.law.Law;
import org.patina.fit.Likelihood.Tally;
import org.patina.fit.Lives;

/**
 * Failures by age, beside the hazard summed over the time for which each asset was at risk. That
 * needs no assumption on how lives were censored.
 */
final class LifeTally {
  /** The cumulative hazard at the end of a uniform law is infinite; this stands for it. */
  private static final double MOST_HAZARD = 700;

  private final Law law;
  private final AgeClasses classes;
  private final double[] edges;

  private LifeTally(Law law, double oldest) {
    this.law = law;
    classes = new AgeClasses(oldest);
    edges = new double[classes.count() + 1];
    for (int edge = 0; edge < classes.count(); edge++) {
      edges[edge] = hazard(classes.start(edge));
    }
    edges[classes.count()] = Double.POSITIVE_INFINITY;
  }

  static Tally of(Lives lives, Law law) {
    double oldest = 0;
    var exposed = new Ties();
    for (int life = 0; life < lives.count(); life++) {
      double failed = lives.firstFailed(life);
      oldest = Math.max(oldest, Double.isFinite(failed) ? failed : lives.lastWorking(life));
      exposed.add(lives.entry(life), 0, -1);
      exposed.add(lives.lastWorking(life), 0, 1);
    }
    var tally = new LifeTally(law, oldest);
    tally.expose(exposed, lives.count());
    for (int life = 0; life < lives.count(); life++) {
      double failed = lives.firstFailed(life);
      if (failed == lives.lastWorking(life)) {
        tally.classes.add(tally.classes.of(failed), 1, 0);
      } else if (Double.isFinite(failed)) {
        tally.spread(tally.hazard(lives.lastWorking(life)), tally.hazard(failed));
      }
    }
    return tally.classes.tally("Failures");
  }

  private double hazard(double age) {
    double sum = -Logs.survival(law, age);
    return Double.isFinite(sum) ? sum : MOST_HAZARD;
  }

  /** Each life's hazard up to its last working age, less that up to its entry. */
  private void expose(Ties ends, int lives) {
    double[] partly = new double[classes.count()];
    double[] ending = new double[classes.count()];
    // A failure at the very end of a uniform law gets what the last of so many is expected to.
    double last = Math.log(lives) + 1;
    for (int i = 0; i < ends.size(); i++) {
      int index = classes.of(ends.first(i));
      double hazard = hazard(ends.first(i));
      boolean atEnd = Support.of(law).end() <= ends.first(i) * (1 + 1e-9);
      partly[index] += ends.count(i) * Math.max(0, (atEnd ? last : hazard) - edges[index]);
      ending[index] += ends.count(i);
    }
    double later = 0;
    for (int index = classes.count() - 1; index >= 0; index--) {
      double whole = later == 0 ? 0 : later * (edges[index + 1] - edges[index]);
      classes.add(index, 0, Math.max(0, partly[index] + whole));
      later += ending[index];
    }
  }

  /** A failure between two cumulative hazards is shared out as the law expects. */
  private void spread(double from, double to) {
    double chance = -Math.expm1(from - to);
    for (int index = 0; index < classes.count() && chance > 0; index++) {
      double start = Math.max(from, edges[index]);
      double end = Math.min(to, edges[index + 1]);
      if (end > start) {
        double share = -Math.exp(from - start) * Math.expm1(start - end) / chance;
        classes.add(
            index, share, Math.max(0, share - Math.exp(from - to) * (end - start) / chance));
      }
    }
  }
}
