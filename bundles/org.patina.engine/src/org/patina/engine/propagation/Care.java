package org.patina.engine.propagation;

/**
 * How far to refine. Work is counted in chances moved on, about 20 million to a second.
 *
 * @param accuracy the change, as a share, at which refining stops
 * @param usualWork no finer grid is begun that would take the work past this
 * @param mostWork if the two coarsest grids take more, the forecast is {@link OutOfReach}
 * @param histories how many to simulate then
 */
public record Care(double accuracy, long usualWork, long mostWork, int histories) {
  public static final Care FULL = new Care(1e-4, 40_000_000, 150_000_000, 100_000);

  /** Enough for a chart and three digits. */
  public static final Care QUICK = new Care(2e-3, 1_000_000, 12_000_000, 4_000);
}
