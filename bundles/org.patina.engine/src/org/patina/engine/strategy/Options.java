package org.patina.engine.strategy;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/** The options that a study gives to a strategy; a switch is 0 or 1. */
public record Options(Map<String, Double> given) {
  public static final Options NONE = new Options(Map.of());

  public Options {
    given = Collections.unmodifiableMap(new LinkedHashMap<>(given));
  }

  public OptionalDouble value(Option option) {
    Double value = given.get(option.name());
    return value == null ? option.fallback() : OptionalDouble.of(value);
  }

  public boolean isOn(Option option) {
    return value(option).orElse(0) != 0;
  }
}
