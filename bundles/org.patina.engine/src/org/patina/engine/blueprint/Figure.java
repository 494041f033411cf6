package org.patina.engine.blueprint;

import org.patina.engine.Refusal;
import org.patina.engine.law.Law;

/**
 * A compiled formula. Any number of threads may use it. Where it has no value, it throws an
 * exception that names its place in the model: let that pass.
 */
public interface Figure {
  /** The value, unless the figure {@link #isRandom}. */
  double at(Circumstances circumstances);

  /** Only a duration and the level after a repair can be. */
  default boolean isRandom() {
    return false;
  }

  /** The law; that of a plain number is a uniform law with equal ends. */
  default Law law(Circumstances circumstances) {
    double value = at(circumstances);
    return new Law.Uniform(value, value);
  }

  default boolean dependsOn(Factor factor) {
    return false;
  }

  /** An exception that reports a value that cannot be, at this figure's place in the model. */
  default RuntimeException fault(String reason) {
    return new Refusal(reason);
  }

  static Figure constant(double value) {
    return circumstances -> value;
  }
}
