package org.patina.engine.calendar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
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
  private static final double NEGLIGIBLE = 1e-10;

  private static final int MOST_SKIPS = 2000;
  private static final int MOST_KEPT = 4;

  private record Setup(Routine routine, Grid grid) {}

  /**
   * What serves every period on one grid.
   *
   * @param stopless for each comeback, its renewal density, where that is the same for all periods
   */
  private record Groundwork(Runs runs, Map<Integer, Period> stopless) {}

  private final Stages stages;
  private final Map<Setup, Groundwork> kept = new LinkedHashMap<>();

  public CalendarUnfolder(Stages stages) {
    this.stages = stages;
  }

  @Override
  public Unfolded unfold(Policy policy, int fineness, boolean fromEveryCondition) {
    Routine routine = Routine.of(policy, stages.component());
    double period = policy.calendar().orElseThrow().age();
    var setup = new Setup(routine, Grid.of(stages, routine, period, fineness));
    // It is put back only on success, since a refusal can leave it half extended.
    Groundwork groundwork = kept.remove(setup);
    if (groundwork == null) {
      groundwork = new Groundwork(new Runs(stages, routine, setup.grid()), new HashMap<>());
    }
    Unfolded unfolded = unfold(groundwork, setup.grid().cellsIn(period));
    if (kept.size() == MOST_KEPT) {
      kept.remove(kept.keySet().iterator().next());
    }
    kept.put(setup, groundwork);
    return unfolded;
  }

  private static Unfolded unfold(Groundwork groundwork, int cells) {
    Runs runs = groundwork.runs();
    var effort = new Effort();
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
      var ledger = new Ledger(effort);
      follow(groundwork, comebacks.get(figures.size()), cells, ledger);
      figures.add(ledger.figures());
      links.add(ledger.links(nodeOf));
    }
    int[] conditions =
        comebacks.stream()
            .mapToInt(comeback -> runs.run(runs.comeback(comeback).start()).condition())
            .toArray();
    return new Unfolded(
        figures, links, node -> List.of(conditions[node]), false, !runs.grid().exact(), 0);
  }

  private static void follow(Groundwork groundwork, int number, int cells, Ledger ledger) {
    Runs runs = groundwork.runs();
    Supplier<Period> opening =
        () -> {
          Runs.Comeback comeback = runs.comeback(number);
          Spread lags = runs.lags().of(comeback.gap(), Lags.Moment.AT_END);
          var first = new NextPeriod(runs, cells);
          for (int entry = 0; entry < lags.size(); entry++) {
            first.begin(comeback.start(), lags.node(entry), lags.weight(entry));
          }
          return first.period;
        };
    Period period =
        runs.grid().stopless() && !runs.carriesAge()
            ? groundwork.stopless().computeIfAbsent(number, it -> opening.get())
            : opening.get();
    for (int skips = 0; skips < MOST_SKIPS; skips++) {
      var next = new NextPeriod(runs, cells);
      period.follow(cells, ledger, next);
      if (next.total < NEGLIGIBLE) {
        return;
      }
      period = next.period;
    }
    throw new Refusal(
        "The `every` timer nearly always falls in a stop or a lead time, where it is skipped."
            + " Choose another period, or use `at age`.");
  }

  /** Gathers starts by their place in the period; whole periods of a stop change nothing. */
  private static final class NextPeriod implements Period.Inbox {
    private final Period period;
    private final int ticks;
    private double total;

    NextPeriod(Runs runs, int cells) {
      period = runs.carriesAge() ? new AgeingPeriod(runs) : new RenewalPeriod(runs);
      ticks = 2 * cells;
    }

    @Override
    public void begin(int start, int tick, double weight) {
      total += weight;
      period.begin(start, tick == 0 ? 0 : (tick - 1) % ticks + 1, weight);
    }
  }
}
