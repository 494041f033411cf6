package org.patina.engine.strategy;

/** Searches one family of policies. Register it in {@code META-INF/services}. */
public interface Strategy {
  Declaration declaration();
}
