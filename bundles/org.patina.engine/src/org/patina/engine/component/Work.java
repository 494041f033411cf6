package org.patina.engine.component;

/** What an action costs and how long it takes. */
public record Work(double cost, double duration) {}
