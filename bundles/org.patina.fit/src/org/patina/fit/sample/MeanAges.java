package org.patina.fit.sample;

import java.util.function.DoubleUnaryOperator;

/** Finds the age at which the mean wear reaches an amount, quickly if the last amount was close. */
final class MeanAges {
  private final DoubleUnaryOperator mean;
  private final double oldest;
  private double lastAge;
  private double lastAmount;
  private double agePerAmount = Double.NaN;

  /** The mean rises from 0, and {@code oldest} is a typical age. */
  MeanAges(DoubleUnaryOperator mean, double oldest) {
    this.mean = mean;
    this.oldest = oldest;
  }

  /** Infinite if the mean never gets there. */
  double of(double amount) {
    if (amount <= 0) {
      return 0;
    }
    // The secant method, carried on from one amount to the next.
    for (int tries = 0; tries < 5; tries++) {
      double age = lastAge + (amount - lastAmount) * agePerAmount;
      if (!(age > lastAge / 2 && age < 2 * lastAge)) {
        break;
      } else if (Math.abs(amount - lastAmount) <= 1e-9 * amount && tries > 0) {
        return age;
      }
      visit(age, mean.applyAsDouble(age));
    }
    double age = bracketed(amount);
    if (Double.isFinite(age)) {
      visit(1.001 * age, mean.applyAsDouble(1.001 * age));
      visit(age, amount);
    }
    return age;
  }

  private void visit(double age, double amount) {
    // A slope over less than this would be mostly rounding.
    if (Math.abs(amount - lastAmount) > 1e-9 * amount) {
      agePerAmount = (age - lastAge) / (amount - lastAmount);
    }
    lastAge = age;
    lastAmount = amount;
  }

  private double bracketed(double amount) {
    double young = 0;
    double old = oldest;
    double lacking = amount;
    double spare = mean.applyAsDouble(old) - amount;
    while (spare < 0) {
      young = old;
      lacking = -spare;
      old *= 2;
      if (old > 1e9 * oldest) {
        return Double.POSITIVE_INFINITY;
      }
      spare = mean.applyAsDouble(old) - amount;
    }
    // False position, halving the weight of an end that stays twice: the Illinois method.
    double age = old;
    int side = 0;
    for (int tries = 0; tries < 200 && old - young > 1e-15 * old; tries++) {
      age = young + (old - young) * (tries % 8 == 7 ? 0.5 : lacking / (lacking + spare));
      double excess = mean.applyAsDouble(age) - amount;
      if (Math.abs(excess) <= 1e-15 * amount) {
        break;
      } else if (excess > 0) {
        old = age;
        spare = excess;
        lacking /= side > 0 ? 2 : 1;
      } else {
        young = age;
        lacking = -excess;
        spare /= side < 0 ? 2 : 1;
      }
      side = excess > 0 ? 1 : -1;
    }
    return age;
  }
}
