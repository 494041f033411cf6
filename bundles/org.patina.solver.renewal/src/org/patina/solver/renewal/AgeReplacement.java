package org.patina.solver.renewal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.TimeScale;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;
import org.patina.engine.search.BuiltInStrategy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.search.Leeway;
import org.patina.engine.solving.Solver;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Option;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;

/** Replaces at a fixed age. A failure before it gets a replacement or a minimal repair. */
public final class AgeReplacement implements BuiltInStrategy {
  private static final Option INSPECT_FIRST =
      Option.ofSwitch("inspect_first", "Pay for an inspection before each planned replacement.");

  private static final Predicate<Remedy> ON_FAILURE =
      remedy -> remedy.replaces() || remedy.effect() instanceof Remedy.Minimal;

  @Override
  public Declaration declaration() {
    return new Declaration(
        "age_replacement", "Replace at an age, or on failure.", List.of(INSPECT_FIRST), 10);
  }

  @Override
  public Optional<String> objection(Enquiry question, Options options) {
    Component component = question.component();
    if (options.isOn(INSPECT_FIRST) && component.inspections().isEmpty()) {
      return Optional.of(
          "`"
              + component.name()
              + "` has no inspection to pay for first. Add one, or leave out `inspect_first`.");
    }
    List<Integer> stuck = Failures.stuck(component, Remedy::replaces);
    return PlannedReplacement.objection(component)
        .or(
            () ->
                stuck.isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                        "No replacement is allowed in "
                            + component.names(stuck)
                            + ", so a failure does not start a new life. Add it to a"
                            + " replacement's `from`."));
  }

  @Override
  public Proposal solve(Enquiry question, Options options) {
    Component component = question.component();
    List<Optional<Inspection>> looks =
        options.isOn(INSPECT_FIRST)
            ? component.inspections().stream().map(Optional::of).toList()
            : List.of(Optional.empty());
    if (question.objective() instanceof Objective.TotalCost) {
      return ToHorizon.withTimer(question, ON_FAILURE, looks, false);
    }
    boolean repairs = component.remedies().stream().anyMatch(ON_FAILURE.and(it -> !it.replaces()));
    var contest = new Contest();
    if (!component.deterioration().mayStayFailed(0)) {
      contest.enter(
          "Running to failure",
          0,
          () ->
              ResponseSearch.withoutTimer(question, ON_FAILURE)
                  .noting(List.of(PlannedReplacement.NEVER_PAYS)));
    }
    for (Remedy replacement : PlannedReplacement.plannable(component)) {
      for (Optional<Inspection> look : looks) {
        var planned = new PlannedReplacement(question, look, replacement);
        contest.enter(
            "`" + replacement.name() + "` at an age",
            repairs ? Candidate.WORTHWHILE : Solver.TIE,
            () ->
                repairs || component.blueprint().dependsOn(Factor.AGE)
                    ? ResponseSearch.withTimer(
                        question, ON_FAILURE, rules -> bestAge(planned, rules))
                    : planned.best(
                        withBestOnFailure(planned), question.timeScale(), Optional.empty()));
      }
    }
    return contest.winner().proposal();
  }

  private static Candidate bestAge(PlannedReplacement planned, List<List<Policy.Rule>> rules) {
    Enquiry question = planned.question();
    DoubleFunction<Policy> policyAt = age -> new Policy(rules, List.of(planned.at(age)));
    TimeScale own = question.timeScale();
    if (!Failures.repairs(rules)) {
      return planned.best(policyAt, own, Optional.empty());
    }
    double step = question.component().deterioration().steps().length();
    Horizon horizon =
        Horizon.whileFalling(
            age -> question.rate(policyAt.apply(age)),
            3 * own.life(),
            step,
            (time, anyRate) -> true);
    var scale = new TimeScale(own.shortest(), own.life(), horizon.time() - step, List.of());
    return planned.best(policyAt, scale, horizon.cutShort());
  }

  /**
   * Waits, with the best replacement for each failure. Every replacement starts a new life, so the
   * choices are tied only through the overall rate, and improving them in turn finds the best.
   */
  private static DoubleFunction<Policy> withBestOnFailure(PlannedReplacement planned) {
    Component component = planned.question().component();
    List<List<Response>> choices =
        Failures.kinds(component).stream()
            .map(kind -> component.remediesFor(kind.get(0)).stream())
            .map(remedies -> remedies.filter(Remedy::replaces).map(Response::always).toList())
            .toList();
    if (choices.stream().anyMatch(some -> some.size() > 1)) {
      return age -> bestOnFailure(planned.question(), choices, planned.at(age));
    }
    List<List<Policy.Rule>> rules =
        Failures.rules(component, choices.stream().map(some -> some.get(0)).toList());
    return age -> new Policy(rules, List.of(planned.at(age)));
  }

  private static Policy bestOnFailure(Enquiry question, List<List<Response>> choices, Timer timer) {
    List<Response> plan = new ArrayList<>(choices.stream().map(some -> some.get(0)).toList());
    Supplier<Policy> policy =
        () -> new Policy(Failures.rules(question.component(), plan), List.of(timer));
    boolean improved = true;
    double best = question.rate(policy.get());
    while (improved) {
      improved = false;
      for (int kind = 0; kind < plan.size(); kind++) {
        for (Response other : choices.get(kind)) {
          Response before = plan.set(kind, other);
          double rate = other.equals(before) ? best : question.rate(policy.get());
          if (rate < best) {
            best = rate;
            improved = true;
          } else {
            plan.set(kind, before);
          }
        }
      }
    }
    return policy.get();
  }

  @Override
  public Leeway leeway(Enquiry question, Options options) {
    return Leeway.of(Leeway.Shape.AT_AGE);
  }
}
