package org.patina.engine.solving;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.level.SearchGrid;
import org.patina.engine.level.WearRules;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.strategy.Proposal;

/** Runs a strategy that knows only lists of conditions on ever finer grids of measured wear. */
public final class GridSearch {
  private static final int MOST_RULES = 200;
  private static final int FEWEST_GRIDS = 3;
  private static final int MOST_GRIDS = 5;
  private static final double SETTLED = 1e-4;

  /** After this much work, a second or two, no further grid is begun. */
  private static final long MOST_EFFORT = 40_000_000;

  /** The work of pricing one link between stages. */
  private static final int LINK = 4;

  private GridSearch() {}

  /** The search on one grid. */
  @FunctionalInterface
  public interface OnGrid {
    /** The best policy, given the decisions that a coarser grid led to, or none on the first. */
    Proposal solve(Enquiry question, Supplier<List<Decision>> coarser);
  }

  static Proposal solve(Enquiry question, Function<Enquiry, Proposal> strategy) {
    return solve(question, (onGrid, coarser) -> strategy.apply(onGrid));
  }

  /** The best policy that any grid led to, by its price on the wear itself. */
  public static Proposal solve(Enquiry question, OnGrid strategy) {
    Supplier<List<Decision>> coarser = List::of;
    SearchGrid grid = SearchGrid.of(question.component().blueprint());
    Proposal best = null;
    double lowest = Double.POSITIVE_INFINITY;
    double last = Double.NaN;
    double change = 0;
    long effort = 0;
    long before = question.evaluator().effort();
    for (int round = 1; round <= MOST_GRIDS; round++) {
      Enquiry onCells = question.about(grid.component());
      Proposal onGrid;
      Proposal proposal;
      try {
        onGrid = strategy.solve(onCells, coarser);
        proposal = onWear(onGrid, grid, question);
      } catch (Refusal tooFine) {
        // With two grids behind it, there is an answer and a measure of its error.
        if (round <= 2) {
          throw tooFine;
        }
        break;
      }
      // Ties come from the model, so any grid shows them.
      if (round == 1
          && question.tied().isPresent()
          && strategy
              .solve(onCells.withoutCostWeight(), coarser)
              .policy()
              .equals(onGrid.policy())) {
        return question.tied().get();
      }
      Policy policy = proposal.policy();
      if (!isShort(policy)) {
        break;
      }
      double rate = question.rate(policy);
      if (best == null || rate < lowest) {
        best = proposal;
        lowest = rate;
      }
      change = round == 1 || rate == last ? 0 : Math.abs((rate - last) / rate);
      // Two coarse grids can agree by chance, as when both put a threshold on the same edge.
      boolean plain = round > 1 && policy.rules().get(0).size() == 1;
      if ((plain || round >= FEWEST_GRIDS) && change <= SETTLED) {
        break;
      }
      effort += grid.effort();
      if (round > 1 && effort + LINK * (question.evaluator().effort() - before) > MOST_EFFORT) {
        break;
      }
      last = rate;
      SearchGrid coarse = grid;
      SearchGrid fine = grid.refinedFor(onGrid.policy());
      coarser = () -> fine.decisionsFrom(coarse, onGrid.policy());
      grid = fine;
    }
    if (best == null) {
      throw new Refusal(
          "The best policy on this wear needs over 200 rules on the wear and the age. Use a longer"
              + " `step`, or `thresholds`.");
    }
    Proposal found = finished(best, change, question);
    // Few levels hide so much that the best policy for exact readings can be a poor start.
    return grid.onLevels()
        .filter(levels -> found.policy().rules().get(0).size() > 1)
        .map(
            levels ->
                finished(
                    onWear(
                        strategy.solve(question.about(levels.component()), List::of),
                        levels,
                        question),
                    0,
                    question))
        .filter(other -> isShort(other.policy()))
        .filter(other -> question.rate(other.policy()) < question.rate(found.policy()))
        .orElse(found);
  }

  private static Proposal onWear(Proposal onGrid, SearchGrid grid, Enquiry question) {
    List<Policy> policies = grid.onWear(onGrid.policy());
    Policy cheapest = Collections.min(policies, Comparator.comparingDouble(question::rate));
    return new Proposal(cheapest, onGrid.notes(), onGrid.attainable(), onGrid.figures());
  }

  private static boolean isShort(Policy policy) {
    return policy.rules().stream().mapToInt(List::size).sum() <= MOST_RULES;
  }

  private static Proposal finished(Proposal best, double change, Enquiry question) {
    Scale scale = ((Wearing.Wear) question.component().blueprint().wearing()).scale();
    List<String> notes = new ArrayList<>(best.notes());
    Policy policy = best.policy();
    if (scale.levels() > 0 && policy.rules().get(0).size() > 1) {
      policy = WearRules.inBands(new LevelTuning(question, scale).improved(policy));
      // They name the wear at which the decisions changed before they were moved to the levels.
      notes.removeIf(note -> note.contains("`wear "));
      notes.add(
          "Gamma wear in `levels` is known only roughly, so this policy comes from a local search."
              + " Its value is its own, but a slightly better one may exist.");
    } else if (change > 1e-6) {
      notes.add(
          "The policy was chosen on a grid of the wear. The last refinement changed its value by "
              + Numerals.significant(100 * change, 1)
              + "%.");
    }
    return new Proposal(policy, notes, best.attainable(), best.figures());
  }
}
