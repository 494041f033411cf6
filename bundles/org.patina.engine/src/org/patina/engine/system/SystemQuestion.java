package org.patina.engine.system;

import java.util.List;
import org.patina.engine.constraint.Requirement;
import org.patina.engine.evaluation.Objective;

/** What a {@link SystemStrategy} is asked. */
public record SystemQuestion(
    Assembly assembly, Objective objective, List<Requirement> requirements) {}
