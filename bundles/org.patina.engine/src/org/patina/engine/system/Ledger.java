package org.patina.engine.system;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patina.engine.evaluation.Indicator;

/** What is counted along a system's history: places in an array of amounts or of their prices. */
public final class Ledger {
  static final int RUNNING = 0;
  static final int REPAIR = 1;
  static final int REPLACEMENT = 2;
  static final int FAILURE = 3;
  public static final int SETUP = 4;
  static final int FAILURES = 5;
  static final int STOPS = 6;
  static final int REPAIRS = 7;
  static final int REPLACEMENTS = 8;
  static final int SIZE = 9;

  private static final List<Indicator> PARTS =
      List.of(
          Indicator.RUNNING_COST,
          Indicator.REPAIR_COST,
          Indicator.REPLACEMENT_COST,
          Indicator.FAILURE_COST);

  private Ledger() {}

  /** The prices at which the amounts add up to the cost. */
  public static double[] costs() {
    double[] prices = new double[SIZE];
    Arrays.fill(prices, 0, SETUP + 1, 1);
    return prices;
  }

  /** The prices at which the amounts add up to an indicator; empty if systems do not have it. */
  public static Optional<double[]> prices(Indicator indicator) {
    double[] prices = new double[SIZE];
    if (indicator == Indicator.AVERAGE_COST) {
      prices = costs();
    } else if (indicator == Indicator.FAILURE_RATE) {
      prices[FAILURES] = 1;
    } else if (PARTS.contains(indicator)) {
      prices[PARTS.indexOf(indicator)] = 1;
    } else if (indicator != Indicator.DOWNTIME_COST && indicator != Indicator.INSPECTION_COST) {
      return Optional.empty();
    }
    return Optional.of(prices);
  }

  public static double worth(double[] amounts, double[] prices) {
    return Krylov.dot(amounts, prices);
  }

  public static void add(double[] sum, double[] amounts, double times) {
    for (int at = 0; at < sum.length; at++) {
      sum[at] += times * amounts[at];
    }
  }

  /** The costs by kind, each divided by {@code per}. The set-up cost is in none of them. */
  static Map<Indicator, Double> parts(double[] amounts, double per) {
    Map<Indicator, Double> parts = new EnumMap<>(Indicator.class);
    for (int at = 0; at < PARTS.size(); at++) {
      parts.put(PARTS.get(at), amounts[at] / per);
    }
    parts.put(Indicator.INSPECTION_COST, 0.0);
    parts.put(Indicator.DOWNTIME_COST, 0.0);
    return parts;
  }
}
