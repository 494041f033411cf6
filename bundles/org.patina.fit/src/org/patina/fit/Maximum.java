package org.patina.fit;

import java.util.List;

/**
 * Where a search ended.
 *
 * @param estimates empty if it could not start
 * @param logLikelihood minus infinity if it could not start
 * @param forbidden why it could not start, if observations are the reason
 */
public record Maximum(
    Ending ending,
    List<Estimate> estimates,
    double logLikelihood,
    List<Likelihood.Forbidden> forbidden) {
  /** Why a search ended. */
  public enum Ending {
    /** No values are better, though some may be as good. */
    CONVERGED,
    /** The likelihood grows beyond all bounds, so there is no maximum. */
    ENDLESS,
    /** It got no further, though the surface still rises. */
    STALLED,
    /** No values were found under which the records are possible. */
    NO_START
  }

  public double[] values() {
    return estimates.stream().mapToDouble(Estimate::value).toArray();
  }
}
