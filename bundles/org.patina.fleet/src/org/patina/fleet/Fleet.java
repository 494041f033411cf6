package org.patina.fleet;

import java.util.function.Consumer;
import org.patina.engine.Refusal;
import org.patina.study.PatinaModel;

/** Takes in assets one by one, and then plans them. */
public final class Fleet {
  /**
   * Starts with no assets.
   *
   * @param model with no errors, and the values that hold where an asset has none of its own
   * @throws Refusal if the request does not fit the model
   */
  public Fleet(PatinaModel model, PlanRequest request) {}

  /** Takes in an asset. If it cannot be planned, the plan says why. */
  public void add(Asset asset) {}

  /**
   * Plans what has been taken in. Progress is told on the calling thread.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted meanwhile
   */
  public Plan plan(Consumer<PlanProgress> progress) {
    throw new Refusal("Fleets cannot be planned yet.");
  }
}
