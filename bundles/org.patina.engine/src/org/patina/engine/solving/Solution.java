package org.patina.engine.solving;

import java.util.List;
import java.util.Map;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.strategy.Proposal;

/**
 * A policy with its figures.
 *
 * @param bound whether it shows what could be had at best, rather than what to do
 */
public record Solution(
    Policy policy,
    Evaluation evaluation,
    List<String> notes,
    boolean bound,
    Map<String, Double> figures) {
  /** Prices a policy that the user wrote. */
  public static Solution of(Policy policy, Enquiry question) {
    return of(new Proposal(policy, List.of(), true), question);
  }

  static Solution of(Proposal proposal, Enquiry question) {
    Evaluation evaluation = question.evaluatorFor(proposal.policy()).evaluate(proposal.policy());
    boolean freeSensor =
        evaluation.monitoredTime() > 0 && question.component().monitoringCost().isEmpty();
    return new Solution(
        proposal.policy(),
        evaluation,
        proposal.notes(),
        freeSensor || !proposal.attainable(),
        proposal.figures());
  }
}
