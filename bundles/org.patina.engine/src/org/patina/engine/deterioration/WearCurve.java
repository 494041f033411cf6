package org.patina.engine.deterioration;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Spread;
import org.patina.engine.law.Law;

/** The law of normal wear, step by step, after one grade was found. */
final class WearCurve {
  static final int MOST_STEPS = 1_000_000;

  /** Where some never fail, the rest count as failed below this survival. */
  private static final double CUT_OFF = 1e-4;

  private static final double EXTINCT = 1e-16;

  /** No mass worth keeping lies this many standard deviations out. */
  private static final double REACH = 12;

  private final NormalWear wear;
  private final int grade;
  private final double width;
  private final double startAge;
  private final double startVariance;
  private double[] survival = {1};
  private double[] failure = {0};

  /** For each step, in grades: mean, deviation, the share that stays, and 1 over all that works. */
  private double[] outlines = {};

  private int outlined;
  private int known;
  private boolean cutOff;

  WearCurve(NormalWear wear, int grade) {
    this.wear = wear;
    this.grade = grade;
    width = wear.failsAt() / wear.grades();
    startAge = ageAtMean((grade + 0.5) * width);
    startVariance = Math.pow(wear.wearAt(startAge).sd(), 2);
  }

  /** The chance of still working after {@code step} steps. It never rises. */
  double survival(int step) {
    extendTo(step);
    return survival[Math.min(step, known)];
  }

  /** The chance of failing in the step that ends at {@code step}. */
  double failingIn(int step) {
    double after = survival(step);
    return after > 0.5 ? failure[step] - failure[step - 1] : survival(step - 1) - after;
  }

  /** Whether so many survive for ever that no long-run figure has a meaning. */
  boolean isEndless() {
    return !fallsBelow(CUT_OFF, 1);
  }

  boolean isCutOff() {
    return !isEndless() && survival(MOST_STEPS) == 0 && cutOff;
  }

  /** The step by which all have failed, unless the curve is endless. */
  int lastStep() {
    extendTo(MOST_STEPS);
    return known;
  }

  /** The chance of each working grade after {@code step} steps. Wear is never seen to go back. */
  Spread grades(int step) {
    double surviving = survival(step);
    if (step == 0 || surviving == 0) {
      return Spread.of(grade, surviving);
    }
    Law.Normal law = after(step);
    int first = clamp((law.mean() - REACH * law.sd()) / width - 1);
    int last = clamp((law.mean() + REACH * law.sd()) / width + 1);
    var masses = new Spread.Builder(last - first);
    // Each edge's smaller tail, negative above the mean, so that far grades keep their digits.
    double before = 0;
    boolean pastMean = false;
    for (int next = first; next <= last; next++) {
      double edge = next == wear.grades() - 1 ? wear.failsAt() : (next + 1) * width;
      boolean above = edge > law.mean();
      double tail = above ? -law.survival(edge) : workingBelow(law, edge);
      masses.add(next, Math.max(0, (above && !pastMean ? 1 : 0) + tail - before));
      before = tail;
      pastMean = above;
    }
    Spread raw = masses.build();
    return raw.times(surviving / raw.total());
  }

  /** The same chances, weighing a value for each grade. */
  double weigh(int step, NormalSums values) {
    int at = outline(step);
    if (step == 0 || survival(step) == 0 || outlines[at + 1] < NormalSums.NARROWEST) {
      Spread grades = grades(step);
      double sum = 0;
      for (int entry = 0; entry < grades.size(); entry++) {
        sum += grades.weight(entry) * values.value(grades.node(entry));
      }
      return sum;
    }
    double beyond = values.from(grade + 1, outlines[at], outlines[at + 1]);
    return survival(step) * (outlines[at + 2] * values.value(grade) + outlines[at + 3] * beyond);
  }

  /** The chance of being found in the same grade. */
  double staying(int step) {
    int at = outline(step);
    return survival(step) == 0 ? 0 : survival(step) * outlines[at + 2];
  }

  /** Returns the step's place in {@link #outlines}. */
  private int outline(int step) {
    for (; outlined <= step && survival(outlined) > 0; outlined++) {
      int at = 4 * outlined;
      if (at == outlines.length) {
        outlines = Arrays.copyOf(outlines, 2 * at + 32);
      }
      Law.Normal law = after(outlined);
      double working = workingBelow(law, wear.failsAt());
      outlines[at] = law.mean() / width;
      outlines[at + 1] = law.sd() / width;
      outlines[at + 2] = workingBelow(law, (grade + 1) * width) / working;
      outlines[at + 3] = 1 / working;
    }
    return 4 * step;
  }

  private int clamp(double place) {
    return (int) Math.max(grade, Math.min(wear.grades() - 1, place));
  }

  /** Sure wear that has just reached an edge is past it. */
  private static double workingBelow(Law.Normal law, double edge) {
    return law.sd() == 0 ? (law.mean() < edge ? 1 : 0) : law.cdf(edge);
  }

  private Law.Normal after(double step) {
    Law.Normal total = wear.wearAt(startAge + step * wear.steps().length());
    double variance = total.sd() * total.sd() - startVariance;
    return new Law.Normal(total.mean(), Math.sqrt(Math.max(0, variance)));
  }

  private void extendTo(int step) {
    while (known < step && survival[known] > 0) {
      if (known + 1 == survival.length) {
        survival = Arrays.copyOf(survival, 2 * survival.length);
        failure = Arrays.copyOf(failure, 2 * failure.length);
      }
      Law.Normal law = after(known + 1);
      double left = Math.min(survival[known], workingBelow(law, wear.failsAt()));
      if (left < CUT_OFF && survival[known] >= CUT_OFF && left >= EXTINCT) {
        cutOff = !fallsBelow(EXTINCT, known + 1);
      }
      survival[known + 1] = cutOff || left < EXTINCT ? 0 : left;
      failure[known + 1] = left > 0.5 ? Math.max(failure[known], law.survival(wear.failsAt())) : 1;
      known++;
    }
  }

  private boolean fallsBelow(double chance, int fromStep) {
    for (int step = fromStep; step < MOST_STEPS; step += 1 + step / 4) {
      if (workingBelow(after(step), wear.failsAt()) < chance) {
        return true;
      }
    }
    return false;
  }

  private double ageAtMean(double level) {
    if (wear.wearAt(0).mean() >= level) {
      return 0;
    }
    double step = wear.steps().length();
    double high = step;
    while (wear.wearAt(high).mean() < level) {
      high *= 2;
      if (high > 1e12 * step) {
        throw new Refusal(
            "The mean wear never reaches `"
                + wear.conditions().get(grade).name()
                + "`, so the law does not say how it goes on from there. Let the mean rise to"
                + " the level at which it `fails at`.");
      }
    }
    return new BrentSolver(1e-15, 1e-15 * step, 0)
        .solve(10_000, age -> wear.wearAt(age).mean() / level - 1, 0, high);
  }
}
