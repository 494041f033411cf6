package org.patina.engine.deterioration;

import java.util.Optional;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;

/** Follows the rates of an {@link AgeingGraph}, in strides as long as the accuracy allows. */
final class AgeingFlow {
  /**
   * On the gap between one stride and its two halves; the halves, which are kept, are far better.
   */
  private static final double TOLERANCE = 2e-10;

  /** Chances below this are held to the absolute error of this one. */
  private static final double SMALL_CHANCE = 1e-4;

  private static final int MOST_TRIES = 200_000;

  /** Where a stride has led. */
  record Reached(double time, OpenPassage soFar) {}

  private final Collocation method;
  private final Heed heed;
  private final double startAge;
  private final double resolution;
  private final double[] largest = new double[4];
  private double stride;

  /**
   * Starts at an age, from which times are counted.
   *
   * @param resolution the longest stride at young ages, so that no passing peak is stepped over
   */
  AgeingFlow(Collocation method, Heed heed, double startAge, double resolution) {
    this.method = method;
    this.heed = heed;
    this.startAge = startAge;
    this.resolution = resolution;
    stride = Double.POSITIVE_INFINITY;
  }

  OpenPassage across(OpenPassage from, double time, double until) {
    var now = new Reached(time, from);
    for (int strides = 0; now.time() < until; strides++) {
      if (strides == MOST_TRIES) {
        throw tooWild(startAge + now.time());
      }
      now = toward(now, until);
    }
    return now.soFar();
  }

  /** One stride, which ends no later than {@code until}. */
  Reached toward(Reached from, double until) {
    double age = startAge + from.time();
    double left = until - from.time();
    double least = Math.max(8 * Math.ulp(age), 1e-280);
    while (true) {
      double length =
          Math.min(left, Math.max(least, Math.min(stride, Math.max(resolution, age / 8))));
      Collocation.Attempt whole = method.advance(from.soFar(), age, length, heed);
      Collocation.Attempt first = method.advance(from.soFar(), age, length / 2, heed);
      Collocation.Attempt second = method.advance(first.end(), age + length / 2, length / 2, heed);
      Optional<RuntimeException> fault = first.fault().or(second::fault).or(whole::fault);
      double error = fault.isPresent() ? Double.NaN : error(whole.end(), second.end());
      double factor = Double.isNaN(error) ? 0.25 : 0.85 * Math.pow(error, -1.0 / 9);
      if (error <= 1 || length <= least) {
        if (Double.isNaN(error)) {
          throw fault.orElseGet(() -> tooWild(age));
        }
        stride =
            length == left ? Math.max(stride, length) : length * Math.min(4, Math.max(1, factor));
        return new Reached(length == left ? until : from.time() + length, second.end());
      }
      stride = length * Math.max(0.1, Math.min(0.7, factor));
    }
  }

  static Refusal tooWild(double age) {
    return new Refusal(
        "The rates or running costs change too wildly near age "
            + Numerals.brief(age)
            + " to be followed. Give them smoother formulas.");
  }

  /** As a share of what is allowed. */
  private double error(OpenPassage rough, OpenPassage fine) {
    double worst = 0;
    for (int state = 0; state < fine.unseen.length; state++) {
      worst = Math.max(worst, gap(rough.unseen[state], fine.unseen[state], SMALL_CHANCE));
      worst = Math.max(worst, gap(rough.shown[state], fine.shown[state], SMALL_CHANCE));
    }
    for (int part = 0; part < largest.length; part++) {
      if (Double.isFinite(fine.spent[part])) {
        largest[part] = Math.max(largest[part], Math.abs(fine.spent[part]));
      }
      double floor = 1e-8 * largest[part] + Double.MIN_NORMAL;
      worst = Math.max(worst, gap(rough.spent[part], fine.spent[part], floor));
    }
    return worst / TOLERANCE;
  }

  private static double gap(double rough, double fine, double floor) {
    return Math.abs(rough - fine) / (Math.abs(fine) + floor);
  }
}
