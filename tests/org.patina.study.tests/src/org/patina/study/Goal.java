package org.patina.study;

import java.util.List;

/** The three objectives, for models in years. */
enum Goal {
  AVERAGE("minimize average cost"),
  DISCOUNTED("minimize discounted cost at 8% per year"),
  AVAILABILITY("maximize availability");

  static final double FORCE_OF_INTEREST = Math.log(1.08);

  final String line;

  Goal(String line) {
    this.line = line + "\n";
  }

  static Goal inTurn(int seed) {
    return List.of(AVERAGE, DISCOUNTED, AVAILABILITY).get(seed % 3);
  }

  /** A value turned so that less is better. */
  double loss(double value) {
    return this == AVAILABILITY ? -value : value;
  }
}
