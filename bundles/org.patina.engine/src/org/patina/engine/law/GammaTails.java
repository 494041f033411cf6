package org.patina.engine.law;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** The two tails of a gamma law of scale 1, for any shape. */
final class GammaTails {
  /**
   * The library's series takes about the root of the shape in terms, and gives up at a million.
   * From here on, Wilson and Hilferty's normal cube root is off by less than 1e-10.
   */
  private static final double VAST = 1e9;

  private GammaTails() {}

  static double below(double shape, double point) {
    return shape < VAST
        ? RegularizedGamma.P.value(shape, point)
        : Erfc.value(-score(shape, point)) / 2;
  }

  static double above(double shape, double point) {
    return shape < VAST
        ? RegularizedGamma.Q.value(shape, point)
        : Erfc.value(score(shape, point)) / 2;
  }

  private static double score(double shape, double point) {
    double cubeRootLessOne = Math.expm1(Math.log1p((point - shape) / shape) / 3);
    return (cubeRootLessOne + 1 / (9 * shape)) * 3 * Math.sqrt(shape / 2);
  }
}
