package org.patina.engine.system;

import java.util.function.UnaryOperator;
import org.patina.engine.chain.Cancelling;

/**
 * Solves linear equations that are known only by their products, by restarted GMRES. Unlike
 * stepping through time, it takes no longer when all wear is slower. It has no preconditioner, so
 * that a correction never moves mass between the closed classes of a chain.
 */
final class Krylov {
  private static final int MOST_NUMBERS = 16_000_000;
  private static final int FIRST_BASIS = 30;
  private static final int LONGEST_BASIS = 480;
  private static final int MOST_RESTARTS = 40;

  private Krylov() {}

  /**
   * An x whose product is near {@code wanted}. The caller must check how near.
   *
   * @param product gives a new array
   * @param share of the first residual that may be left
   */
  static double[] solve(UnaryOperator<double[]> product, double[] wanted, double share) {
    int longest =
        Math.min(
            wanted.length, Math.min(LONGEST_BASIS, Math.max(16, MOST_NUMBERS / wanted.length)));
    int length = Math.min(longest, wanted.length <= LONGEST_BASIS ? longest : FIRST_BASIS);
    double[] solution = new double[wanted.length];
    double[] residual = wanted.clone();
    double norm = Math.sqrt(dot(residual, residual));
    double goal = share * norm;
    for (int restart = 0; restart < MOST_RESTARTS && norm > goal; restart++) {
      double[] trial = solution.clone();
      boolean reached = cycle(product, residual, norm, goal, length, trial);
      double[] rest = wanted.clone();
      Ledger.add(rest, product.apply(trial), -1);
      double now = Math.sqrt(dot(rest, rest));
      if (!(now < norm)) {
        break;
      }
      solution = trial;
      if (reached || (now > 0.99 * norm && length == longest)) {
        break;
      }
      length = now > 0.1 * norm ? Math.min(longest, 2 * length) : length;
      residual = rest;
      norm = now;
    }
    return solution;
  }

  private static boolean cycle(
      UnaryOperator<double[]> product,
      double[] residual,
      double norm,
      double goal,
      int length,
      double[] solution) {
    double[][] basis = new double[length + 1][];
    double[][] triangle = new double[length][];
    double[] cosines = new double[length];
    double[] sines = new double[length];
    double[] rest = new double[length + 1];
    basis[0] = scaled(residual.clone(), 1 / norm);
    rest[0] = norm;
    int size = 0;
    boolean closed = false;
    while (size < length && !closed && Math.abs(rest[size]) > goal) {
      Cancelling.check();
      double[] next = product.apply(basis[size]);
      double[] column = new double[size + 1];
      for (int at = 0; at <= size; at++) {
        column[at] = dot(next, basis[at]);
        Ledger.add(next, basis[at], -column[at]);
      }
      double beyond = Math.sqrt(dot(next, next));
      // What is left is rounding, which would only blur the basis.
      closed = beyond <= 1e-15;
      for (int at = 0; at < size; at++) {
        double upper = cosines[at] * column[at] + sines[at] * column[at + 1];
        column[at + 1] = cosines[at] * column[at + 1] - sines[at] * column[at];
        column[at] = upper;
      }
      double pivot = Math.hypot(column[size], beyond);
      if (pivot == 0) {
        break;
      }
      cosines[size] = column[size] / pivot;
      sines[size] = beyond / pivot;
      column[size] = pivot;
      rest[size + 1] = -sines[size] * rest[size];
      rest[size] *= cosines[size];
      triangle[size++] = column;
      basis[size] = closed ? next : scaled(next, 1 / beyond);
    }
    for (int at = size - 1; at >= 0; at--) {
      double weight = rest[at] / triangle[at][at];
      for (int above = 0; above < at; above++) {
        rest[above] -= weight * triangle[at][above];
      }
      Ledger.add(solution, basis[at], weight);
    }
    return closed || Math.abs(rest[size]) <= goal;
  }

  private static double[] scaled(double[] vector, double factor) {
    for (int at = 0; at < vector.length; at++) {
      vector[at] *= factor;
    }
    return vector;
  }

  static double dot(double[] one, double[] other) {
    // Two sums, so that one addition need not wait for the last.
    double even = one.length % 2 == 0 ? 0 : one[one.length - 1] * other[one.length - 1];
    double odd = 0;
    for (int at = 0; at + 1 < one.length; at += 2) {
      even += one[at] * other[at];
      odd += one[at + 1] * other[at + 1];
    }
    return even + odd;
  }
}
