package org.patina.fit.sample;

import java.util.Arrays;

/**
 * The sum of weight × (age / scale)^shape over many ages, which is all that a Weibull law needs of
 * the survivors. The ages are gathered in narrow bands of their logarithm, and within a band the
 * exponential's series is summed once and for all. That is exact to rounding.
 */
final class PowerSum {
  private static final int TERMS = 14;
  private static final double BAND = 1.0 / 16;

  /** The series is cut off below 10^-15 while shape × half a band stays under this. */
  private static final double REACH = 0.5;

  private final double[] logs;
  private final double[] weights;
  private final double lowest;
  private final double[][] moments;

  /** Takes the first of each pair as an age. */
  PowerSum(Ties ages) {
    logs = new double[ages.size()];
    weights = new double[ages.size()];
    for (int i = 0; i < logs.length; i++) {
      logs[i] = ages.first(i) > 0 ? Math.log(ages.first(i)) : 0;
      weights[i] = ages.first(i) > 0 ? ages.count(i) : 0;
    }
    var range = Arrays.stream(logs).summaryStatistics();
    lowest = range.getMin();
    moments = new double[logs.length == 0 ? 0 : band(range.getMax()) + 1][0];
    for (int i = 0; i < logs.length; i++) {
      int band = band(logs[i]);
      if (weights[i] != 0 && moments[band].length == 0) {
        moments[band] = new double[TERMS];
      }
      double offset = logs[i] - (lowest + band * BAND);
      double term = weights[i];
      for (int power = 0; power < moments[band].length; power++) {
        moments[band][power] += term;
        term *= offset;
      }
    }
  }

  private int band(double log) {
    return (int) ((log - lowest) / BAND + 0.5);
  }

  double at(double shape, double scale) {
    double logScale = Math.log(scale);
    double sum = 0;
    if (shape * BAND / 2 > REACH || logs.length < 4 * moments.length) {
      for (int i = 0; i < logs.length; i++) {
        sum += weights[i] == 0 ? 0 : weights[i] * Math.exp(shape * (logs[i] - logScale));
      }
      return sum;
    }
    double[] factors = new double[TERMS];
    factors[0] = 1;
    for (int power = 1; power < TERMS; power++) {
      factors[power] = factors[power - 1] * shape / power;
    }
    for (int band = 0; band < moments.length; band++) {
      double series = 0;
      for (int power = moments[band].length - 1; power >= 0; power--) {
        series += factors[power] * moments[band][power];
      }
      sum += series == 0 ? 0 : series * Math.exp(shape * (lowest + band * BAND - logScale));
    }
    return sum;
  }
}
