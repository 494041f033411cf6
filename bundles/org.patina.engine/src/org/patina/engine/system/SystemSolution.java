package org.patina.engine.system;

import java.util.List;
import java.util.Map;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.evaluation.Evaluation;

/**
 * A system's policy with its figures, starting with all parts new.
 *
 * @param evaluation its error is the reach of a 99% interval if the policy was priced by simulation
 * @param figures that the strategy adds, by their names in JSON
 */
public record SystemSolution(
    GroupPolicy policy,
    Evaluation evaluation,
    List<String> notes,
    Map<String, Double> figures,
    Compliance compliance) {}
