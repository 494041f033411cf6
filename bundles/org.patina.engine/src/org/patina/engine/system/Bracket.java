package org.patina.engine.system;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.patina.engine.Refusal;

/**
 * Bounds on the least mean cost of a step, from state 0. For any values h, that cost lies between
 * the least and the greatest gap between h and h one step further back. The values come from
 * lambda-policy iteration, whose equations have a solution even for a periodic or split chain.
 *
 * @param split whether the long run depends on where the chain ends up. The gaps then stay apart,
 *     and the bounds rest on their having settled, with no action leading to a lower one.
 */
public record Bracket(double lower, double upper, boolean split) {
  private static final double TIGHT = 1e-10;
  private static final double SETTLED = 1e-8;
  private static final int MOST_ROUNDS = 100;

  /** A decision process, whose states lead through a decision to slots, and by chance to states. */
  public interface Problem {
    int states();

    /**
     * For each state the least cost of a step plus the discounted values. It fixes the decisions.
     */
    double[] improve(double[] values);

    /** For each state the least mean of some values one step later, whatever that costs. */
    double[] lowest(double[] values);

    /** The slot to which the fixed decisions lead from each state. */
    int[] slots();

    /** For each of those slots the mean of the values one step later, as a new array. */
    double[] expect(double[] values);
  }

  /**
   * Solves a problem, and leaves its decisions fixed at the best.
   *
   * @param loss see {@link Plant#loss}
   * @param span see {@link Plant#span}
   */
  public static Bracket of(Problem problem, double loss, double span) {
    double[] values = new double[problem.states()];
    double[] earlier = new double[values.length];
    double damping = 1e-4 / span;
    double narrowest = Double.POSITIVE_INFINITY;
    int stalls = 0;
    for (int round = 1; ; round++) {
      double[] gaps = problem.improve(values);
      double noise = 2e-15 * (largest(gaps) + largest(values));
      Ledger.add(gaps, values, -1);
      DoubleSummaryStatistics range = Arrays.stream(gaps).summaryStatistics();
      double width = range.getMax() - range.getMin();
      if (!Double.isFinite(width)) {
        throw new Refusal(
            "The system's costs are too large to add up. Give them in a larger unit.");
      }
      if (width <= TIGHT * Math.abs(gaps[0]) + 4 * noise || round == MOST_ROUNDS) {
        return new Bracket(range.getMin() - noise, range.getMax() + noise, false);
      }
      if (width > narrowest / 2 && round > 4) {
        stalls++;
        double slack = SETTLED * largest(gaps) + 4 * noise;
        Ledger.add(earlier, gaps, -1);
        if (largest(earlier) <= slack) {
          if (width <= 2 * slack) {
            return new Bracket(range.getMin() - noise, range.getMax() + noise, false);
          }
          if (loss == 0 && cannotFall(problem, gaps, slack)) {
            return new Bracket(gaps[0] - slack, gaps[0] + slack, true);
          }
          damping /= 10;
        } else if (stalls % 8 == 0) {
          damping /= 10;
        }
      }
      narrowest = Math.min(narrowest, width);
      earlier = gaps.clone();
      correct(problem, values, gaps, (1 - loss) * (1 - damping), stalls > 2 ? 1e-11 : 1e-3);
    }
  }

  private static boolean cannotFall(Problem problem, double[] gaps, double slack) {
    double[] lowest = problem.lowest(gaps);
    return IntStream.range(0, gaps.length).allMatch(state -> lowest[state] >= gaps[state] - slack);
  }

  /** Adds the gaps of all later steps under the fixed decisions, and keeps state 0 at value 0. */
  private static void correct(
      Problem problem, double[] values, double[] gaps, double weight, double share) {
    int[] slots = problem.slots();
    double level = gaps[0];
    Arrays.setAll(gaps, state -> gaps[state] - level);
    double[] spread = new double[values.length];
    UnaryOperator<double[]> product =
        bySlot -> {
          for (int state = 0; state < spread.length; state++) {
            spread[state] = bySlot[slots[state]];
          }
          double[] next = problem.expect(spread);
          // A constant has no say in a decision. This term spares the solver from looking for it.
          double anchor = bySlot[slots[0]];
          for (int slot = 0; slot < next.length; slot++) {
            next[slot] = bySlot[slot] - weight * next[slot] + anchor;
          }
          return next;
        };
    double[] later = Krylov.solve(product, problem.expect(gaps), share);
    for (int state = 0; state < values.length; state++) {
      values[state] += gaps[state] + weight * (later[slots[state]] - later[slots[0]]);
    }
  }

  private static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }
}
