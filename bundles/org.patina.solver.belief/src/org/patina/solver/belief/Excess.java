package org.patina.solver.belief;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import org.patina.engine.Refusal;

/** What a life costs beyond some rate per time unit, and how long it lasts, if it is best run. */
record Excess(double price, double time) {
  private static final double SETTLED = 1e-11;
  private static final int MOST_TRIES = 100;

  /** The rate at which the best life has no excess, by Dinkelbach's method. */
  static double lowestRate(double guess, DoubleFunction<Excess> atRate) {
    double rate = guess;
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      Excess excess = atRate.apply(rate);
      double change = excess.price / excess.time;
      rate += change;
      // After the first try the rate can only fall, so a rise is rounding.
      if (Math.abs(change) <= SETTLED * Math.abs(rate) || (tries > 0 && change > 0)) {
        return rate;
      }
    }
    throw new Refusal(
        "The search for the best policy did not settle. Check the costs and rates for a wrong"
            + " exponent.");
  }
}
