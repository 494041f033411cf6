package org.patina.solver.belief;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.patina.engine.Names;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.component.Component;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.strategy.Proposal;

/** Says what a policy's inspections are worth, and how far it can be from the optimum. */
final class Verdict {
  /** A gap below this share of the value is rounding. */
  private static final double NO_GAP = 1e-8;

  private final Enquiry question;
  private final Objective objective;
  private final Policy policy;
  private final Evaluation evaluation;
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Double> figures = new LinkedHashMap<>();

  Verdict(Enquiry question, Policy policy) {
    this.question = question;
    this.policy = policy;
    objective = question.objective();
    evaluation = question.evaluator().evaluate(policy);
  }

  Proposal proposal(boolean attainable) {
    return new Proposal(policy, notes, attainable, figures);
  }

  void add(String note) {
    notes.add(note);
  }

  /** Takes the prices per time unit with perfect information and with none. */
  void compare(double informed, OptionalDouble uninformed) {
    String figure = objective instanceof Objective.Availability ? "the availability" : "the cost";
    figures.put("perfect_information", value(informed));
    String note =
        "If each inspection revealed the state, "
            + figure
            + " would be "
            + Numerals.brief(value(informed));
    if (uninformed.isEmpty()) {
      notes.add(note + ".");
      return;
    }
    double blind = value(uninformed.getAsDouble());
    figures.put("no_information", blind);
    double own = objective.badness(evaluation.value());
    notes.add(
        note
            + "; with no inspections at all, "
            + Numerals.brief(blind)
            + (objective.badness(blind) <= own + NO_GAP * Math.abs(own)
                ? ". So these inspections gain nothing over replacing by age or on failure."
                : "."));
  }

  /** Takes the policy's draft, and all those that could have won. */
  void bound(Draft best, List<Draft> drafts, boolean anytime) {
    double lowestRate = drafts.stream().mapToDouble(Draft::lowestRate).min().orElseThrow();
    double own = objective.badness(evaluation.value());
    double gap = Math.max(0, own + evaluation.error() - objective.badness(value(lowestRate)));
    boolean optimal = gap <= NO_GAP * Math.abs(own);
    figures.put("optimality_gap", optimal ? 0 : gap);
    String rivals =
        "No policy with this interval"
            + (anytime
                ? " that plans replacements to 1/"
                    + Rounds.MOMENTS
                    + " of it (or to a step, without rates)"
                : "");
    notes.add(
        (best.shortened()
                ? "The best policy has too many rules to store, so this is a simpler one. "
                : "")
            + rivals
            + (optimal ? " is better." : " is better by more than " + roundedUp(gap) + "."));
    if (!optimal && best.hindsight().isPresent()) {
      double lowest = drafts.stream().mapToDouble(Verdict::sampledLowestRate).min().orElseThrow();
      double sampled = Math.abs(value(best.rate()) - value(lowest));
      figures.put("sampled_gap", Math.min(sampled, gap));
      if (sampled < gap) {
        notes.add(
            "A sample of "
                + best.hindsight().get().histories()
                + " histories of signals puts the loss against the best at under "
                + roundedUp(Math.max(sampled, NO_GAP * Math.abs(own)))
                + ", with a margin of "
                + Hindsight.STANDARD_ERRORS
                + " standard errors. That is evidence, not proof.");
      }
    }
    if (evaluation.error() > 0) {
      notes.add(
          "Close beliefs were merged to price the policy, so the value's error, which the gap"
              + " includes, is an estimate. The other end of the gap is proven: none of those"
              + " policies beats "
              + Numerals.brief(value(lowestRate))
              + ".");
    }
  }

  private static double sampledLowestRate(Draft draft) {
    return draft.hindsight().map(it -> draft.rate() - it.loss()).orElse(draft.lowestRate());
  }

  /** Names the actions that the family has no place for. */
  void listUnused() {
    Component component = question.component();
    List<Remedy> plannable = Menu.plannable(component);
    List<Integer> working = component.deterioration().wearOrder();
    List<String> unused =
        component.remedies().stream()
            .filter(remedy -> !plannable.contains(remedy))
            .filter(
                it -> !it.replaces() || working.stream().anyMatch(at -> component.allows(it, at)))
            .map(Remedy::name)
            .toList();
    if (!unused.isEmpty()) {
      notes.add(
          "Not considered: "
              + Names.quoted(unused)
              + ". This strategy plans no repairs, and only replacements that are allowed in every"
              + " working state, so a policy of your own that uses more may be better.");
    }
  }

  private static String roundedUp(double gap) {
    return Numerals.exact(
        BigDecimal.valueOf(gap).round(new MathContext(2, RoundingMode.UP)).doubleValue());
  }

  private double value(double rate) {
    if (objective instanceof Objective.Availability) {
      return 1 - rate;
    }
    return objective.discount().applies() ? rate / objective.discount().force() : rate;
  }
}
