package org.patina.solver.renewal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.deterioration.Dynamics;
import org.patina.engine.deterioration.TimeScale;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.BuiltInStrategy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;

/** Replaces on the calendar whatever its age, and on failure (Pricopie et al., equation 12). */
public final class BlockReplacement implements BuiltInStrategy {
  /** A period this many mean lives long holds every valley that a narrow life makes. */
  private static final double LIVES = 3;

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

  /** The cost is then a comb of resonances between the period and the stops, and no plan. */
  private static Optional<String> mostlyWaiting(Enquiry question) {
    boolean tooSlow =
        PlannedReplacement.plannable(question.component()).stream()
            .allMatch(
                it ->
                    new PlannedReplacement(question, Optional.empty(), it).takes()
                        > question.meanLife());
    return tooSlow
        ? Optional.of(
            "Replacing `"
                + question.component().name()
                + "` takes longer, with its lead time, than it lasts, so most dates on a calendar would be skipped. Use `age_replacement`.")
        : Optional.empty();
  }

  @Override
  public Proposal solve(Enquiry question, Options options) {
    var contest = new Contest();
    double never =
        contest
            .enter(
                "Running to failure",
                0,
                () -> RunToFailure.best(question).noting(List.of(PlannedReplacement.NEVER_PAYS)))
            .map(Candidate::rate)
            .orElse(Double.POSITIVE_INFINITY);
    for (Remedy replacement : PlannedReplacement.plannable(question.component())) {
      var planned = new PlannedReplacement(question, Optional.empty(), replacement);
      contest.enter(
          "`" + replacement.name() + "` on the calendar",
          Candidate.WORTHWHILE,
          () ->
              ResponseSearch.withTimer(
                  question, remedy -> true, rules -> bestPeriod(planned, rules, never)));
    }
    Candidate best = contest.winner();
    return new Proposal(
        best.policy(), best.notes(), best.attainable(), figures(question, best.policy()));
  }

  private static Candidate bestPeriod(
      PlannedReplacement planned, List<List<Policy.Rule>> rules, double never) {
    Enquiry question = planned.question();
    DoubleFunction<Policy> every =
        period -> new Policy(rules, List.of(), Optional.of(planned.at(period)));
    TimeScale own = question.timeScale();
    // A period no longer than its own stop would skip timers, and so be a longer one in disguise.
    double shortest = Math.max(own.shortest(), planned.takes() * (1 + 1e-6));
    boolean worsens = Failures.ageMatters(question.component()) && Failures.repairs(rules);
    double step = question.component().deterioration().steps().length();
    Horizon horizon =
        Horizon.whileFalling(
            period -> question.rate(every.apply(period)),
            // Where repairs let it age on, long periods are dear to price: go there only if it
            // pays.
            2 * shortest + (worsens ? own.life() : oldAge(question)),
            step,
            rate -> worsens || rate < never);
    var scale =
        new TimeScale(
            worthTrying(
                period -> question.rate(every.apply(period)),
                Math.max(shortest, step),
                own.life(),
                step),
            own.life(),
            horizon.time() - step,
            own.landmarks());
    return planned.best(every, scale, horizon.cutShort());
  }

  /**
   * The shortest period worth a close look. A longer period costs no less in all, so a period whose
   * rate is over four times the best rules out all up to four times its length.
   */
  private static double worthTrying(
      DoubleUnaryOperator rate, double shortest, double life, double step) {
    if (step > 0 || life < 16 * shortest) {
      return shortest;
    }
    double[] periods =
        DoubleStream.iterate(
                Math.scalb(1.0, Math.getExponent(life)), it -> it > shortest, it -> it / 4)
            .toArray();
    double[] rates = Arrays.stream(periods).map(rate).toArray();
    double best = Arrays.stream(rates).min().orElseThrow();
    int last = periods.length - 1;
    while (best > 0 && rates[last] > 4 * best) {
      last--;
    }
    return last == periods.length - 1 ? shortest : periods[last + 1];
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
}
