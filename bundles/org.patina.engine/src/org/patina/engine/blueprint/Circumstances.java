package org.patina.engine.blueprint;

import java.util.Map;

/**
 * What a figure may ask about the component. A quantity that is not known is NaN.
 *
 * @param state the place among the states; ignored unless the component has states
 * @param level the measure of wear, on the user's scale
 * @param recovery the wear that a repair removes
 * @param limit the least worn measure at which the policy repairs or replaces
 * @param settings of the repair at hand
 */
public record Circumstances(
    int state,
    boolean failed,
    double age,
    double level,
    double recovery,
    double limit,
    Map<String, Double> settings) {

  public static Circumstances of(int state, boolean failed) {
    return new Circumstances(
        state, failed, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Map.of());
  }

  public Circumstances atAge(double value) {
    return new Circumstances(state, failed, value, level, recovery, limit, settings);
  }

  public Circumstances atLevel(double value) {
    return new Circumstances(state, failed, age, value, recovery, limit, settings);
  }

  public Circumstances recovering(double value) {
    return new Circumstances(state, failed, age, level, value, limit, settings);
  }

  public Circumstances withLimit(double value) {
    return new Circumstances(state, failed, age, level, recovery, value, settings);
  }

  public Circumstances withSettings(Map<String, Double> values) {
    return new Circumstances(state, failed, age, level, recovery, limit, values);
  }
}
