package org.patina.engine.calendar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Spread;
import org.patina.engine.evaluation.Stage;
import org.patina.engine.evaluation.Stages;
import org.patina.engine.evaluation.Unfolded;
import org.patina.engine.evaluation.Unfolder;
import org.patina.engine.policy.Policy;

/**
 * Unfolds a policy with a timer on the calendar. A stage runs from one firing of the timer to the
 * next, over as many periods as stops make it skip.
 */
public final class CalendarUnfolder implements Unfolder {
  /** The weight at which a history that has skipped every timer so far is let go. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final int MOST_SKIPS = 2000;
  private static final int MOST_KEPT = 6;

  private static final int MOST_ANSWERS = 512;

  private record Answer(Unfolded unfolded, Budget budget) {}

  private final Stages stages;
  private final Map<Routine, Reactions> routines = new HashMap<>();
  private final Map<Map.Entry<Reactions, TimeGrid>, Runs> kept = new LinkedHashMap<>();

  // A search, its rounding and its report all ask for the same policies.
  private final Map<Map.Entry<Policy, Integer>, Answer> answers = new HashMap<>();
  private final Map<Map.Entry<Policy, Integer>, Refusal> refusals = new HashMap<>();

  public CalendarUnfolder(Stages stages) {
    this.stages = stages;
  }

  @Override
  public Unfolded unfold(Policy policy, int fineness, boolean fromEveryCondition) {
    if (answers.size() + refusals.size() > MOST_ANSWERS) {
      answers.clear();
      refusals.clear();
    }
    var request = Map.entry(policy, fineness);
    Refusal refused = refusals.get(request);
    if (refused != null) {
      throw refused;
    }
    try {
      return answers.computeIfAbsent(request, it -> answer(policy, fineness)).unfolded();
    } catch (Refusal refusal) {
      refusals.put(request, refusal);
      throw refusal;
    }
  }

  private Answer answer(Policy policy, int fineness) {
    var budget = new Budget(fineness);
    Answer coarser = fineness > 1 ? answers.get(Map.entry(policy, fineness - 1)) : null;
    if (coarser != null) {
      budget.foresee(coarser.budget());
    }
    Reactions reactions = reactions(Routine.of(policy));
    double period = policy.calendar().orElseThrow().age();
    TimeGrid grid = TimeGrid.of(stages, reactions, period, fineness);
    var setup = Map.entry(reactions, grid);
    // It is put back only on success, since a refusal can leave it half extended.
    Runs runs = kept.remove(setup);
    if (runs == null) {
      runs = new Runs(stages, reactions, grid);
    }
    Unfolded unfolded = unfold(runs, grid.cellsIn(period), budget);
    if (kept.size() == MOST_KEPT) {
      kept.remove(kept.keySet().iterator().next());
    }
    kept.put(setup, runs);
    return new Answer(unfolded, budget);
  }

  private Reactions reactions(Routine routine) {
    if (routines.size() > MOST_ANSWERS) {
      routines.clear();
    }
    return routines.computeIfAbsent(routine, it -> new Reactions(stages, it));
  }

  private static Unfolded unfold(Runs runs, int cells, Budget budget) {
    List<Integer> comebacks = new ArrayList<>(List.of(runs.number(Gap.NONE, Start.NEW)));
    Map<Integer, Integer> nodes = new HashMap<>(Map.of(comebacks.get(0), 0));
    IntUnaryOperator nodeOf =
        comeback ->
            nodes.computeIfAbsent(
                comeback,
                fresh -> {
                  comebacks.add(fresh);
                  return comebacks.size() - 1;
                });
    List<Stage> figures = new ArrayList<>();
    List<Spread> links = new ArrayList<>();
    while (figures.size() < comebacks.size()) {
      var totals = new Totals(budget);
      follow(runs, runs.comeback(comebacks.get(figures.size())), cells, totals);
      figures.add(totals.figures());
      links.add(totals.links(nodeOf));
    }
    int[] conditions =
        comebacks.stream()
            .mapToInt(comeback -> runs.run(runs.comeback(comeback).start()).condition())
            .toArray();
    return new Unfolded(
        figures, links, node -> List.of(conditions[node]), false, !runs.grid().exact(), 0);
  }

  private static void follow(Runs runs, Runs.Comeback comeback, int cells, Totals totals) {
    Periods periods =
        runs.carriesAge()
            ? new AgeingPeriods(runs, cells, totals)
            : new RenewalPeriods(runs, cells, totals);
    Spread lags = runs.lags().of(comeback.gap(), Lags.Moment.AT_END);
    for (int entry = 0; entry < lags.size(); entry++) {
      periods.begin(comeback.start(), lags.node(entry), lags.weight(entry));
    }
    for (int skips = 0; periods.pass() > NEGLIGIBLE; skips++) {
      if (skips == MOST_SKIPS) {
        throw new Refusal(
            "The `every` timer nearly always falls in a stop or a lead time, where it is skipped."
                + " Choose another period, or use `at age`.");
      }
    }
    periods.book();
  }
}
