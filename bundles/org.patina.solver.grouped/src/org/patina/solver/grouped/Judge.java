package org.patina.solver.grouped;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.patina.engine.chain.Activity;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.constraint.Requirement;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.system.Account;
import org.patina.engine.system.Group;
import org.patina.engine.system.GroupPolicy;
import org.patina.engine.system.JointSpace;
import org.patina.engine.system.SystemPricing;

/** Prices drafts for the searches, and improves them one change at a time. */
final class Judge {
  private static final double CHANGES_PER_TRIAL = 5e5;
  private static final double CHANGES_PER_SEARCH = 1.5e7;
  private static final double WORK_PER_SEARCH = 2e7;
  private static final int MOST_TRIALS = 3000;

  /**
   * Under simulation, a requirement is met with this share to spare, for the final price's luck.
   */
  private static final double MARGIN = 0.01;

  private static final double WIDEST_MARGIN = 0.08;

  private final SystemPricing pricing;
  private final List<Requirement> requirements;
  private final boolean exact;
  private final int trials;
  private final Map<GroupPolicy, Account> known = new HashMap<>();
  private double margin;

  /** An {@code exact} judge needs groups that {@link JointSpace#fit}. */
  Judge(SystemPricing pricing, List<Requirement> requirements, boolean exact) {
    this.pricing = pricing;
    this.requirements = requirements;
    this.exact = exact;
    List<Group> groups = pricing.plant().groups();
    margin = exact ? 0 : MARGIN;
    trials =
        (int)
            Math.min(
                MOST_TRIALS,
                exact
                    ? WORK_PER_SEARCH / JointSpace.effort(groups)
                    : CHANGES_PER_SEARCH / Math.max(CHANGES_PER_TRIAL, pricing.leastChanges()));
  }

  Trial of(Draft draft) {
    Account account =
        known.computeIfAbsent(
            draft.policy(),
            it -> {
              Activity.tell("trying policy " + (known.size() + 1));
              return exact ? pricing.quickly(it) : pricing.roughly(it, CHANGES_PER_TRIAL);
            });
    Evaluation evaluation = account.evaluation(pricing.plant());
    Compliance compliance = Compliance.of(requirements(), evaluation);
    return new Trial(draft, account, evaluation, compliance.shortfall(), compliance.isMet());
  }

  /** The cheapest of some drafts, or of as many of the first as there is time for. */
  Trial cheapest(List<Draft> drafts, double[] prices) {
    return drafts.stream()
        .limit(Math.max(1, trials / 2))
        .map(this::of)
        .reduce((best, next) -> next.isCheaperThan(best, prices) ? next : best)
        .orElseThrow();
  }

  /** Moves limits for as long as that helps. */
  Trial moveLimits(Trial start, BiPredicate<Trial, Trial> beats) {
    // A few tries among many limits are not worth their time, nor above a simulation's luck.
    return start.draft().changes().size() > 2 * trials
        ? start
        : improve(start, draft -> draft.changes().stream().map(draft::with).toList(), beats);
  }

  /** Takes the best neighbour while there is time to see all, and then the first that helps. */
  Trial improve(
      Trial start, Function<Draft, List<Draft>> neighbours, BiPredicate<Trial, Trial> beats) {
    int end = known.size() + trials;
    Trial best = start;
    boolean moved = true;
    for (int round = 0; moved && round < trials; round++) {
      List<Draft> near = neighbours.apply(best.draft());
      boolean thorough = known.size() + 4 * near.size() <= end;
      moved = false;
      for (int at = 0; at < near.size() && known.size() < end && (thorough || !moved); at++) {
        // Each round starts further on, so that the first group does not get all the attention.
        Trial trial =
            of(near.get((at + (thorough ? 0 : near.size() * round * 3 / 7)) % near.size()));
        if (beats.test(trial, best)) {
          best = trial;
          moved = true;
        }
      }
    }
    return best;
  }

  /** As the searches have to meet them. */
  List<Requirement> requirements() {
    return requirements.stream()
        .map(
            it ->
                new Requirement(
                    it.indicator(),
                    it.comparison(),
                    it.bound() - it.sign() * margin * Math.abs(it.bound())))
        .toList();
  }

  /** Keeps further inside the bounds from now on; false if that cannot help. */
  boolean tighten() {
    if (exact || margin >= WIDEST_MARGIN) {
      return false;
    }
    margin *= 2;
    return true;
  }

  /** How many drafts one search may price. */
  int trials() {
    return trials;
  }

  boolean isExact() {
    return exact;
  }
}
