package org.patina.simulation;

/**
 * How hard to try. The result does not depend on the number of threads.
 *
 * @param precision the margin wanted, as a share of the cost or of the time out of service
 * @param budget the number of events after which to settle for less
 */
public record Effort(long seed, double precision, long budget, int threads) {
  public static final Effort USUAL =
      new Effort(1, 0.01, 200_000_000, Runtime.getRuntime().availableProcessors());

  public Effort {
    if (!(precision > 0 && precision < 1) || budget < 1 || threads < 1) {
      throw new IllegalArgumentException("The precision, budget or number of threads cannot be");
    }
  }
}
