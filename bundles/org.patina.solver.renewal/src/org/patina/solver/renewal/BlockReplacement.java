package org.patina.solver.renewal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Dynamics;
import org.patina.engine.deterioration.TimeScale;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.evaluation.Tally;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;
import org.patina.engine.search.BuiltInStrategy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.search.Leeway;
import org.patina.engine.search.TimeRange;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;

/** Replaces on the calendar whatever its age, and on failure (Pricopie et al., equation 12). */
public final class BlockReplacement implements BuiltInStrategy {
  /** A period this many mean lives long holds every valley that a narrow life makes. */
  private static final double LIVES = 3;

  private static final int MOST_LIVES_TO_REPLACE = 10;
  private static final int MOST_DOUBLINGS = 4;
  private static final double FEW_SURVIVORS = 1e-4;

  @Override
  public Declaration declaration() {
    return new Declaration(
        "block_replacement",
        "Replace at fixed times on the calendar, and act on failure.",
        List.of(),
        20);
  }

  @Override
  public Optional<String> objection(Enquiry question, Options options) {
    return Failures.objection(question.component())
        .or(() -> PlannedReplacement.objection(question.component()))
        .or(() -> mostlyWaiting(question));
  }

  private static Optional<String> mostlyWaiting(Enquiry question) {
    return replacements(question).stream()
            .allMatch(it -> it.takes() > MOST_LIVES_TO_REPLACE * question.meanLife())
        ? Optional.of(tooSlow(question).reason())
        : Optional.empty();
  }

  private static Refusal tooSlow(Enquiry question) {
    return new Refusal(
        "Replacing `"
            + question.component().name()
            + "` takes over "
            + MOST_LIVES_TO_REPLACE
            + " mean lives with its lead time, so too many dates on a calendar would be skipped to"
            + " follow them. Use `age_replacement`.");
  }

  private static List<PlannedReplacement> replacements(Enquiry question) {
    return PlannedReplacement.plannable(question.component()).stream()
        .map(replacement -> new PlannedReplacement(question, Optional.empty(), replacement))
        .toList();
  }

  @Override
  public Proposal solve(Enquiry question, Options options) {
    if (question.objective() instanceof Objective.TotalCost) {
      return ToHorizon.withTimer(question, remedy -> true, List.of(Optional.empty()), true);
    }
    var contest = new Contest();
    double never =
        contest
            .enter(
                "Running to failure",
                0,
                () -> RunToFailure.best(question).noting(List.of(PlannedReplacement.NEVER_PAYS)))
            .map(Candidate::rate)
            .orElse(Double.POSITIVE_INFINITY);
    var timing = new Timing(never);
    for (PlannedReplacement planned : replacements(question)) {
      contest.enter(
          "`" + planned.replacement().name() + "` on the calendar",
          Candidate.WORTHWHILE,
          () ->
              ResponseSearch.withTimer(
                  question, remedy -> true, rules -> timing.best(planned, rules)));
    }
    Candidate best = contest.winner().noting(untriedResponses(question));
    best = best.noting(untriedPeriods(question, best.policy()));
    return new Proposal(
        best.policy(), best.notes(), best.attainable(), figures(question, best.policy()));
  }

  /** The best period for each set of rules in turn. What one has reached, the next has to beat. */
  private static final class Timing {
    private final double never;
    private double toBeat;

    Timing(double never) {
      this.never = never;
      toBeat = never;
    }

