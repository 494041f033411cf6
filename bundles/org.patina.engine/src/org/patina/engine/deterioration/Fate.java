package org.patina.engine.deterioration;

import java.util.List;

/**
 * Conditions in which a component that is left alone stays for ever: a failure that never shows, or
 * working states with no way to fail.
 */
public record Fate(List<Integer> conditions, Exposure perTimeUnit) {}
