package org.patina.fleet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.forecast.Start;
import org.patina.engine.propagation.Care;
import org.patina.engine.propagation.Errand;
import org.patina.engine.propagation.FleetForecaster;
import org.patina.engine.propagation.OutOfReach;
import org.patina.engine.propagation.Quote;
import org.patina.engine.propagation.UsualStates;
import org.patina.study.Result;

/**
 * The assets that share a study and a set of parameters, planned. One thread at a time may use it.
 */
final class Cohort {
  /** A budget puts no task off for longer. */
  static final int MOST_DEFERRALS = 10;

  private static final String UNSEEN =
      "By the model, a failure would all but surely have shown since the condition was found. Inspect it now, or give a later finding.";

  final Recommendation basis;
  final List<Entry> entries = new ArrayList<>();
  final List<Plan.Rejected> rejected = new ArrayList<>();
  final Set<String> notes = new LinkedHashSet<>();
  Spend spend;

  private final Years years;
  private final Care care;
  private final FleetForecaster forecaster;
  private final Map<LocalDate, Optional<LocalDate>> dates = new HashMap<>();
  private final Map<String, String> actions = new HashMap<>();
  private @Nullable UsualStates usualStates;

  /**
   * Finds the tasks of the assets.
   *
   * @param done is told of each half of an asset's work
   * @throws Refusal if none of them can be planned
   */
  Cohort(
      Recommendation basis,
      List<Holding> holdings,
      PlanRequest request,
      Care care,
      IntConsumer done) {
    this.basis = basis;
    this.care = care;
    Result.Subject subject = basis.result().subject();
    years = new Years(request.today(), request.years(), basis.terms().unitsPerYear().orElseThrow());
    forecaster =
        new FleetForecaster(
            subject.blueprint(), subject.policy(), subject.objective(), years.length(), care);
    notes.addAll(basis.notes());
    var findings = new Findings(subject.blueprint(), subject.policy(), this::usualStates);
    List<Holding> taken = new ArrayList<>();
    List<Errand> errands = new ArrayList<>();
    for (Holding holding : holdings) {
      Cancelling.check();
      try {
        errands.add(errand(holding, findings.of(holding)));
        taken.add(holding);
      } catch (Refusal refusal) {
        rejected.add(holding.rejected(refusal.reason()));
      }
    }
    quote(taken, errands, findings, request.budget().isPresent(), done);
    spend = Spend.none(years.count());
    dates.clear();
  }

  /**
   * Finds the spend. Assets that lead where the policy has no rule are listed instead.
   *
   * @throws Refusal if that holds for no kind of asset in particular
   */
  void forecast() {
    try {
      spend = entries.isEmpty() ? spend : firstForecast();
    } catch (Refusal refusal) {
      if (!rejectThoseAtFault()) {
        throw refusal;
      }
      forecast();
    }
  }

  /** The condition, and whether its rule was kept in time, settle where an asset can get to. */
  private boolean rejectThoseAtFault() {
    Map<Integer, List<Entry>> kinds = new TreeMap<>();
    for (Entry entry : entries) {
      Start start = entry.errand.start();
      int kind = 2 * start.condition() + (entry.errand.dueAfter() < start.ago() ? 1 : 0);
      kinds.computeIfAbsent(kind, it -> new ArrayList<>()).add(entry);
    }
    Set<Entry> stuck = new HashSet<>();
    for (List<Entry> alike : kinds.values()) {
      try {
        forecaster.forecast(alike.stream().map(it -> it.errand).toList(), at -> 0, years.periods());
      } catch (Refusal refusal) {
        alike.forEach(it -> rejected.add(it.rejected(refusal.reason())));
        stuck.addAll(alike);
      } catch (OutOfReach tooMany) {
        return entries.removeIf(stuck::contains);
      }
    }
    return entries.removeIf(stuck::contains);
  }

  /** All its rows, for when the spend cannot be found. */
  List<Plan.Rejected> allRejected(String cause) {
    return Stream.concat(rejected.stream(), entries.stream().map(it -> it.rejected(cause)))
        .toList();
  }

  private List<Double> usualStates(Holding holding) {
    if (usualStates == null) {
      usualStates = forecaster.usualStates();
      notes.add(
          "Where the condition of `"
              + basis.component()
              + "` is a signal, it is weighed against how often each state occurs under the policy, at that age where the age plays a part. Earlier signals are not known.");
    }
    LocalDate installed = holding.installed();
    return usualStates.at(
        installed == null ? 0 : years.since(installed) - years.since(holding.inspected()));
  }

  private Errand errand(Holding holding, Findings.Finding finding) {
    double ago = years.since(holding.inspected());
    LocalDate installed = holding.installed();
    boolean minds = forecaster.mindsAge(finding.condition());
    if (minds && installed == null && !finding.fresh()) {
      throw new Refusal(
          "What `"
              + basis.component()
              + "` needs next depends on its age. Give the date on which it was new, in a column `installed`.");
    }
    double age = minds && installed != null && !finding.fresh() ? years.since(installed) : ago;
    return forecaster.errand(
        new Start(finding.condition(), finding.wear(), age, ago), finding.signal());
  }

