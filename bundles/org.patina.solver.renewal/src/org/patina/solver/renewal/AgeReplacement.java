package org.patina.solver.renewal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.component.Component;
import org.patina.engine.component.Job;
import org.patina.engine.deterioration.Condition;
import org.patina.engine.deterioration.Deterioration;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;
import org.patina.engine.search.TimeRange;
import org.patina.engine.search.TimeSearch;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Option;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;
import org.patina.engine.strategy.Question;
import org.patina.engine.strategy.Solver;
import org.patina.engine.strategy.Strategy;

/** Replaces at a fixed age, or on failure if that comes first. */
public final class AgeReplacement implements Strategy {
  private static final Option INSPECT_FIRST =
      Option.ofSwitch("inspect_first", "Pay for an inspection before each planned replacement.");

  private record Candidate(Policy policy, double rate, Optional<String> note, boolean attainable) {}

  @Override
  public Declaration declaration() {
    return new Declaration(
        "age_replacement", "Replace at an age, or on failure.", List.of(INSPECT_FIRST), 10);
  }

  @Override
  public Optional<String> objection(Question question, Options options) {
    Component component = question.component();
    String name = "`" + component.name() + "`";
    if (options.isOn(INSPECT_FIRST) && component.inspections().isEmpty()) {
      return Optional.of(
          name + " has no inspection to pay for first. Add one, or leave out `inspect_first`.");
    }
    if (plannable(component).isEmpty()) {
      return Optional.of(
          name
              + " has no replacement that is allowed in every condition that it may be in at a"
              + " given age. Add a `replace` with no `from`.");
    }
    List<Integer> stuck =
        failures(component).filter(failure -> replacements(component, failure).isEmpty()).toList();
    return stuck.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "No replacement is allowed in "
                + component.names(stuck)
                + ", so a failure does not start a new life. Add it to a replacement's `from`.");
  }

  @Override
  public Proposal solve(Question question, Options options) {
    Component component = question.component();
    List<Optional<Inspection>> looks =
        options.isOn(INSPECT_FIRST)
            ? component.inspections().stream().map(Optional::of).toList()
            : List.of(Optional.empty());
    Candidate best = null;
    if (!component.deterioration().mayStayFailed(0)) {
      Policy never = bestOnFailure(question, List.of());
      String note = "Replacing early never pays, so this is running to failure.";
      best = new Candidate(never, question.rate(never), Optional.of(note), true);
    }
    for (Remedy replacement : plannable(component)) {
      for (Optional<Inspection> look : looks) {
        Candidate planned = bestAge(question, look, replacement);
        if (best == null || planned.rate() < best.rate() - Solver.TIE * Math.abs(best.rate())) {
          best = planned;
        }
      }
    }
    Candidate found = Objects.requireNonNull(best);
    return new Proposal(found.policy(), found.note().stream().toList(), found.attainable());
  }

  private static Candidate bestAge(
      Question question, Optional<Inspection> look, Remedy replacement) {
    Deterioration deterioration = question.component().deterioration();
    Job job = question.component().sampleJob(replacement, 0);
    // A lead time in which the component runs keeps it in service even if ordered at once.
    boolean leadTime = job.delay() > 0 && !replacement.idlesDuringDelay();
    boolean free =
        job.delay() == 0
            && question.isFree(job.outcomes().get(0).work())
            && look.map(inspection -> question.isFree(question.component().work(inspection, 0, 0)))
                .orElse(true);
    OptionalDouble open = OptionalDouble.empty();
    double step = deterioration.steps().length();
    var range = new TimeRange(question.timeScale(), open, open, step, free || leadTime);
    DoubleFunction<Policy> replacingAt =
        age -> bestOnFailure(question, List.of(new Timer(age, look, Optional.of(replacement))));
    DoubleUnaryOperator rate = age -> question.rate(replacingAt.apply(age));
    Optional<TimeSearch.Point> found = TimeSearch.piecewise(range, rate);
    if (found.isEmpty()) {
      double age = range.typical();
      String slope =
          rate.applyAsDouble(range.shortest()) < rate.applyAsDouble(range.longest())
              ? "An earlier replacement always costs less, because replacing costs less than running."
              : "A later replacement always costs less, because failures stay hidden and cost little.";
      return new Candidate(
          replacingAt.apply(age),
          rate.applyAsDouble(age),
          Optional.of(slope + " The age shown is the mean life."),
          true);
    }
    double age = found.get().time();
    boolean atOnce = step == 0 && age == range.shortest();
    String note =
        leadTime
            ? "The lead time is so long that the next one should be ordered at once."
            : "A planned replacement is free under this objective, so the sooner the better."
                + " Give it a `cost` and say how long it `takes`.";
    return new Candidate(
        replacingAt.apply(age),
        found.get().cost(),
        atOnce ? Optional.of(note) : Optional.empty(),
        !atOnce || leadTime);
  }

  /**
   * Waits, with the best replacement for each failure. Every replacement starts a new life, so the
   * choices are tied only through the overall rate, and improving them in turn finds the best.
   */
  private static Policy bestOnFailure(Question question, List<Timer> timers) {
    Component component = question.component();
    List<Decision> decisions =
        new ArrayList<>(Collections.nCopies(component.conditions().size(), Decision.WAIT));
    failures(component).forEach(at -> decisions.set(at, replacements(component, at).get(0)));
    Supplier<Policy> policy = () -> new Policy(Policy.of(decisions).rules(), timers);
    List<Integer> open =
        failures(component).filter(at -> replacements(component, at).size() > 1).toList();
    double best = open.isEmpty() ? 0 : question.rate(policy.get());
    for (boolean improved = !open.isEmpty(); improved; ) {
      improved = false;
      for (int failure : open) {
        for (Decision other : replacements(component, failure)) {
          Decision before = decisions.set(failure, other);
          double rate = other.equals(before) ? best : question.rate(policy.get());
          if (rate < best) {
            best = rate;
            improved = true;
          } else {
            decisions.set(failure, before);
          }
        }
      }
    }
    return policy.get();
  }

  /** The replacements that are allowed wherever a timer can find the component. */
  private static List<Remedy> plannable(Component component) {
    List<Condition> conditions = component.conditions();
    IntPredicate shows =
        at -> conditions.get(at) instanceof Condition.Failed failed && failed.noticed() == 1;
    return component.remedies().stream()
        .filter(Remedy::replaces)
        .filter(
            remedy ->
                IntStream.range(0, conditions.size())
                    .allMatch(at -> component.allows(remedy, at) || shows.test(at)))
        .toList();
  }

  private static Stream<Integer> failures(Component component) {
    List<Condition> conditions = component.conditions();
    return IntStream.range(0, conditions.size()).filter(at -> conditions.get(at).failed()).boxed();
  }

  private static List<Decision> replacements(Component component, int failure) {
    return component.remediesFor(failure).stream()
        .filter(Remedy::replaces)
        .<Decision>map(Decision.Act::new)
        .toList();
  }
}
