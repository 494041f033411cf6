package org.patina.fit;

import java.util.List;

/**
 * Records, as they bear on the fitted parameters. Unless this is a {@link Likelihood}, which knows
 * its own derivatives, the search takes differences. One thread at a time may use it.
 */
public interface Evidence {
  /** The log-likelihood; minus infinity where the values are invalid or forbid an observation. */
  double at(double[] parameters);

  /** The observations that have no chance at all under these values. */
  List<Likelihood.Forbidden> forbidden(double[] parameters);

  /** What was observed beside what these values lead one to expect. */
  List<Likelihood.Tally> tallies(double[] parameters);

  /**
   * False if an observation lies beyond an end of its law that other values may move. This is asked
   * very often, so it must be quick.
   */
  default boolean supports(double[] parameters) {
    return true;
  }

  /**
   * Whether the law has shrunk onto the observations themselves, as it does where all lifetimes are
   * equal. The likelihood then grows for as long as it shrinks.
   */
  default boolean collapses(double[] parameters) {
    return false;
  }

  /** Why estimates or intervals near these values are less than exact, in full sentences. */
  default List<String> caveats(double[] parameters) {
    return List.of();
  }
}
