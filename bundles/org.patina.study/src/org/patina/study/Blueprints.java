package org.patina.study;

import org.patina.engine.blueprint.Blueprint;
import org.patina.lang.value.Values;
import org.patina.model.Component;

/** Compiles a component outside any study. */
public final class Blueprints {
  private Blueprints() {}

  /** A component that has no errors, with all its states, whether or not anything leads to them. */
  public static Blueprint of(Component component, Values values) {
    return new BlueprintCompiler(component, values, component.getStates()).compile();
  }
}
