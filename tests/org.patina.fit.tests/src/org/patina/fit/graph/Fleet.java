package org.patina.fit.graph;

import java.util.SplittableRandom;
import org.patina.engine.blueprint.Wearing;

/**
 * Simulates visits, event by event. A worse finding brings the next visit forward, as it does in
 * practice, and with signals one visit in five finds the state itself.
 */
final class Fleet {
  private static final int VISITS = 5;

  private final Sketch sketch;
  private final boolean exactFailures;
  private final SplittableRandom random;
  private int state;
  private double age;

  Fleet(Sketch sketch, boolean exactFailures, long seed) {
    this.sketch = sketch;
    this.exactFailures = exactFailures;
    random = new SplittableRandom(seed);
  }

  Visits visited(int assets) {
    var visits = new Visits();
    for (int asset = 0; asset < assets; asset++) {
      visits.and();
      state = 0;
      age = 0;
      if (sketch.reads.length == 0) {
        visits.add(0, 0);
      }
      int finding = 0;
      for (int visit = 0; visit < VISITS && state < sketch.working; visit++) {
        double gap = (0.5 + 2 * random.nextDouble()) * (finding % sketch.size == 0 ? 1 : 0.6);
        double due = age + gap;
        if (sketch.step > 0 && (sketch.rates.isEmpty() || random.nextBoolean())) {
          due = Math.ceil(due / sketch.step) * sketch.step;
        }
        runUntil(due);
        finding = finding();
        visits.add(exactFailures ? age : due, finding);
      }
    }
    return visits;
  }

  private int finding() {
    if (state >= sketch.working || sketch.reads.length == 0 || random.nextInt(5) == 0) {
      return state;
    }
    int signal = 0;
    for (double left = random.nextDouble(); left > sketch.reads[state][signal]; signal++) {
      left -= sketch.reads[state][signal];
    }
    return sketch.size + signal;
  }

  private void runUntil(double due) {
    while (age < due && state < sketch.working) {
      double stepEnd =
          sketch.step > 0 ? (Math.floor(age / sketch.step) + 1) * sketch.step : Double.MAX_VALUE;
      flowUntil(Math.min(due, stepEnd));
      if (age == stepEnd) {
        double left = random.nextDouble();
        for (Wearing.Arrow arrow : sketch.probabilities) {
          left -= arrow.from() == state ? Sketch.value(arrow, age - sketch.step) : 0;
          if (left < 0) {
            state = arrow.to();
            break;
          }
        }
      }
    }
  }

  /**
   * By thinning, on the clock of the age's square root. On it the rates that are used here are
   * finite and rising, so their total at the end bounds them.
   */
  private void flowUntil(double end) {
    double root = Math.sqrt(age);
    while (state < sketch.working) {
      double bound = 0;
      for (Wearing.Arrow arrow : sketch.rates) {
        bound += onRootClock(arrow, Math.sqrt(end));
      }
      root -= Math.log(random.nextDouble()) / bound;
      if (root * root >= end) {
        age = end;
        return;
      }
      age = root * root;
      double left = bound * random.nextDouble();
      for (Wearing.Arrow arrow : sketch.rates) {
        left -= onRootClock(arrow, root);
        if (left < 0) {
          state = arrow.to();
          break;
        }
      }
    }
  }

  private double onRootClock(Wearing.Arrow arrow, double root) {
    return arrow.from() == state ? 2 * root * Sketch.value(arrow, root * root) : 0;
  }
}