  private void quote(
      List<Holding> holdings,
      List<Errand> errands,
      Findings findings,
      boolean budgeted,
      IntConsumer done) {
    @Nullable Entry[] quoted = new Entry[errands.size()];
    int[] told = {0};
    ToIntFunction<Errand> delays =
        it ->
            budgeted ? Math.max(1, Math.min(MOST_DEFERRALS, years.count() - years.holding(it))) : 1;
    if (!errands.isEmpty()) {
      forecaster.quote(
          errands,
          delays,
          (quote, at) -> {
            Errand errand = errands.get(at);
            Holding holding = holdings.get(at);
            quoted[at] =
                quote
                    .map(
                        it ->
                            new Entry(
                                errand,
                                task(holding, findings.of(holding).name(), errand, it),
                                years,
                                budgeted ? it.delays() : List.of()))
                    .orElse(null);
            if (at == told[0]) {
              told[0]++;
              done.accept(1);
            }
          });
    }
    for (int at = 0; at < quoted.length; at++) {
      Entry entry = quoted[at];
      if (entry == null) {
        rejected.add(holdings.get(at).rejected(UNSEEN));
      } else {
        entries.add(entry);
      }
    }
    if (entries.stream()
        .map(it -> it.task(years.today()))
        .anyMatch(it -> it.due().isPresent() && !it.failed() && it.costOfDelay().isEmpty())) {
      notes.add(
          "Some tasks of `"
              + basis.component()
              + "` have no cost of delay, and no budget defers them. The policy has no rule for what a delay can lead to, or never renews it, or has both `every` and a horizon, or there are too many cases to follow.");
    }
  }

  private Task task(Holding holding, String condition, Errand errand, Quote quote) {
    Optional<Remedy> remedy = errand.remedy();
    Task.Kind kind =
        remedy.isPresent()
            ? (remedy.get().replaces() ? Task.Kind.REPLACE : Task.Kind.REPAIR)
            : errand.isPlanned()
                ? Task.Kind.INSPECT
                : errand.isMonitored() ? Task.Kind.MONITOR : Task.Kind.WAIT;
    String first = errand.inspection().map(Inspection::name).orElse("");
    String action =
        remedy.map(it -> first.isEmpty() ? it.name() : first + " then " + it.name()).orElse(first);
    Optional<LocalDate> due =
        errand.isPlanned()
            ? dates.computeIfAbsent(
                years.after(holding.inspected(), errand.dueAfter()), Optional::of)
            : Optional.empty();
    return new Task(
        holding.row(),
        holding.name(),
        basis.component(),
        condition,
        holding.inspected(),
        kind,
        actions.computeIfAbsent(action, it -> it),
        due,
        due.isPresent() && due.get().isBefore(years.today()),
        errand.hasFailed(),
        quote.failureChance(),
        quote.laterFailureChance(),
        quote.price(),
        quote.delays().isEmpty()
            ? OptionalDouble.empty()
            : OptionalDouble.of(quote.delays().get(0).loss()),
        Optional.empty(),
        0);
  }

  private Spend firstForecast() {
    try {
      return computed();
    } catch (OutOfReach tooMany) {
      if (basis.terms().horizon().isPresent()) {
        throw tooMany;
      }
      notes.add(
          "`"
              + basis.component()
              + "` has too many cases to compute, so its spend is simulated, and no budget defers its tasks.");
      if (entries.stream().anyMatch(it -> it.errand.signal().isPresent())) {
        notes.add(
            "The simulated spend of `"
                + basis.component()
                + "` takes each signal for its likeliest state, and its margin leaves that out. The tasks do not.");
      }
      return Spend.simulated(
          basis.result().subject(),
          errands(),
          years.periods(),
          (double) care.histories() / Care.FULL.histories());
    }
  }

  /** The spend with the deferrals that its entries now have. */
  Spend deferred() {
    try {
      return entries.stream().allMatch(it -> it.deferred == 0) ? spend : computed();
    } catch (OutOfReach tooMany) {
      throw new Refusal(
          "Deferring the tasks of `"
              + basis.component()
              + "` leaves too many cases to follow. Plan fewer years.");
    }
  }

  /** What deferring an entry that is due in the first year frees in it, by its own forecasts. */
  double freedInFirstYear(Entry entry) {
    try {
      return forecaster.spendInFirstYear(entry.errand, 0)
          - forecaster.spendInFirstYear(entry.errand, years.delay(entry.errand, 1));
    } catch (OutOfReach tooMany) {
      return entry.freed(0);
    }
  }

  private Spend computed() {
    return Spend.of(
        forecaster.forecast(
            errands(),
            at -> years.delay(entries.get(at).errand, entries.get(at).deferred),
            years.periods()),
        years.count());
  }

  private List<Errand> errands() {
    return entries.stream().map(it -> it.errand).toList();
  }
}
