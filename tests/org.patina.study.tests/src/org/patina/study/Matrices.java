package org.patina.study;

import java.util.Arrays;

/** Plain dense matrices for the oracles. */
final class Matrices {
  private Matrices() {}

  static double[][] identity(int size) {
    double[][] identity = new double[size][size];
    for (int i = 0; i < size; i++) {
      identity[i][i] = 1;
    }
    return identity;
  }

  static double[] times(double[] row, double[][] matrix) {
    double[] product = new double[matrix[0].length];
    for (int i = 0; i < row.length; i++) {
      for (int j = 0; row[i] != 0 && j < product.length; j++) {
        product[j] += row[i] * matrix[i][j];
      }
    }
    return product;
  }

  static double[][] product(double[][] left, double[][] right) {
    return Arrays.stream(left).map(row -> times(row, right)).toArray(double[][]::new);
  }

  static double[][] power(double[][] matrix, long exponent) {
    double[][] result = identity(matrix.length);
    double[][] square = matrix;
    for (long left = exponent; left > 0; left /= 2) {
      result = left % 2 == 1 ? product(result, square) : result;
      square = product(square, square);
    }
    return result;
  }

  /** By Taylor's series over a short time, for rates of order 1. */
  static double[][] exponential(double[][] generator, double time) {
    long pieces = (long) Math.ceil(8 * time) + 1;
    double[][] sum = identity(generator.length);
    double[][] term = identity(generator.length);
    for (int order = 1; order < 20; order++) {
      term = product(term, generator);
      for (int i = 0; i < sum.length; i++) {
        for (int j = 0; j < sum.length; j++) {
          term[i][j] *= time / pieces / order;
          sum[i][j] += term[i][j];
        }
      }
    }
    return power(sum, pieces);
  }

  /** The long-run shares of visits from each start. Idling half the time removes periods. */
  static double[][] limit(double[][] chain) {
    double[][] lazy = identity(chain.length);
    for (int i = 0; i < chain.length; i++) {
      for (int j = 0; j < chain.length; j++) {
        lazy[i][j] = (lazy[i][j] + chain[i][j]) / 2;
      }
    }
    for (int squaring = 0; squaring < 50; squaring++) {
      lazy = product(lazy, lazy);
      for (double[] row : lazy) {
        double sum = 0;
        for (double share : row) {
          sum += share;
        }
        for (int j = 0; j < row.length; j++) {
          row[j] /= sum;
        }
      }
    }
    return lazy;
  }
}
