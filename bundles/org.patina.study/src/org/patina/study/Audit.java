package org.patina.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.engine.component.Component;
import org.patina.engine.component.Job;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;
import org.patina.engine.search.Enquiry;
import org.patina.engine.solving.Solution;
import org.patina.engine.system.GroupPolicy;
import org.patina.engine.system.SystemPricing;
import org.patina.engine.system.SystemQuestion;
import org.patina.lang.value.ValueException;

/**
 * Finds out what an annotation does not say of its rules. Its fingerprint covers the model, but not
 * the rules or the value, and it does not record that a policy is only a bound.
 */
record Audit(Policy policy, Enquiry question) {
  private static final int MOST_CONDITIONS = 200;
  private static final int MOST_JOINT_STATES = 2000;
  private static final int MOST_STAGES = 20_000;

  /** A stored value has seven digits, and an availability nine. */
  private static final double ROUNDING = 1e-6;

  private static final double ROUNDING_OF_AVAILABILITY = 1e-9;

  /** No search lets a time stand in for "at once" that is above this share of the mean life. */
  private static final double AT_ONCE = 1.0 / 500;

  /**
   * What the rules achieve. If they were not priced, the value is the recorded one.
   *
   * @param cost per time unit; 0 if they were not priced
   * @param freeSensor absent if they were not priced
   */
  record Finding(
      OptionalDouble value,
      double cost,
      Optional<Boolean> freeSensor,
      Optional<Evaluation> evaluation) {}

  /** Empty if the rules are known not to have the recorded value. */
  Optional<Finding> confirm(OptionalDouble recorded) {
    if (recorded.isEmpty() || !isQuickToPrice()) {
      return Optional.of(new Finding(recorded, 0, Optional.empty(), Optional.empty()));
    }
    try {
      Solution solution = Solution.of(policy, question);
      Evaluation priced = solution.evaluation();
      double slack =
          question.objective() instanceof Objective.Availability
              ? ROUNDING_OF_AVAILABILITY + ROUNDING * (1 - priced.value())
              : ROUNDING * Math.abs(priced.value());
      return Math.abs(priced.value() - recorded.getAsDouble()) <= slack + priced.error()
          ? Optional.of(
              new Finding(
                  OptionalDouble.of(priced.value()),
                  priced.indicators().getOrDefault(Indicator.AVERAGE_COST, 0.0),
                  Optional.of(solution.bound()),
                  Optional.of(priced)))
          : Optional.empty();
    } catch (ValueException | Refusal noValue) {
      return Optional.empty();
    }
  }

  /** The same for a system. */
  static Optional<Finding> confirm(
      GroupPolicy policy, SystemQuestion question, OptionalDouble recorded) {
    double jointStates =
        question.assembly().parts().stream()
            .mapToDouble(it -> Math.pow(it.blueprint().wearing().conditions(), it.count()))
            .reduce(1, (one, other) -> one * other);
    if (recorded.isEmpty() || jointStates > MOST_JOINT_STATES) {
      return Optional.of(new Finding(recorded, 0, Optional.empty(), Optional.empty()));
    }
    Evaluation priced = SystemPricing.price(policy, question).evaluation();
    return Math.abs(priced.value() - recorded.getAsDouble())
            <= ROUNDING * Math.abs(priced.value()) + priced.error()
        ? Optional.of(
            new Finding(
                OptionalDouble.of(priced.value()), 0, Optional.of(false), Optional.of(priced)))
        : Optional.empty();
  }

  /** An editor waits for this, and following beliefs or many ages can take seconds. */
  private boolean isQuickToPrice() {
    boolean followsAge =
        question.component().ages() || policy.lastAge() > 0 || policy.calendar().isPresent();
    boolean decidesOften =
        policy.rules().stream()
            .flatMap(List::stream)
            .map(Policy.Rule::decision)
            .anyMatch(
                it ->
                    it instanceof Decision.Inspect
                        || (it instanceof Decision.Act act && !act.remedy().replaces()));
    int steps = question.objective() instanceof Objective.TotalCost total ? total.steps() : 1;
    return question.conditions() <= MOST_CONDITIONS
        && (long) steps * question.conditions() <= MOST_STAGES
        && !policy.actsOnBelief()
        && !(followsAge && decidesOften);
  }

  /** Whether it stands in for inspecting or replacing without pause, because that is free. */
  boolean isCeaseless() {
    return !question.blueprint().steps().exist()
        && (IntStream.range(0, policy.rules().size()).anyMatch(this::inspectsCeaselessly)
            || Stream.concat(policy.timers().stream(), policy.calendar().stream())
                .anyMatch(this::replacesCeaselessly));
  }

  private boolean inspectsCeaselessly(int condition) {
    return policy.rules().get(condition).stream()
        .anyMatch(
            rule ->
                rule.decision() instanceof Decision.Inspect look
                    && question.isFree(question.component().work(look.inspection(), condition, 0))
                    && (policy.actsOnBelief() || isAtOnce(look.after())));
  }

  private boolean replacesCeaselessly(Timer timer) {
    Component component = question.component();
    return timer
        .remedy()
        .filter(remedy -> component.allows(remedy, 0))
        .map(remedy -> component.sampleJob(remedy, 0))
        .filter(job -> job.delay() == 0)
        .filter(job -> job.outcomes().stream().map(Job.Outcome::work).allMatch(question::isFree))
        .filter(job -> isAtOnce(timer.age()))
        .isPresent();
  }

  private boolean isAtOnce(double time) {
    return time <= AT_ONCE * question.meanLife();
  }
}
