package org.patina.engine.solving;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.evaluation.Stage;
import org.patina.engine.level.MeasuredWear;
import org.patina.engine.level.SearchGrid;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.BuiltInStrategy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;
import org.patina.engine.strategy.Strategy;

/** Runs a strategy, and prices exactly the policy that will be shown. */
public final class Solver {
  /** Values closer than this share are a tie. */
  public static final double TIE = 1e-9;

  private static final int FEWEST_DIGITS = 5;
  private static final int MOST_DIGITS = 15;

  private Solver() {}

  /** Why a strategy does not apply, if it does not. */
  public static Optional<String> objection(Strategy strategy, Enquiry question, Options options) {
    if (strategy.tunesThresholds()) {
      return strategy.objection(question, options);
    }
    Blueprint blueprint = question.component().blueprint();
    if (blueprint.dependsOn(Factor.LIMIT)) {
      return Optional.of(
          "`"
              + blueprint.name()
              + "` uses `limit`, so its costs depend on the policy. Use `thresholds`, or write a"
              + " `policy`.");
    }
    for (Remedy remedy : blueprint.remedies()) {
      if (!remedy.settings().isEmpty() && mayUse(strategy, remedy, question)) {
        return Optional.of(
            "`"
                + remedy.name()
                + "` has a `setting`, which this strategy does not tune. Make it a `param`, and"
                + " `choose` among its values.");
      }
    }
    return strategy.objection(
        needsGrid(strategy, question)
            ? question.about(SearchGrid.of(blueprint).component())
            : question,
        options);
  }

  /** A built-in strategy that cannot tune a repair calls for one only after a failure. */
  private static boolean mayUse(Strategy strategy, Remedy repair, Enquiry question) {
    Set<Integer> working = Set.copyOf(question.wearOrder());
    return !(strategy instanceof BuiltInStrategy)
        || IntStream.range(0, question.conditions())
            .anyMatch(at -> !working.contains(at) && question.allows(repair, at));
  }

  private static boolean needsGrid(Strategy strategy, Enquiry question) {
    return !strategy.tunesThresholds()
        && question.component().deterioration() instanceof MeasuredWear;
  }

  private static Proposal propose(Strategy strategy, Enquiry question, Options options) {
    return needsGrid(strategy, question)
        ? GridSearch.solve(question, onGrid -> strategy.solve(onGrid, options))
        : strategy.solve(question, options);
  }

  /**
   * Solves the question.
   *
   * @throws Refusal if the strategy does not apply, or reaches no answer
   */
  public static Solution solve(Strategy strategy, Enquiry question, Options options) {
    Optional<String> objection = objection(strategy, question, options);
    if (objection.isPresent()) {
      throw new Refusal(objection.get());
    }
    Proposal proposal = propose(strategy, question, options);
    if (question.objective() instanceof Objective.Availability) {
      proposal = cheapestOfEquals(strategy, question, options, proposal);
    }
    return Solution.of(
        new Proposal(
            rounded(proposal.policy(), question),
            proposal.notes(),
            proposal.attainable(),
            proposal.figures()),
        question);
  }

  /** Many policies can be equally available. Solves again with a feather of cost on the scale. */
  private static Proposal cheapestOfEquals(
      Strategy strategy, Enquiry question, Options options, Proposal first) {
    double downtime = question.rate(first.policy());
    double cost = question.evaluatorFor(first.policy()).rate(first.policy(), Stage::cost);
    if (cost == 0 || !first.attainable()) {
      return first;
    }
    double weight = 1e-6 * (downtime > 0 ? downtime : 1e-6) / Math.abs(cost);
    Proposal second = propose(strategy, question.breakingTies(first, weight), options);
    return question.rate(second.policy()) <= downtime + TIE * Math.abs(downtime)
            && question.evaluatorFor(second.policy()).rate(second.policy(), Stage::cost) < cost
        ? second
        : first;
  }

  /** The fewest digits at which the policy is as good as before. */
  private static Policy rounded(Policy policy, Enquiry question) {
    Steps steps = question.component().deterioration().steps();
    for (int digits = steps.exist() ? 12 : FEWEST_DIGITS; digits <= MOST_DIGITS; digits++) {
      int kept = digits;
      Policy tidy = policy.mapTimes(time -> Numerals.rounded(time, kept));
      if (tidy.equals(policy)) {
        return policy;
      }
      double best = question.rate(policy);
      if (Math.abs(question.rate(tidy) - best) <= TIE / 4 * Math.abs(best)) {
        return tidy;
      }
    }
    return policy;
  }
}
