package org.patina.simulation;

import java.util.List;
import java.util.function.DoubleConsumer;

/** Estimates what a policy achieves by playing it out. */
public interface MonteCarlo {
  /**
   * Simulates until the value is known well enough, telling {@code progress} the share that seems
   * to be done.
   *
   * @throws org.patina.engine.Refusal if a history cannot go on; a formula with no value throws its
   *     own exception
   * @throws java.util.concurrent.CancellationException if the thread is interrupted meanwhile
   */
  Simulated run(Effort effort, DoubleConsumer progress);

  /** The beginning of one history from new. */
  List<Event> trace(long seed);
}
