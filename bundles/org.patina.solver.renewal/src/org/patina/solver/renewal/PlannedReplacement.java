package org.patina.solver.renewal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.component.Component;
import org.patina.engine.component.Job;
import org.patina.engine.deterioration.Condition;
import org.patina.engine.deterioration.TimeScale;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;
import org.patina.engine.search.Enquiry;
import org.patina.engine.search.TimeRange;
import org.patina.engine.search.TimeSearch;

/** A replacement that a timer sets off, perhaps after an inspection. */
record PlannedReplacement(Enquiry question, Optional<Inspection> look, Remedy replacement) {
  static final String NEVER_PAYS = "Replacing early never pays, so this is running to failure.";

  /** The replacements that are allowed wherever a timer can find the component. */
  static List<Remedy> plannable(Component component) {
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

  static Optional<String> objection(Component component) {
    return plannable(component).isEmpty()
        ? Optional.of(
            "`"
                + component.name()
                + "` has no replacement that is allowed in every condition that it may be in at a"
                + " given age. Add a `replace` with no `from`.")
        : Optional.empty();
  }

  Timer at(double time) {
    return new Timer(time, look, Optional.of(replacement));
  }

  /** The mean time from the order to the end of the work, for a new component. */
  double takes() {
    return job().delay() + job().outcomes().get(0).work().duration();
  }

  /**
   * The best time within a scale.
   *
   * @param cutShort thrown if the cost falls all the way to the end of the scale
   */
  Candidate best(DoubleFunction<Policy> policyAt, TimeScale scale, Optional<Refusal> cutShort) {
    TimeRange range = range(scale);
    DoubleUnaryOperator rate = time -> question.rate(policyAt.apply(time));
    // These are dear to price, and their rules stay the same as the time changes.
    Optional<TimeSearch.Point> found =
        Failures.repairs(policyAt.apply(range.typical()).rules())
            ? TimeSearch.smooth(range, rate, 0)
            : TimeSearch.piecewise(range, rate);
    return candidate(policyAt, range, found, cutShort);
  }

  TimeRange range(TimeScale scale) {
    OptionalDouble open = OptionalDouble.empty();
    double step = question.component().deterioration().steps().length();
    return new TimeRange(scale, open, open, step, isFree() || runsInLeadTime());
  }

  /** What a search of a range has found, with a note where that is no true optimum. */
  Candidate candidate(
      DoubleFunction<Policy> policyAt,
      TimeRange range,
      Optional<TimeSearch.Point> found,
      Optional<Refusal> cutShort) {
    DoubleUnaryOperator rate = time -> question.rate(policyAt.apply(time));
    if (cutShort.isPresent()
        && found.filter(it -> it.cost() <= rate.applyAsDouble(range.longest())).isEmpty()) {
      throw cutShort.get();
    }
    if (found.isEmpty()) {
      String slope =
          rate.applyAsDouble(range.shortest()) < rate.applyAsDouble(range.longest())
              ? "An earlier replacement always costs less, because replacing costs less than running."
              : "A later replacement always costs less, because failures stay hidden and cost little.";
      String shown =
          question.meanLife() < range.shortest()
              ? " The time shown is the shortest that was tried."
              : " The age shown is the mean life.";
      return Candidate.of(policyAt.apply(range.typical()), question).noting(List.of(slope + shown));
    }
    double time = found.get().time();
    boolean leadTime = runsInLeadTime();
    boolean atOnce =
        !question.component().deterioration().steps().exist() && time == range.shortest();
    String note =
        leadTime
            ? "The lead time is so long that the next one should be ordered at once."
            : "A planned replacement is free under this objective, so the sooner the better."
                + " Give it a `cost` and say how long it `takes`.";
    return new Candidate(
        policyAt.apply(time),
        found.get().cost(),
        atOnce ? List.of(note) : List.of(),
        !atOnce || leadTime);
  }

  /** Whether it costs and takes the same at every age and in every working condition. */
  boolean isUniform() {
    Component component = question.component();
    return !Failures.feelsAge(replacement)
        && component.deterioration().wearOrder().stream()
            .allMatch(at -> component.sampleJob(replacement, at).equals(job()));
  }

  /** A lead time in which the component runs keeps it in service even if ordered at once. */
  private boolean runsInLeadTime() {
    return job().delay() > 0 && !replacement.idlesDuringDelay();
  }

  private boolean isFree() {
    return job().delay() == 0
        && question.isFree(job().outcomes().get(0).work())
        && look.map(inspection -> question.isFree(question.component().work(inspection, 0, 0)))
            .orElse(true);
  }

  private Job job() {
    return question.component().sampleJob(replacement, 0);
  }
}
