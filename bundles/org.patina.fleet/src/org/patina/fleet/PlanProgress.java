package org.patina.fleet;

/**
 * How far a plan has got.
 *
 * @param doing as in "Planning assets"
 */
public record PlanProgress(String doing, int done, int total) {}
