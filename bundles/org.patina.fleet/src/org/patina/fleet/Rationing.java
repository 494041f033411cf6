package org.patina.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.patina.engine.chain.Cancelling;

/**
 * Chooses what to defer under a yearly budget. It chooses by estimates of the money freed, and then
 * corrects them by forecasting the fleet with those deferrals.
 */
final class Rationing {
  private static final int MOST_ROUNDS = 3;

  /** An estimate that misses by less than this share of the budget needs no second round. */
  private static final double CLOSE = 1e-3;

  private final List<Entry> entries;
  private final double budget;
  private final Spend wanted;
  private final int years;

  /** Of the last choice: the estimated spend, and whether all that could wait was deferred. */
  private final double[] estimates;

  private final boolean[] exhausted;

  Rationing(List<Entry> deferrable, double budget, Spend wanted) {
    entries = deferrable;
    this.budget = budget;
    this.wanted = wanted;
    years = wanted.years().length;
    estimates = new double[years];
    exhausted = new boolean[years];
  }

  /** One choice, and what the forecast says of it. */
  private record Trial(List<Integer> deferred, Plan.Budgeted figures, double overspend) {
    boolean beats(Trial other) {
      return overspend < other.overspend
          || (overspend == other.overspend && figures.cost() < other.figures.cost());
    }
  }

  /** Leaves its choice in the entries. The {@code forecast} is of the fleet as they then are. */
  Plan.Budgeted run(Supplier<Spend> forecast) {
    double[] corrections = new double[years];
    choose(corrections);
    Trial last = trial(forecast.get());
    Trial best = last;
    for (int round = 0;
        round < MOST_ROUNDS && correct(corrections, last.figures(), round);
        round++) {
      choose(corrections);
      last = trial(forecast.get());
      best = last.beats(best) ? last : best;
    }
    restore(best);
    double trust = 1;
    for (int round = 0; round < MOST_ROUNDS && takeBack(best.figures(), trust); round++) {
      last = trial(forecast.get());
      trust = last.beats(best) ? trust : trust / 2;
      best = last.beats(best) ? last : best;
      restore(best);
    }
    restore(best);
    return best.figures();
  }

  private Trial trial(Spend spend) {
    Plan.Budgeted figures = summary(spend);
    double overspend =
        figures.years().stream()
            .filter(it -> !it.kept())
            .mapToDouble(it -> it.spend() - budget)
            .sum();
    return new Trial(entries.stream().map(it -> it.deferred).toList(), figures, overspend);
  }

  private void restore(Trial trial) {
    for (int at = 0; at < entries.size(); at++) {
      entries.get(at).deferred = trial.deferred().get(at);
    }
  }

  /** Adds what the estimates missed, and says whether to choose again. */
  private boolean correct(double[] corrections, Plan.Budgeted found, int round) {
    boolean again = false;
    for (int year = 0; year < years; year++) {
      Plan.BudgetYear own = found.years().get(year);
      double miss = own.spend() - estimates[year];
      boolean avoidable = !own.kept() && !exhausted[year];
      again |= avoidable || (round == 0 && own.deferred() > 0 && miss < -CLOSE * budget);
      // Aiming a little lower each time ends a slow approach from above.
      corrections[year] +=
          round == 0 ? miss : avoidable ? miss + round * (own.spend() - budget) : 0;
    }
    return again;
  }

  /**
   * Undoes the deferrals that a share of the money left can pay for. False if that gains too
   * little.
   */
  private boolean takeBack(Plan.Budgeted found, double share) {
    double[] spare =
        found.years().stream().mapToDouble(it -> share * (budget - it.spend())).toArray();
    double gained = 0;
    List<Entry> dearestFirst =
        entries.stream()
            .filter(it -> it.deferred > 0)
            .sorted(
                Comparator.comparingDouble(
                    it -> -it.loss(it.deferred - 1) / it.freed(it.deferred - 1)))
            .toList();
    for (Entry entry : dearestFirst) {
      int earlier = entry.deferred - 1;
      if (entry.freed(earlier) <= spare[entry.year + earlier] && entry.loss(earlier) > 0) {
        spare[entry.year + earlier] -= entry.freed(earlier);
        gained += entry.loss(earlier);
        entry.deferred = earlier;
      }
    }
    return gained > CLOSE * Math.abs(found.cost());
  }

  private void choose(double[] corrections) {
    entries.forEach(it -> it.deferred = 0);
    double landed = 0;
    for (int year = 0; year < years; year++) {
      Cancelling.check();
      int now = year;
      double spend = wanted.in(year) + landed + corrections[year];
      List<Entry> due =
          spend <= budget
              ? List.of()
              : entries.stream()
                  .filter(it -> it.year + it.deferred == now && it.canWait())
                  .toList();
      List<Entry> chosen = Knapsack.cheapest(due, spend - budget);
      landed = 0;
      for (Entry entry : chosen) {
        spend -= entry.freed(entry.deferred);
        landed += entry.landing(entry.deferred++);
      }
      estimates[year] = spend;
      exhausted[year] = spend > budget;
    }
  }

  private Plan.Budgeted summary(Spend spend) {
    int[] counts = new int[years];
    double[] losses = new double[years];
    double[] freed = new double[years];
    for (Entry entry : entries) {
      for (int earlier = 0; earlier < entry.deferred; earlier++) {
        counts[entry.year + earlier]++;
        losses[entry.year + earlier] += entry.loss(earlier);
        freed[entry.year + earlier] += entry.freed(earlier);
      }
    }
    List<Plan.BudgetYear> all = new ArrayList<>();
    boolean untouched = true;
    for (int year = 0; year < years; year++) {
      double before = untouched ? wanted.in(year) : spend.in(year) + freed[year];
      untouched &= counts[year] == 0;
      double after = untouched ? before : spend.in(year);
      all.add(
          new Plan.BudgetYear(
              before, after, counts[year], losses[year], after <= budget * (1 + 1e-9)));
    }
    int deferred = (int) entries.stream().filter(it -> it.deferred > 0).count();
    return new Plan.Budgeted(budget, List.copyOf(all), deferred, Arrays.stream(losses).sum());
  }
}
