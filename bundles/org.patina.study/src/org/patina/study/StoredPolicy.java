package org.patina.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.constraint.Compliance;

/**
 * A {@code @solved} policy, as its annotation and its rules tell it.
 *
 * @param rules as they are written
 * @param meaning absent if the model has errors, or if the rules no longer fit it
 */
public record StoredPolicy(
    String study, String name, Standing standing, List<String> rules, Optional<Compiled> meaning) {
  /** Whether it still answers its study. */
  public enum Standing {
    FRESH,
    /** The model has changed since, or its rules no longer have its value. */
    STALE,
    /** The model has errors, so nobody can tell. */
    UNCHECKED
  }

  /**
   * What its rules mean in the model as it is now.
   *
   * @param given the values from {@code choose} and {@code set} under which it was found
   * @param value absent unless it is fresh, since even the objective may have changed
   * @param bound whether it shows what could be had at best, rather than what to do
   * @param compliance absent unless it was quick to price
   */
  public record Compiled(
      Terms terms,
      Result.Priced priced,
      List<Instruction> instructions,
      Map<String, Double> given,
      OptionalDouble value,
      boolean bound,
      Optional<Compliance> compliance) {
    /** The component, or a system's first. */
    public Blueprint blueprint() {
      return priced.blueprints().get(0);
    }
  }
}
