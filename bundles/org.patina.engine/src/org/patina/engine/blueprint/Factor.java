package org.patina.engine.blueprint;

/** What a figure may depend on, beside the state and whether the component has failed. */
public enum Factor {
  AGE,
  LEVEL,
  RECOVERY,
  LIMIT
}