    Candidate best(PlannedReplacement planned, List<List<Policy.Rule>> rules) {
      Enquiry question = planned.question();
      if (planned.takes() > MOST_LIVES_TO_REPLACE * question.meanLife()) {
        throw tooSlow(question);
      }
      DoubleFunction<Policy> every =
          period -> new Policy(rules, List.of(), Optional.of(planned.at(period)));
      DoubleUnaryOperator rough =
          period -> question.evaluator().rate(every.apply(period), question::price, 0);
      TimeScale own = question.timeScale();
      // A period no longer than its own stop would skip timers, and so be a longer one in disguise.
      double shortest = Math.max(own.shortest(), planned.takes() * (1 + 1e-6));
      boolean worsens = Failures.ageOn(question.component(), rules);
      double step = question.component().deterioration().steps().length();
      // Where repairs let it age on, long periods are dear to price: go there only if it pays.
      double first = 2 * shortest + (worsens ? own.life() : oldAge(question));
      double settled = worsens ? LIVES * cycle(question, rules) : 0;
      Horizon horizon =
          Horizon.whileFalling(rough, first, step, (time, rate) -> time < settled || rate < never);
      TimeRange range =
          planned.range(
              new TimeScale(
                  Math.max(shortest, step), own.life(), horizon.time() - step, List.of()));
      var search = new PeriodSearch(new BlockPeriods(planned, range), every);
      Candidate best = planned.candidate(every, range, search.best(toBeat), horizon.cutShort());
      toBeat = Math.min(toBeat, best.rate());
      return best;
    }
  }

  /**
   * The mean time between replacements with no timer; infinite if a failure may never get one. A
   * few of these on, the cost only drifts toward that of running to failure.
   */
  private static double cycle(Enquiry question, List<List<Policy.Rule>> rules) {
    if (Failures.repairForEver(rules)) {
      return Double.POSITIVE_INFINITY;
    }
    try {
      var untimed = new Policy(rules, List.of());
      return 1 / question.evaluator().rate(untimed, stage -> stage.get(Tally.REPLACEMENTS), 0);
    } catch (Refusal needsTimer) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** A calendar is for those who keep no record of ages. This says where a record may pay. */
  private static List<String> untriedResponses(Enquiry question) {
    Component component = question.component();
    for (List<Integer> kind : Failures.kinds(component)) {
      List<Remedy> allowed = component.remediesFor(kind.get(0));
      for (Remedy first : allowed) {
        for (Remedy then : allowed) {
          if (Failures.ageDecides(component, first, then)) {
            return List.of(
                ("Beside a calendar, the search gives a failure the same action at every age. `%s` up"
                        + " to some age and `%s` from then on may cost less. `age_replacement` tries"
                        + " that, and so can a `policy` with `on failure from age`.")
                    .formatted(first.name(), then.name()));
          }
        }
      }
    }
    return List.of();
  }

  /**
   * Where the replacement fills half the period, dates twice as close keep the plan as it is, and
   * get it back sooner after a failure.
   */
  private static List<String> untriedPeriods(Enquiry question, Policy best) {
    double period = best.calendar().map(Timer::age).orElse(2 * question.meanLife());
    return replacements(question).stream()
        .filter(it -> best.calendar().map(it.at(period)::equals).orElse(true))
        .filter(it -> 2 * it.takes() > period)
        .map(
            it ->
                "Only periods longer than the %s that `%s` takes with its lead time were tried. A"
                        .formatted(Numerals.brief(it.takes()), it.replacement().name())
                    + " shorter one, whose dates are mostly skipped, comes close to"
                    + " `age_replacement` and may cost less.")
        .toList();
  }

  /** An age that few reach. It is far beyond the mean life where many fail young. */
  private static double oldAge(Enquiry question) {
    Steps steps = question.component().deterioration().steps();
    Dynamics dynamics = question.evaluator().stages().dynamics();
    double age = LIVES * question.timeScale().life();
    for (int doubling = 0;
        doubling < MOST_DOUBLINGS
            && dynamics.run(0, 0, steps.floor(age)).unseen().total() > FEW_SURVIVORS;
        doubling++) {
      age *= 2;
    }
    return age;
  }

  /** The renewal function at the period: with stops, its long-run mean. */
  private static Map<String, Double> figures(Enquiry question, Policy policy) {
    if (policy.calendar().isEmpty()) {
      return Map.of();
    }
    Double rate = question.evaluator().evaluate(policy).indicators().get(Indicator.FAILURE_RATE);
    return rate == null
        ? Map.of()
        : Map.of("failures_per_period", rate * policy.calendar().get().age());
  }

  @Override
  public Leeway leeway(Enquiry question, Options options) {
    return Leeway.of(Leeway.Shape.ON_CALENDAR);
  }
}
