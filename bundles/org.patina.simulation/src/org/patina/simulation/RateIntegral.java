package org.patina.simulation;

import java.util.function.DoubleUnaryOperator;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;

/**
 * The integral of a rate over age, by Simpson's rule on cells so narrow that a straight line joins
 * their ends. It is tabulated only as far as some component has lived.
 */
final class RateIntegral {
  private static final double FIRST_AGE = 1e-18;
  private static final double LAST_AGE = 1e18;
  private static final double WIDEST = 0.02;
  private static final double NARROWEST = 1e-13;
  private static final double TOLERANCE = 2e-6;
  private static final int MOST_CELLS = 2_000_000;

  private final DoubleUnaryOperator rate;
  private final Series ages = new Series(0);
  private final Series totals = new Series(0);
  private double width = FIRST_AGE;

  RateIntegral(DoubleUnaryOperator rate) {
    this.rate = rate;
  }

  double upTo(double age) {
    while (ages.last() <= age && ages.last() < LAST_AGE) {
      extend();
    }
    return age < ages.last() ? interpolate(ages, totals, age) : totals.last();
  }

  /** The age by which so much more has gathered; infinite, or some age, if past {@code latest}. */
  double reach(double age, double more, double latest) {
    double total = upTo(age) + more;
    while (totals.last() <= total && ages.last() < Math.min(latest, LAST_AGE)) {
      extend();
    }
    return total < totals.last() ? interpolate(totals, ages, total) : Double.POSITIVE_INFINITY;
  }

  private static double interpolate(Series from, Series to, double value) {
    int above = from.firstAbove(value);
    double share = (value - from.get(above - 1)) / (from.get(above) - from.get(above - 1));
    return to.get(above - 1) + share * (to.get(above) - to.get(above - 1));
  }

  private void extend() {
    double age = ages.last();
    if (ages.size() > MOST_CELLS) {
      throw new Refusal(
          "A rate changes too wildly near age " + Numerals.brief(age) + " to be simulated.");
    }
    if (age == 0) {
      // A rate may be infinite at age 0 itself.
      append(width * rate.applyAsDouble(width / 2));
      return;
    }
    double atStart = rate.applyAsDouble(age);
    width = Math.min(2 * width, WIDEST * age);
    while (!tryCell(age, atStart, width <= NARROWEST * age)) {
      width /= 2;
    }
  }

  private boolean tryCell(double age, double atStart, boolean lastTry) {
    double atMiddle;
    double atEnd;
    try {
      atMiddle = rate.applyAsDouble(age + width / 2);
      atEnd = rate.applyAsDouble(age + width);
    } catch (RuntimeException noValue) {
      // The rate may end at an age that no component reaches, so creep up on it.
      if (lastTry) {
        throw noValue;
      }
      return false;
    }
    double change = Math.abs(atMiddle - atStart) + Math.abs(atEnd - atMiddle);
    boolean fits = lastTry || change * width <= TOLERANCE * Math.max(1, totals.last());
    if (fits) {
      append(width * (atStart + 4 * atMiddle + atEnd) / 6);
    }
    return fits;
  }

  private void append(double area) {
    ages.add(ages.last() + width);
    totals.add(totals.last() + area);
  }
}
