package org.patina.engine.strategy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.level.SearchGrid;
import org.patina.engine.policy.Policy;

/** Runs a strategy that knows only lists of conditions on ever finer grids of measured wear. */
final class GridSearch {
  private static final int MOST_RULES = 200;
  private static final int FEWEST_GRIDS = 3;
  private static final int MOST_GRIDS = 5;
  private static final double SETTLED = 1e-4;

  private GridSearch() {}

  /** The best policy that any grid led to, by its price on the wear itself. */
  static Proposal solve(Question question, Function<Question, Proposal> strategy) {
    SearchGrid grid = SearchGrid.of(question.component().blueprint());
    Proposal best = null;
    double lowest = Double.POSITIVE_INFINITY;
    double last = Double.NaN;
    double change = 0;
    for (int round = 1; round <= MOST_GRIDS; round++) {
      Proposal onGrid = strategy.apply(question.about(grid.component()));
      Policy policy = cheapest(grid.onWear(onGrid.policy()), question);
      if (policy.rules().get(0).size() + policy.rules().get(1).size() > MOST_RULES) {
        break;
      }
      double rate = question.rate(policy);
      if (best == null || rate < lowest) {
        best = new Proposal(policy, onGrid.notes(), onGrid.attainable(), onGrid.figures());
        lowest = rate;
      }
      change = round == 1 || rate == last ? 0 : Math.abs((rate - last) / rate);
      // Two coarse grids can agree by chance, as when both put a threshold on the same edge.
      boolean plain = round > 1 && policy.rules().get(0).size() == 1;
      if ((plain || round >= FEWEST_GRIDS) && change <= SETTLED) {
        break;
      }
      last = rate;
      grid = grid.refinedFor(onGrid.policy());
    }
    if (best == null) {
      throw new Refusal(
          "The best policy on this wear needs over 200 rules on the wear and the age. Use a longer"
              + " `step`, or `thresholds`.");
    }
    return finished(best, change, question);
  }

  private static Policy cheapest(List<Policy> policies, Question question) {
    return policies.size() == 1
        ? policies.get(0)
        : Collections.min(policies, Comparator.comparingDouble(question::rate));
  }

  private static Proposal finished(Proposal best, double change, Question question) {
    Scale scale = ((Wearing.Wear) question.component().blueprint().wearing()).scale();
    List<String> notes = new ArrayList<>(best.notes());
    Policy policy = best.policy();
    if (scale.levels() > 0 && policy.rules().get(0).size() > 1) {
      policy = new LevelTuning(question, scale).improved(policy);
      // They name the wear at which the decisions changed before they were moved to the levels.
      notes.removeIf(note -> note.contains("`wear "));
      notes.add(
          "This began as the best policy for exact readings. Its limits were then moved to edges"
              + " of `levels`, and tuned with its intervals until no single change helped.");
    } else if (change > 1e-6) {
      notes.add(
          "The policy was chosen on a grid of the wear. The last refinement changed its value by "
              + Numerals.significant(100 * change, 1)
              + "%.");
    }
    return new Proposal(policy, notes, best.attainable(), best.figures());
  }
}
