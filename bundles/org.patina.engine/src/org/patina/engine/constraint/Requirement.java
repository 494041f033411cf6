package org.patina.engine.constraint;

import org.patina.engine.evaluation.Indicator;
import org.patina.engine.policy.Guard;

/** A bound on an indicator. */
public record Requirement(Indicator indicator, Guard.Comparison comparison, double bound) {}
