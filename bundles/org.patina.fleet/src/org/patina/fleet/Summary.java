package org.patina.fleet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the cohorts of a fleet together, under a budget if there is one. */
final class Summary {
  private final PlanRequest request;
  private final List<Cohort> cohorts;
  private final Workers workers;
  private final List<Entry> entries;

  Summary(PlanRequest request, List<Cohort> cohorts, Workers workers) {
    this.request = request;
    this.cohorts = cohorts;
    this.workers = workers;
    entries = cohorts.stream().flatMap(it -> it.entries.stream()).sorted(Entry.URGENCY).toList();
  }

  Plan plan(String currency, List<Plan.Rejected> rejected) {
    Spend spend = sum(cohorts.stream().map(it -> it.spend).toList());
    Optional<Plan.Budgeted> budgeted =
        request.budget().stream().mapToObj(it -> ration(it, spend)).findFirst();
    Set<String> notes = new LinkedHashSet<>();
    cohorts.forEach(it -> notes.addAll(it.notes));
    budgeted.ifPresent(it -> notes.addAll(notes(it)));
    List<Task> tasks = entries.stream().map(it -> it.task(request.today())).toList();
    return new Plan(
        request,
        currency,
        bases(),
        tasks,
        years(spend),
        spend.error(),
        budgeted,
        rejected,
        List.copyOf(notes));
  }

  private Spend sum(List<Spend> spends) {
    return spends.stream().reduce(Spend.none(request.years()), (one, other) -> one.plus(other, 1));
  }

  private Plan.Budgeted ration(double budget, Spend wanted) {
    List<Cohort> computed = cohorts.stream().filter(it -> !it.spend.simulated()).toList();
    if (wanted.in(0) > budget
        && computed.stream().flatMap(Summary::first).count() <= Knapsack.FEW) {
      computed.forEach(
          cohort -> first(cohort).forEach(it -> it.frees(cohort.freedInFirstYear(it))));
    }
    List<Entry> deferrable =
        computed.stream()
            .flatMap(it -> it.entries.stream())
            .filter(it -> it.canWait() && it.year < request.years())
            .toList();
    return new Rationing(deferrable, budget, wanted)
        .run(
            () ->
                sum(
                    workers.each(
                        "Checking the budget",
                        entries.size(),
                        cohorts,
                        cohort -> {
                          Spend spend = cohort.deferred();
                          workers.advance(2 * cohort.entries.size());
                          return spend;
                        })));
  }

  /** Those that the first year could defer. */
  private static Stream<Entry> first(Cohort cohort) {
    return cohort.entries.stream().filter(it -> it.year == 0 && it.canWait());
  }

  private static List<String> notes(Plan.Budgeted budgeted) {
    List<String> notes = new ArrayList<>();
    if (!budgeted.isKept()) {
      notes.add(
          "The budget cannot be kept in every year. Only each asset's next task can be deferred, by at most "
              + Cohort.MOST_DEFERRALS
              + " years, and only where that frees more than the failures meanwhile cost.");
    }
    if (budgeted.deferred() > 0) {
      notes.add(
          "The deferrals are chosen year by year, to lose least. Over all the years, that choice is not proven best.");
    }
    if (budgeted.years().get(budgeted.years().size() - 1).deferred() > 0) {
      notes.add("What the last year defers falls after the plan's end, and will need money then.");
    }
    return notes;
  }

  private List<Plan.Year> years(Spend spend) {
    int[] due = new int[request.years() + 1];
    entries.forEach(it -> due[it.year]++);
    LocalDate today = request.today();
    return IntStream.range(0, request.years())
        .mapToObj(
            year ->
                new Plan.Year(
                    today.plusYears(year),
                    today.plusYears(year + 1L),
                    spend.figures(year),
                    due[year]))
        .toList();
  }

  private List<Plan.Basis> bases() {
    Map<String, List<Cohort>> byStudy =
        cohorts.stream()
            .collect(
                Collectors.groupingBy(
                    it -> it.basis.study(), LinkedHashMap::new, Collectors.toList()));
    return byStudy.values().stream()
        .map(
            alike -> {
              Recommendation usual =
                  Collections.max(alike, Comparator.comparingInt(it -> it.entries.size())).basis;
              return new Plan.Basis(
                  usual.component(),
                  usual.study(),
                  usual.terms(),
                  usual.result(),
                  alike.stream().mapToInt(it -> it.entries.size()).sum(),
                  alike.size());
            })
        .toList();
  }
}
